package org.monami.coupler.internal.contact;

import java.util.Arrays;
import java.util.List;
import org.monami.api.Vec3;

/**
 * A hierarchy of bounding boxes over numbered items that move. Its branches are laid out once,
 * along a Morton curve, and refitting the boxes takes a time linear in the items. A box is six
 * numbers: the low corner, then the high one.
 */
final class BoxTree {
  private static final int BITS = 12;
  private static final int ITEM_BITS = 63 - 3 * BITS;

  /** Meets two items. */
  @FunctionalInterface
  interface PairVisitor {
    void visit(int first, int second);
  }

  /** The nodes' boxes. The root comes first, and a node's first child follows it. */
  final double[] boxes;

  /** A branch's second child, or the complement of a leaf's item. */
  private final int[] links;

  private final int[] leaves;
  private int nodes;

  /** A tree for items that lie about these points. */
  BoxTree(List<Vec3> places) {
    leaves = new int[places.size()];
    links = new int[2 * leaves.length - 1];
    boxes = new double[6 * links.length];
    grow(mortonKeys(places), 0, leaves.length);
  }

  /** Where an item's box begins in {@link #boxes}. */
  int slot(int item) {
    return 6 * leaves[item];
  }

  /** Makes the box at this index hold nothing. */
  static void empty(double[] boxes, int at) {
    for (int a = 0; a < 3; a++) {
      boxes[at + a] = Double.POSITIVE_INFINITY;
      boxes[at + 3 + a] = Double.NEGATIVE_INFINITY;
    }
  }

  /** Makes the box at this index hold the balls about these points. */
  static void include(double[] boxes, int at, double[] points, double radius) {
    for (int a = 0; a < 3; a++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = a; i < points.length; i += 3) {
        low = lesser(low, points[i]);
        high = greater(high, points[i]);
      }
      boxes[at + a] = lesser(boxes[at + a], low - radius);
      boxes[at + 3 + a] = greater(boxes[at + 3 + a], high + radius);
    }
  }

  /** Fits the branches to the items' boxes. */
  void refit() {
    for (int node = links.length - 1; node >= 0; node--) {
      if (links[node] >= 0) {
        int at = 6 * node;
        int other = 6 * links[node];
        for (int a = 0; a < 3; a++) {
          boxes[at + a] = lesser(boxes[at + 6 + a], boxes[other + a]);
          boxes[at + 3 + a] = greater(boxes[at + 9 + a], boxes[other + 3 + a]);
        }
      }
    }
  }

  /** Visits the items whose boxes, once shifted, meet that of this item. */
  void neighbours(int item, Vec3 shift, PairVisitor visitor) {
    cross(leaves[item], this, 0, shift, 0, visitor);
  }

  /** Visits the pairs of an own item and another tree's, shifted, whose boxes are within reach. */
  void pairs(BoxTree other, Vec3 shift, double reach, PairVisitor visitor) {
    cross(0, other, 0, shift, reach, visitor);
  }

  /** The same for pairs of two different items of this tree, each pair once. */
  void ownPairs(double reach, PairVisitor visitor) {
    for (int node = 0; node < links.length; node++) {
      if (links[node] >= 0) {
        cross(node + 1, this, links[node], Vec3.ZERO, reach, visitor);
      }
    }
  }

  private void cross(
      int node, BoxTree other, int theirs, Vec3 shift, double reach, PairVisitor visitor) {
    if (!(meets(6 * node, other.boxes, 6 * theirs, shift.x(), reach)
        && meets(6 * node + 1, other.boxes, 6 * theirs + 1, shift.y(), reach)
        && meets(6 * node + 2, other.boxes, 6 * theirs + 2, shift.z(), reach))) {
      return;
    }
    if (links[node] < 0 && other.links[theirs] < 0) {
      visitor.visit(~links[node], ~other.links[theirs]);
    } else if (links[node] < 0 || (other.links[theirs] >= 0 && other.girth(theirs) > girth(node))) {
      cross(node, other, theirs + 1, shift, reach, visitor);
      cross(node, other, other.links[theirs], shift, reach, visitor);
    } else {
      cross(node + 1, other, theirs, shift, reach, visitor);
      cross(links[node], other, theirs, shift, reach, visitor);
    }
  }

  private boolean meets(int low, double[] others, int otherLow, double shift, double reach) {
    return boxes[low] - reach <= others[otherLow + 3] + shift
        && others[otherLow] + shift <= boxes[low + 3] + reach;
  }

  private double girth(int node) {
    int at = 6 * node;
    return boxes[at + 3]
        + boxes[at + 4]
        + boxes[at + 5]
        - boxes[at]
        - boxes[at + 1]
        - boxes[at + 2];
  }

  /** Splits a range of keys at the highest bit in which they differ. */
  private int grow(long[] keys, int from, int to) {
    int node = nodes++;
    if (to - from == 1) {
      int item = (int) (keys[from] & ((1L << ITEM_BITS) - 1));
      links[node] = ~item;
      leaves[item] = node;
      return node;
    }
    long bit = Long.highestOneBit(keys[from] ^ keys[to - 1]);
    int split = from;
    while ((keys[split] & bit) == 0) {
      split++;
    }
    grow(keys, from, split);
    links[node] = grow(keys, split, to);
    return node;
  }

  private static long[] mortonKeys(List<Vec3> places) {
    double[] box = new double[6];
    double[] point = new double[3];
    empty(box, 0);
    for (Vec3 place : places) {
      place.write(point, 0);
      include(box, 0, point, 0);
    }
    double extent = Vec3.read(box, 3).minus(Vec3.read(box, 0)).norm();
    long[] keys = new long[places.size()];
    for (int item = 0; item < keys.length; item++) {
      keys[item] = item;
      for (int a = 0; a < 3; a++) {
        long cell = (long) ((places.get(item).get(a) - box[a]) / extent * ((1 << BITS) - 1));
        for (int bit = 0; bit < BITS; bit++) {
          keys[item] |= ((cell >> bit) & 1) << (ITEM_BITS + 3 * bit + a);
        }
      }
    }
    Arrays.sort(keys);
    return keys;
  }

  // Math.min and Math.max pay for NaN and signed zeros, which here costs twice the time.
  static double lesser(double a, double b) {
    return a < b ? a : b;
  }

  static double greater(double a, double b) {
    return a > b ? a : b;
  }
}
