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

  /** The most branches above a leaf. */
  private int depth;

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
    grow(items, split, 0, items.length, 0);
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
    descend(leaves[item], this, 0, shift, 0, stack(this), visitor);
  }

  /** Visits the pairs of an own item and another tree's, shifted, whose boxes are within reach. */
  public void pairs(BoxTree other, Vec3 shift, double reach, PairVisitor visitor) {
    descend(0, other, 0, shift, reach, stack(other), visitor);
  }

  /** The same for pairs of two different items of this tree, each pair once. */
  public void ownPairs(double reach, PairVisitor visitor) {
    int[] stack = stack(this);
    for (int node = 0; node < links.length; node++) {
      if (links[node] >= 0) {
        descend(node + 1, this, links[node], Vec3.ZERO, reach, stack, visitor);
      }
    }
  }

  /** Room for the pairs of nodes that wait while {@link #descend} searches their siblings. */
  private int[] stack(BoxTree other) {
    return new int[2 * (depth + other.depth + 1)];
  }

  /**
   * Depth first, and first children first. It does not recurse, because the JIT would copy the
   * visitor into each call, and take seconds in which it compiles nothing else.
   */
  private void descend(
      int start,
      BoxTree other,
      int theirStart,
      Vec3 shift,
      double reach,
      int[] stack,
      PairVisitor visitor) {
    stack[0] = start;
    stack[1] = theirStart;
    for (int top = 0; top >= 0; top -= 2) {
      int node = stack[top];
      int theirs = stack[top + 1];
      while (meets(6 * node, other.boxes, 6 * theirs, shift.x(), reach)
          && meets(6 * node + 1, other.boxes, 6 * theirs + 1, shift.y(), reach)
          && meets(6 * node + 2, other.boxes, 6 * theirs + 2, shift.z(), reach)) {
        if (isLeaf(node) && other.isLeaf(theirs)) {
          visitor.visit(item(node), other.item(theirs));
          break;
        }
        if (isLeaf(node) || (!other.isLeaf(theirs) && other.edgeSum(theirs) > edgeSum(node))) {
          stack[top++] = node;
          stack[top++] = other.secondChild(theirs++);
        } else {
          stack[top++] = secondChild(node++);
          stack[top++] = theirs;
        }
      }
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

  private int grow(int[] items, IntBinaryOperator split, int from, int to, int level) {
    int node = nodes++;
    depth = Math.max(depth, level);
    if (to - from == 1) {
      links[node] = ~items[from];
      leaves[items[from]] = node;
      return node;
    }
    int middle = split.applyAsInt(from, to);
    grow(items, split, from, middle, level + 1);
    links[node] = grow(items, split, middle, to, level + 1);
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
