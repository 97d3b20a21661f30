package org.monami.numerics.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.monami.api.Vec3;
import org.monami.numerics.internal.BoxTree;

/** Searches against trying every item. Coordinates are small integers, so that ties are common. */
class SpatialIndexTest {
  @Property(seed = "1")
  void findsTheNearestPointsInOrder(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 300) int size,
      @ForAll @IntRange(min = 1, max = 20) int count) {
    Random random = new Random(seed);
    List<Vec3> points = points(random, size);
    Vec3 place = point(random);
    IntToDoubleFunction squared = i -> points.get(i).minus(place).dot(points.get(i).minus(place));
    int[] found = SpatialIndex.ofPoints(points).nearest(place, count);
    assertThat(found).doesNotHaveDuplicates();
    assertThat(Arrays.stream(found).mapToDouble(squared).toArray())
        .isEqualTo(IntStream.range(0, size).mapToDouble(squared).sorted().limit(count).toArray());
  }

  @Property(seed = "1")
  void visitsTheSegmentsWhoseBoxesMeetARegion(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int size) {
    Random random = new Random(seed);
    List<Vec3> lows = points(random, size);
    Vec3 span = new Vec3(1, 3, 0);
    Vec3 low = point(random);
    List<Integer> visited = new ArrayList<>();
    SpatialIndex.of(size, i -> List.of(lows.get(i).plus(span), lows.get(i)))
        .visit(low, low.plus(span), visited::add);
    assertThat(visited)
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, size).filter(i -> near(lows.get(i), low, span)).boxed().toList());
  }

  @Property(seed = "1")
  void aRefittedTreeFindsEachNearPairOnce(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 80) int size) {
    Random random = new Random(seed);
    BoxTree tree = BoxTree.alongMortonCurve(points(random, size));
    List<Vec3> moved = points(random, size);
    for (int item = 0; item < size; item++) {
      moved.get(item).write(tree.boxes, tree.slot(item));
      moved.get(item).write(tree.boxes, tree.slot(item) + 3);
    }
    tree.refit();
    List<Integer> found = new ArrayList<>();
    tree.ownPairs(2, (i, j) -> found.add(size * Math.min(i, j) + Math.max(i, j)));
    assertThat(found)
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, size * size)
                .filter(pair -> pair / size < pair % size)
                .filter(p -> near(moved.get(p / size), moved.get(p % size), new Vec3(2, 2, 2)))
                .boxed()
                .toList());
  }

  private static boolean near(Vec3 p, Vec3 q, Vec3 reach) {
    return IntStream.range(0, 3).allMatch(a -> Math.abs(p.get(a) - q.get(a)) <= reach.get(a));
  }

  private static List<Vec3> points(Random random, int count) {
    return Stream.generate(() -> point(random)).limit(count).toList();
  }

  private static Vec3 point(Random random) {
    return new Vec3(random.nextInt(12), random.nextInt(8), random.nextInt(3));
  }
}
