package org.monami.coupler.internal.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Configured;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.kernel.KernelPlugin;
import org.monami.coupler.Plugins;
import org.monami.coupler.internal.parallel.MarkerRanks;
import org.monami.coupler.internal.parallel.SlabPartition;
import org.monami.coupler.internal.parallel.StructureRanks;
import org.monami.coupler.internal.parallel.ThreadSlab;
import org.monami.numerics.internal.ThreadRanks;

/** Markers near the ends of a core, whose stencils reach stretched cells. */
class SpreadingWeightsTest {
  private static final Plugins PLUGINS = Plugins.discover();
  private static final double H = 0.1;
  private static final Axis PERIODIC = Axis.of(8, 1).withCore(3, 4.2, H, 1.6);
  private static final Axis WALLED =
      Axis.of(6, 1).between(Boundary.NO_SLIP, Boundary.SLIP).withCore(2, 3.2, H, 1.4);
  private static final Domain SPACE = Domain.of(WALLED, PERIODIC, WALLED);
  private static final Domain PLANE = Domain.planar(WALLED, PERIODIC, 1);

  @ParameterizedTest
  @CsvSource({"sharp8, 1.5", "sharp8, 1.83", "sharp8, 3.2", "peskin4, 1.5", "roma3, 1.5"})
  void theFluidGainsTheMomentumOfTheMarkersForce(String kernel, double cellsInside) {
    for (Domain domain : List.of(SPACE, PLANE)) {
      for (Vec3 point : corners(domain, cellsInside)) {
        for (int faces = Field.CENTRED; faces < domain.dimensions(); faces++) {
          Field velocity = new Field(domain, faces);
          spread(table(kernel), velocity, point);
          assertThat(momentum(velocity)).isCloseTo(domain.cellVolume(), within(1e-14));
        }
      }
    }
  }

  /** With a layer a rank, every layer that a stencil reaches is on a rank of its own. */
  @ParameterizedTest
  @ValueSource(doubles = {1.5, 1.83, 2.7})
  void everyRankThatAStencilReachesServesItsMarker(double cellsInside) {
    assertRanksConserveForce(PLANE, cellsInside);
    // Here the ranks share y, and the threads z.
    assertRanksConserveForce(Domain.of(WALLED, PERIODIC, Axis.of(10 * H, 10)), cellsInside);
  }

  private static void assertRanksConserveForce(Domain domain, double cellsInside) {
    KernelTable table = table("sharp8");
    for (Vec3 point : corners(domain, cellsInside)) {
      List<Double> parts =
          ThreadRanks.run(
              PERIODIC.cells(),
              communicator -> {
                Field velocity = new Field(domain.sharedAmong(communicator), 1);
                StructureRanks structure =
                    new StructureRanks(new SlabPartition(velocity.domain()), 0, table.support(), H);
                structure.renew(point.y(), point.y(), 0);
                if (structure.isHere()
                    && new MarkerRanks(structure, table.support(), 1).assign(0, point)) {
                  spread(table, velocity, point);
                }
                return momentum(velocity);
              });
      assertThat(parts.stream().mapToDouble(part -> part).sum())
          .isCloseTo(domain.cellVolume(), within(1e-14));
    }
  }

  @Test
  void interpolationStillGivesAUniformVelocity() {
    Field velocity = new Field(SPACE, 0);
    Arrays.fill(velocity.data(), 3);
    double[] value = new double[1];
    marker(table("sharp8"), velocity, corners(SPACE, 1.5).getFirst())
        .interpolate(velocity, value, 1, 0);
    assertThat(value[0]).isCloseTo(3, within(1e-13));
  }

  @Test
  void aStencilWithinTheCoreSpreadsWithTheBitsOfItsInterpolation() {
    MarkerStencils stencils =
        marker(table("sharp8"), new Field(SPACE, 0), corners(SPACE, 4.3).getFirst());
    assertThat(stencils.spreading.values).isEqualTo(stencils.weights);
  }

  /** The lowest and the highest point that lie so many cells inside the core along all axes. */
  private static List<Vec3> corners(Domain domain, double cells) {
    double[] low = new double[3];
    double[] high = new double[3];
    for (int a = 0; a < domain.dimensions(); a++) {
      Axis axis = domain.axis(a);
      low[a] = axis.face(axis.uniformFrom()) + cells * H;
      high[a] = axis.face(axis.uniformTo()) - cells * H;
    }
    return List.of(Vec3.read(low, 0), Vec3.read(high, 0));
  }

  /** Σ u V, with each control volume found from the coordinates of its sides. */
  private static double momentum(Field velocity) {
    double[] sum = {0};
    velocity.forEachCell((i, j, k) ->
        sum[0] +=
            velocity.get(i, j, k)
                * side(velocity, 0, i)
                * side(velocity, 1, j)
                * side(velocity, 2, k));
    return sum[0];
  }

  private static double side(Field field, int direction, int n) {
    Axis axis = field.domain().axis(direction);
    return direction == field.faceAxis()
        ? axis.centre(n) - axis.centre(n - 1)
        : axis.face(n + 1) - axis.face(n);
  }

  private static KernelTable table(String name) {
    Configured<KernelPlugin> kernel = PLUGINS.configure(KernelPlugin.class, name, Map.of());
    return new KernelTable(kernel.plugin().create(kernel.arguments()), 1);
  }

  private static MarkerStencils marker(KernelTable table, Field layout, Vec3 point) {
    MarkerStencils stencils = new MarkerStencils(table, layout, 1);
    stencils.place(0, point, _ -> 1);
    return stencils;
  }

  /** Spreads what would give one cell of the core a unit velocity. */
  private static void spread(KernelTable table, Field velocity, Vec3 point) {
    marker(table, velocity, point)
        .spread(1, new double[] {1}, 1, 0, velocity, ThreadSlab.part(velocity.domain(), 0, 1));
  }
}
