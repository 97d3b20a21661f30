package org.monami.numerics.geometry;

import java.util.Collections;
import java.util.List;
import org.monami.api.Vec3;

/** Numbers points in the order of their first coming, with the same number for equal ones. */
public final class DistinctPoints {
  private final PackedPoints points = new PackedPoints(0);

  /** A hash table of each point's number plus one. A map would take 200 bytes for a point. */
  private int[] table = new int[16];

  /** That of this point, which is added if it is new. */
  public int number(Vec3 given) {
    // Adding zero turns −0 into 0.
    Vec3 point = given.plus(Vec3.ZERO);
    int slot = slot(point);
    if (table[slot] > 0) {
      return table[slot] - 1;
    }
    points.add(point);
    table[slot] = points.size();
    if (2 * points.size() > table.length) {
      table = new int[2 * table.length];
      for (int n = 0; n < points.size(); n++) {
        table[slot(points.get(n))] = n + 1;
      }
    }
    return points.size() - 1;
  }

  /** All so far, by their numbers. */
  public List<Vec3> points() {
    return Collections.unmodifiableList(points);
  }

  private int slot(Vec3 point) {
    long hash = 0;
    for (int axis = 0; axis < 3; axis++) {
      // Fibonacci hashing. Round coordinates differ in their high bits alone, so those are folded
      // down.
      hash = (hash ^ Double.doubleToLongBits(point.get(axis))) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    int slot = (int) ((hash * 0x9E3779B97F4A7C15L) >>> 33) & (table.length - 1);
    while (table[slot] > 0 && !points.get(table[slot] - 1).equals(point)) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }
}
