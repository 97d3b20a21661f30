package org.monami.numerics.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.monami.api.Vec3;

/**
 * A bounding volume hierarchy: a binary tree of axis-aligned boxes, with one numbered item in each
 * leaf. Its branches are laid out once. When the items move, write their boxes and {@link #refit}.
 *
 * <p>A box is six numbers: the low corner, then the high one. The nodes are numbered depth first,
 * so the root is 0 and a branch's first child follows it.
 */
public final class BoxTree {
  private static final int BITS = 12;
  private static final int ITEM_BITS = 63 - 3 * BITS;

  /** Receives two items. */
  @FunctionalInterface
  public interface PairVisitor {
    void visit(int first, int second);
  }

  /** The nodes' boxes. */
  public final double[] boxes;

  /** A branch's second child, or the complement of a leaf's item. */
  private final int[] links;

  private final int[] leaves;
  private int nodes;

  /**
   * Lays out the branches from the top.
   *
   * @param split gives the index at which a range of {@code items} is divided; it may first reorder
   *     that range
   */
  public BoxTree(int[] items, IntBinaryOperator split) {
    leaves = new int[items.length];
    links = new int[2 * leaves.length - 1];
    boxes = new double[6 * links.length];
    grow(items, split, 0, items.length);
  }

  /** A tree for items near these points. Each branch splits at the highest bit of a Morton code. */
  public static BoxTree alongMortonCurve(List<Vec3> places) {
    long[] keys = mortonKeys(places);
    int[] items = new int[keys.length];
    Arrays.setAll(items, i -> (int) (keys[i] & ((1L << ITEM_BITS) - 1)));
    return new BoxTree(
        items,
        (from, to) -> {
          long bit = Long.highestOneBit(keys[from] ^ keys[to - 1]);
          int split = from;
          while ((keys[split] & bit) == 0) {
            split++;
          }
          return split;
        });
  }

  /** The number of nodes. */
  public int size() {
    return links.length;
  }

  public boolean isLeaf(int node) {
    return links[node] < 0;
  }

  public int item(int leaf) {
    return ~links[leaf];
  }

  public int secondChild(int branch) {
    return links[branch];
  }

  /** Where an item's box begins in {@link #boxes}. */
  public int slot(int item) {
    return 6 * leaves[item];
  }

  /** Makes the box at this index hold nothing. */
  public static void empty(double[] boxes, int at) {
    for (int a = 0; a < 3; a++) {
      boxes[at + a] = Double.POSITIVE_INFINITY;
      boxes[at + 3 + a] = Double.NEGATIVE_INFINITY;
    }
  }

  /** Makes the box at this index hold the balls about these points. */
  public static void include(double[] boxes, int at, double[] points, double radius) {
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
  public void refit() {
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
  public void neighbours(int item, Vec3 shift, PairVisitor visitor) {
    descend(leaves[item], this, 0, shift, 0, visitor);
  }

  /** Visits the pairs of an own item and another tree's, shifted, whose boxes are within reach. */
  public void pairs(BoxTree other, Vec3 shift, double reach, PairVisitor visitor) {
    descend(0, other, 0, shift, reach, visitor);
  }

  /** The same for pairs of two different items of this tree, each pair once. */
  public void ownPairs(double reach, PairVisitor visitor) {
    for (int node = 0; node < links.length; node++) {
      if (links[node] >= 0) {
        descend(node + 1, this, links[node], Vec3.ZERO, reach, visitor);
      }
    }
  }

  private void descend(
      int node, BoxTree other, int theirs, Vec3 shift, double reach, PairVisitor visitor) {
    if (!(meets(6 * node, other.boxes, 6 * theirs, shift.x(), reach)
        && meets(6 * node + 1, other.boxes, 6 * theirs + 1, shift.y(), reach)
        && meets(6 * node + 2, other.boxes, 6 * theirs + 2, shift.z(), reach))) {
      return;
    }
    if (links[node] < 0 && other.links[theirs] < 0) {
      visitor.visit(~links[node], ~other.links[theirs]);
    } else if (links[node] < 0
        || (other.links[theirs] >= 0 && other.edgeSum(theirs) > edgeSum(node))) {
      descend(node, other, theirs + 1, shift, reach, visitor);
      descend(node, other, other.links[theirs], shift, reach, visitor);
    } else {
      descend(node + 1, other, theirs, shift, reach, visitor);
      descend(links[node], other, theirs, shift, reach, visitor);
    }
  }

  private boolean meets(int low, double[] others, int otherLow, double shift, double reach) {
    return boxes[low] - reach <= others[otherLow + 3] + shift
        && others[otherLow] + shift <= boxes[low + 3] + reach;
  }

  private double edgeSum(int node) {
    int at = 6 * node;
    return boxes[at + 3]
        + boxes[at + 4]
        + boxes[at + 5]
        - boxes[at]
        - boxes[at + 1]
        - boxes[at + 2];
  }

  private int grow(int[] items, IntBinaryOperator split, int from, int to) {
    int node = nodes++;
    if (to - from == 1) {
      links[node] = ~items[from];
      leaves[items[from]] = node;
      return node;
    }
    int middle = split.applyAsInt(from, to);
    grow(items, split, from, middle);
    links[node] = grow(items, split, middle, to);
    return node;
  }

  /** Each key holds the interleaved bits of a place's coordinates, and below them its item. */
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

  // Math.min and Math.max handle NaN and signed zeros, which makes them twice as slow here.
  public static double lesser(double a, double b) {
    return a < b ? a : b;
  }

  public static double greater(double a, double b) {
    return a > b ? a : b;
  }
}
