package org.monami.coupler.internal.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.kernel.DeltaKernel;
import org.monami.coupler.internal.parallel.ThreadSlab;

/** Many overlapping stencils, at periodic sides and walls, against a plain triple loop. */
class WideTransferTest {
  private static final int MARKERS = 12;

  /** Of a stencil, by its place in the field's array. */
  private record Point(int index, double weight) {}

  /** Markers on cells of unit size, and a field that is not a number outside its cells. */
  private static final class Scene {
    final SplittableRandom random;
    final DeltaKernel kernel;
    final Field field;
    final MarkerStencils stencils;
    final List<Vec3> positions = new ArrayList<>();

    Scene(Domain domain, int support, long seed) {
      random = new SplittableRandom(seed);
      // The table holds a kernel of straight pieces exactly.
      kernel = new DeltaKernel(support, r -> (1 - 2 * r / support) * 2 / support);
      field = new Field(domain, random.nextInt(-1, domain.dimensions()));
      Arrays.fill(field.data(), Double.NaN);
      field.forEachCell((i, j, k) -> field.set(i, j, k, random.nextDouble()));
      // One more marker stays off the grid.
      stencils = new MarkerStencils(new KernelTable(kernel, 1), field, MARKERS + 1);
      for (int marker = 0; marker < MARKERS; marker++) {
        double[] point = new double[3];
        Arrays.setAll(point, axis -> random.nextDouble() * domain.axis(axis).length());
        positions.add(Vec3.read(point, 0));
        stencils.place(marker, positions.getLast(), _ -> 1);
      }
      stencils.serveInOrder(IntStream.rangeClosed(0, MARKERS).map(n -> MARKERS - n).toArray());
    }

    List<Point> points(int marker) {
      List<Point> points = new ArrayList<>();
      for (Point z : along(2, marker)) {
        for (Point y : along(1, marker)) {
          for (Point x : along(0, marker)) {
            points.add(
                new Point(field.index(x.index, y.index, z.index), x.weight * y.weight * z.weight));
          }
        }
      }
      return points;
    }

    private List<Point> along(int direction, int marker) {
      if (direction == field.domain().dimensions()) {
        return List.of(new Point(0, 1));
      }
      Axis axis = field.domain().axis(direction);
      int lowest = direction == field.faceAxis() ? 1 : 0;
      List<Point> points = new ArrayList<>();
      for (int i = -kernel.support(); i < axis.cells() + kernel.support(); i++) {
        double distance = field.coordinate(direction, i) - positions.get(marker).get(direction);
        int index =
            axis.periodic()
                ? Math.floorMod(i, axis.cells())
                : Math.clamp(i, lowest, axis.cells() - 1);
        if (kernel.phi(distance) != 0) {
          points.add(new Point(index, kernel.phi(distance)));
        }
      }
      return points;
    }
  }

  private static Axis periodic(int cells) {
    return Axis.of(cells, cells);
  }

  private static Axis walled(int cells) {
    return periodic(cells).between(Boundary.NO_SLIP, Boundary.SLIP);
  }

  @Provide
  Arbitrary<Domain> domains() {
    return Arbitraries.of(
        Domain.of(periodic(16), periodic(13), periodic(12)),
        Domain.of(walled(16), walled(12), walled(13)),
        Domain.of(periodic(3), walled(4), periodic(5)),
        Domain.of(walled(5), periodic(2), walled(3)),
        Domain.planar(periodic(24), periodic(11), 1),
        Domain.planar(walled(11), walled(20), 1));
  }

  /** Rows that fall short of a vector, fill it, and exceed it. */
  @Provide
  Arbitrary<Integer> supports() {
    return Arbitraries.of(5, 8, 10);
  }

  @Property(seed = "1", tries = 100)
  void interpolationIsTheWeightedSum(
      @ForAll("domains") Domain domain, @ForAll("supports") int support, @ForAll long seed) {
    Scene scene = new Scene(domain, support, seed);
    double[] expected = new double[MARKERS + 1];
    for (int marker = 0; marker < MARKERS; marker++) {
      for (Point point : scene.points(marker)) {
        expected[marker] += point.weight * scene.field.data()[point.index];
      }
    }
    double[] values = new double[MARKERS + 1];
    scene.stencils.interpolate(scene.field, values, 1, 0);
    assertThat(values).containsExactly(expected, within(1e-13));
  }

  @Property(seed = "2", tries = 100)
  void spreadingAddsEachShareOnceWithTheSameBitsInAnySlabsAndCanBeErased(
      @ForAll("domains") Domain domain, @ForAll("supports") int support, @ForAll long seed) {
    Scene scene = new Scene(domain, support, seed);
    double[] amounts = scene.random.doubles(MARKERS + 1).toArray();
    double[] expected = new double[scene.field.data().length];
    for (int marker = 0; marker < MARKERS; marker++) {
      for (Point point : scene.points(marker)) {
        expected[point.index] += 2 * amounts[marker] * point.weight;
      }
    }
    Field whole = spread(scene, amounts, 1);
    assertThat(whole.data()).containsExactly(expected, within(1e-13));
    assertThat(spread(scene, amounts, scene.random.nextInt(2, 8)).data()).isEqualTo(whole.data());
    scene.stencils.erase(whole);
    assertThat(whole.data()).containsOnly(0);
  }

  private static Field spread(Scene scene, double[] amounts, int slabs) {
    Field field = new Field(scene.field.domain(), scene.field.faceAxis());
    for (int slab = slabs - 1; slab >= 0; slab--) {
      scene.stencils.spread(2, amounts, 1, 0, field, ThreadSlab.part(field.domain(), slab, slabs));
    }
    return field;
  }

  @Property(seed = "3", tries = 30)
  void vectorsAndPlainLoopsGiveTheSameBits(@ForAll("domains") Domain domain, @ForAll long seed) {
    if (!KernelTable.VECTORS) {
      return;
    }
    Scene scene = new Scene(domain, WideStencils.ROW, seed);
    double[] w = scene.stencils.weights;
    double[] byVectors = scene.field.data().clone();
    double[] byLoops = scene.field.data().clone();
    StencilBlock block =
        new StencilBlock(scene.stencils, scene.field, ThreadSlab.part(domain, 0, 1));
    for (int marker = 0; marker < MARKERS; marker++) {
      for (boolean more = block.start(marker); more; more = block.next()) {
        assertThat(WideStencils.sum(byVectors, w, block))
            .isEqualTo(ScalarStencils.sum(byLoops, w, block));
        WideStencils.add(byVectors, w, block, 0.3);
        ScalarStencils.add(byLoops, w, block, 0.3);
      }
    }
    assertThat(byVectors).isEqualTo(byLoops);
  }
}
