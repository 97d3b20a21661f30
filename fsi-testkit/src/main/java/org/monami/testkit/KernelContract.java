package org.monami.testkit;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.monami.api.Vec3;
import org.monami.api.kernel.DeltaKernel;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.kernel.Stencil;

/**
 * What the coupler relies on in a delta kernel. {@link DeltaKernel} itself makes φ symmetric. The
 * weights are tried in 2D and 3D, for each component, and beside walls of any direction.
 */
public abstract class KernelContract extends PluginContract<KernelPlugin> {
  private @Nullable DeltaKernel made;

  /**
   * Whether the kernel gives all weight to the nearest point along some axis, by design. Its
   * weights then need not be continuous, and may be centred half a cell from the marker.
   */
  protected boolean takesNearestPoint() {
    return false;
  }

  @Property(seed = "1")
  public void weightsSumToOne(@ForAll @DoubleRange(max = 1) @Scale(6) double shift) {
    for (Stencil stencil : stencils(shift)) {
      double sum = sum(stencil, (_, weight) -> weight);
      require(
          Math.abs(sum - 1) < 1e-9,
          "The weights of a marker %s cells from a grid point sum to %s, not to 1. Spreading would"
              + " then create or lose force. Divide phi(r) by the sum of phi(r - j) over all whole j,"
              + " and check that the support is the full width in cells, not the radius.",
          shift,
          sum);
    }
  }

  @Property(seed = "2")
  public void weightsAreCentredOnTheMarker(@ForAll @DoubleRange(max = 1) @Scale(6) double shift) {
    for (Stencil stencil : stencils(shift)) {
      double moment = sum(stencil, (r, weight) -> r * weight);
      require(
          Math.abs(moment) < (takesNearestPoint() ? 0.5 + 1e-9 : 0.1),
          "The weights of a marker %s cells from a grid point are centred %.3f cells away from it, so"
              + " its force acts in the wrong place. The sum of (r - j) phi(r - j) should vanish; a"
              + " wider or smoother phi brings it nearer to zero.",
          shift,
          moment);
    }
  }

  @Property(seed = "3")
  public void doesNotAmplify(@ForAll @DoubleRange(max = 1) @Scale(6) double shift) {
    for (Stencil stencil : stencils(shift)) {
      double squares = sum(stencil, (_, weight) -> weight * weight);
      require(
          squares <= 1 + 1e-9,
          "The squared weights sum to %s. Above 1, a marker reads back more velocity than it spread,"
              + " and the forcing overshoots. Make the negative lobes of phi smaller.",
          squares);
    }
  }

  @Test
  public void isContinuous() {
    assumeFalse(takesNearestPoint(), "it jumps by design");
    DeltaKernel kernel = kernel();
    int perCell = 4096;
    for (DoubleUnaryOperator phi : List.<DoubleUnaryOperator>of(kernel::phi, kernel::phiAlong)) {
      for (int k = 0; k <= kernel.support() * perCell / 2; k++) {
        double r = (double) k / perCell;
        double jump = phi.applyAsDouble(r + 1.0 / perCell) - phi.applyAsDouble(r);
        require(
            Math.abs(jump) < 0.002,
            "phi jumps by %.3g near r = %.3f, so forces would jump as markers cross cells. Its pieces"
                + " must meet, and it must reach zero at r = support / 2 = %s.",
            jump,
            r,
            kernel.support() / 2.0);
      }
    }
    for (int k = 0; k < perCell && kernel.weighting().isPresent(); k++) {
      double jump = roughField((k + 1.0) / perCell) - roughField((double) k / perCell);
      require(
          Math.abs(jump) < 0.005,
          "An interpolated value jumps by %.3g when a marker is %.3f cells from a grid point. A point's"
              + " weight must fade as the point leaves the stencil, or enters the body.",
          jump,
          (double) k / perCell);
    }
  }

  @Test
  public void carriesALightPlate() {
    LightPlate.check(scenario -> scenario.flow(LightPlate.FLOW).kernel(plugin()));
  }

  private DeltaKernel kernel() {
    if (made == null) {
      made = plugin().plugin().create(plugin().arguments());
    }
    return made;
  }

  /**
   * Of a marker with this shift along x. Its other shifts and its wall's direction vary with it.
   */
  private List<Stencil> stencils(double shift) {
    List<Stencil> stencils = new ArrayList<>();
    for (int dimensions = 2; dimensions <= 3; dimensions++) {
      double depth = dimensions - 2;
      Vec3 marker = new Vec3(shift, 7 * shift, 13 * shift * depth);
      Vec3 normal =
          new Vec3(Math.cos(99 * shift), Math.sin(99 * shift), shift * depth).normalized();
      for (int component = 0; component < dimensions; component++) {
        stencils.add(kernel().stencil(dimensions, component, marker, normal::dot));
      }
    }
    return stencils;
  }

  /** Interpolates a field of size one that changes from point to point, beside an oblique wall. */
  private double roughField(double shift) {
    Vec3 marker = new Vec3(shift, 0.3, 0);
    Stencil stencil = kernel().stencil(2, 0, marker, new Vec3(0.8, 0.6, 0)::dot);
    return sum(stencil, (r, weight) -> weight * Math.cos(2 * (shift + r)));
  }

  /** Of a term in each point's offset along x, and its weight. */
  private static double sum(Stencil stencil, DoubleBinaryOperator term) {
    double[] weights = stencil.weights();
    return IntStream.range(0, weights.length)
        .mapToDouble(point -> term.applyAsDouble(stencil.offset(point).x(), weights[point]))
        .sum();
  }
}
