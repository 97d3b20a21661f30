package org.monami.api.kernel;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.monami.api.Vec3;

/**
 * A regularised delta function. The plain kind is the product δ(x) = φ(x/h) φ(y/h) φ(z/h) / h³ of a
 * function φ whose values at any set of points one cell apart sum to one. The coupler tabulates φ,
 * so it may be slow. {@link #composite}, {@link #radial} and {@link #reweighted} make other kinds.
 *
 * @param support the width in cells outside of which φ is zero
 * @param profile φ(r) for 0 ≤ r &lt; support / 2, with r in cells
 * @param alongProfile the same for the direction of the velocity component itself
 * @param weighting what changes the product's weights for each marker, if anything
 */
public record DeltaKernel(
    int support,
    DoubleUnaryOperator profile,
    DoubleUnaryOperator alongProfile,
    Optional<Consumer<Stencil>> weighting) {

  /** Refuses a support outside 1 to 16 cells. */
  public DeltaKernel {
    if (support < 1 || support > 16) {
      throw new IllegalArgumentException("a kernel's support is 1 to 16 cells, not " + support);
    }
  }

  /** The product of one function in all directions. */
  public DeltaKernel(int support, DoubleUnaryOperator profile) {
    this(support, profile, profile, Optional.empty());
  }

  /**
   * The product of one plain kernel's φ along each velocity component, and another's across it. It
   * is as fast as the wider of the two.
   */
  public static DeltaKernel composite(DeltaKernel along, DeltaKernel across) {
    return new DeltaKernel(
        Math.max(along.support, across.support), across::phi, along::phi, Optional.empty());
  }

  /**
   * A kernel that depends on the distance from the marker alone. Its weights are scaled to a sum of
   * one for each marker. Its φ is the integral across a line in 2D.
   *
   * @param shape of the distance in cells, from 0 to support / 2; it is tabulated
   */
  public static DeltaKernel radial(int support, DoubleUnaryOperator shape) {
    RadialShape table = new RadialShape(new DeltaKernel(support, shape)::phi, support);
    return new DeltaKernel(support, table::marginal)
        .reweighted(stencil -> {
          Arrays.setAll(stencil.weights(), point -> table.at(stencil.offset(point).norm()));
          stencil.normalize();
        });
  }

  /**
   * This kernel, with its weights changed for each marker. The change is made anew whenever a
   * marker moves, on several threads at once, and must depend on the stencil alone.
   */
  public DeltaKernel reweighted(Consumer<Stencil> change) {
    return new DeltaKernel(
        support,
        profile,
        alongProfile,
        Optional.of(weighting.map(first -> first.andThen(change)).orElse(change)));
  }

  /**
   * The weights of one marker.
   *
   * @param component of the velocity: 0, 1 or 2
   * @param marker its place in cells from any point of that component; z is zero in 2D
   * @param distance gives {@link Stencil#distance} for an offset from the marker
   */
  public Stencil stencil(
      int dimensions, int component, Vec3 marker, ToDoubleFunction<Vec3> distance) {
    double[] corner = new double[3];
    double[][] factors = {{1}, {1}, {1}};
    for (int axis = 0; axis < dimensions; axis++) {
      double first = Math.floor(marker.get(axis) - support / 2.0) + 1 - marker.get(axis);
      DoubleUnaryOperator factor = axis == component ? this::phiAlong : this::phi;
      corner[axis] = first;
      factors[axis] = new double[support];
      Arrays.setAll(factors[axis], j -> factor.applyAsDouble(first + j));
    }
    Stencil stencil = new Stencil(dimensions, component, support, Vec3.read(corner, 0), distance);
    Arrays.setAll(
        stencil.weights(),
        n ->
            factors[0][n % support]
                * factors[1][n / support % support]
                * factors[2][n / support / support]);
    weighting.ifPresent(change -> change.accept(stencil));
    return stencil;
  }

  /** As {@link #phi}, along the velocity component. */
  public double phiAlong(double r) {
    double distance = Math.abs(r);
    return distance < support / 2.0 ? alongProfile.applyAsDouble(distance) : 0;
  }

  /** φ at any signed distance {@code r}, in cells. */
  public double phi(double r) {
    double distance = Math.abs(r);
    return distance < support / 2.0 ? profile.applyAsDouble(distance) : 0;
  }

  /**
   * δ, the distance in cells by which the fluid sticks in front of a wall along the grid. It is ½
   * Σᵢ Σⱼ wᵢ wⱼ |i − j| for the weights w across the wall, on average over the wall's shifts.
   */
  public double thickness() {
    int shifts = 256;
    double sum = 0;
    for (int shift = 0; shift < shifts; shift++) {
      // The wall lies across y, with the fluid above it, and drags on the x-velocity.
      Vec3 marker = new Vec3(0.25, (shift + 0.5) / shifts, 0);
      double[] all = stencil(2, 0, marker, Vec3::y).weights();
      double[] layers = new double[support];
      for (int point = 0; point < all.length; point++) {
        layers[point / support] += all[point];
      }
      for (int i = 0; i < support; i++) {
        for (int j = 0; j < i; j++) {
          sum += layers[i] * layers[j] * (i - j);
        }
      }
    }
    return sum / shifts;
  }
}
