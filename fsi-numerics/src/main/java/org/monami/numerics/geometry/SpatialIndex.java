package org.monami.numerics.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.numerics.internal.BoxTree;

/**
 * Finds the items near a place in logarithmic time. The items are numbered from 0, and do not move.
 * Any number of threads may search at once.
 */
public final class SpatialIndex {
  /** So few items are tested one by one, which is faster than descending further. */
  private static final int BUCKET = 6;

  private final BoxTree tree;

  private SpatialIndex(int count, IntFunction<List<Vec3>> corners) {
    if (count < 1) {
      throw new IllegalArgumentException("an index needs at least one item");
    }
    double[] box = new double[6];
    PackedPoints centres = new PackedPoints(count);
    for (int item = 0; item < count; item++) {
      enclose(corners.apply(item), box, 0);
      centres.add(Vec3.read(box, 0).plus(Vec3.read(box, 3)).times(0.5));
    }
    int[] items = IntStream.range(0, count).toArray();
    tree =
        new BoxTree(
            items,
            (from, to) -> {
              if (to - from > BUCKET) {
                sortAlongLongestAxis(items, from, to, centres::get);
              }
              return (from + to) / 2;
            });
    for (int item = 0; item < count; item++) {
      enclose(corners.apply(item), tree.boxes, tree.slot(item));
    }
    tree.refit();
  }

  /** An index of one or more items, such as triangles, each within the box around its corners. */
  public static SpatialIndex of(int count, IntFunction<List<Vec3>> corners) {
    return new SpatialIndex(count, corners);
  }

  /** An index of one or more points. */
  public static SpatialIndex ofPoints(List<Vec3> points) {
    return of(points.size(), item -> List.of(points.get(item)));
  }

  /**
   * Sorts a range of items by their coordinate on the axis along which they spread most. Any cut of
   * the range then gives two compact parts.
   */
  public static void sortAlongLongestAxis(int[] items, int from, int to, IntFunction<Vec3> place) {
    List<Vec3> places = PackedPoints.of(to - from, i -> place.apply(items[from + i]));
    double[] box = new double[6];
    enclose(places, box, 0);
    Vec3 size = Vec3.read(box, 3).minus(Vec3.read(box, 0));
    int axis = size.x() >= Math.max(size.y(), size.z()) ? 0 : size.y() >= size.z() ? 1 : 2;
    double scale = Integer.MAX_VALUE / size.get(axis);
    long[] keys = new long[to - from];
    Arrays.setAll(
        keys, i -> (long) ((places.get(i).get(axis) - box[axis]) * scale) << 32 | items[from + i]);
    Arrays.sort(keys);
    for (int i = from; i < to; i++) {
      items[i] = (int) keys[i - from];
    }
  }

  /** Visits every item whose box meets the box between these two corners. */
  public void visit(Vec3 low, Vec3 high, IntConsumer visitor) {
    visit(0, low, high, visitor);
  }

  /**
   * The {@code count} items nearest to a point, or all if there are fewer, the nearest first.
   *
   * @param distanceSquared from the point to an item
   */
  public int[] nearest(Vec3 point, int count, IntToDoubleFunction distanceSquared) {
    int items = (tree.size() + 1) / 2;
    NearestSearch search = new NearestSearch(point, Math.min(count, items), distanceSquared);
    search.descend(0, tree.size());
    return search.found;
  }

  /** The same by the distance to each item's box, which for an index of points is the point. */
  public int[] nearest(Vec3 point, int count) {
    return nearest(point, count, item -> boxDistanceSquared(tree.slot(item), point));
  }

  /** From a point to the box that begins at this index; zero inside. */
  private double boxDistanceSquared(int at, Vec3 point) {
    double x = gap(point.x(), at);
    double y = gap(point.y(), at + 1);
    double z = gap(point.z(), at + 2);
    return x * x + y * y + z * z;
  }

  private double gap(double coordinate, int at) {
    double low = tree.boxes[at];
    double high = tree.boxes[at + 3];
    return coordinate < low ? low - coordinate : coordinate > high ? coordinate - high : 0;
  }

  private void visit(int node, Vec3 low, Vec3 high, IntConsumer visitor) {
    for (int a = 0; a < 3; a++) {
      if (tree.boxes[6 * node + a] > high.get(a) || tree.boxes[6 * node + 3 + a] < low.get(a)) {
        return;
      }
    }
    if (tree.isLeaf(node)) {
      visitor.accept(tree.item(node));
    } else {
      visit(node + 1, low, high, visitor);
      visit(tree.secondChild(node), low, high, visitor);
    }
  }

  private static void enclose(List<Vec3> points, double[] boxes, int at) {
    double[] coordinates = new double[3 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      points.get(i).write(coordinates, 3 * i);
    }
    BoxTree.empty(boxes, at);
    BoxTree.include(boxes, at, coordinates, 0);
  }

  /** Branch and bound: a box that is further off than the last item found is skipped. */
  private final class NearestSearch {
    private final Vec3 point;
    private final IntToDoubleFunction distanceSquared;
    private final int[] found;
    private final double[] distances;

    NearestSearch(Vec3 point, int count, IntToDoubleFunction distanceSquared) {
      this.point = point;
      this.distanceSquared = distanceSquared;
      found = new int[count];
      distances = new double[count];
      Arrays.fill(distances, Double.POSITIVE_INFINITY);
    }

    /** Searches the subtree whose nodes run from {@code node} up to {@code end}. */
    void descend(int node, int end) {
      if (toBox(node) >= distances[found.length - 1]) {
        return;
      }
      if (end - node < 2 * BUCKET) {
        for (int leaf = node; leaf < end; leaf++) {
          if (tree.isLeaf(leaf)) {
            offer(tree.item(leaf));
          }
        }
        return;
      }
      int second = tree.secondChild(node);
      if (toBox(node + 1) <= toBox(second)) {
        descend(node + 1, second);
        descend(second, end);
      } else {
        descend(second, end);
        descend(node + 1, second);
      }
    }

    private double toBox(int node) {
      return boxDistanceSquared(6 * node, point);
    }

    private void offer(int item) {
      double distance = distanceSquared.applyAsDouble(item);
      int at = found.length - 1;
      if (distance < distances[at]) {
        for (; at > 0 && distance < distances[at - 1]; at--) {
          distances[at] = distances[at - 1];
          found[at] = found[at - 1];
        }
        distances[at] = distance;
        found[at] = item;
      }
    }
  }
}
