package org.monami.numerics.geometry;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.monami.api.Vec3;

/**
 * A list of points in one array. As objects, a million of them would take three times the memory.
 */
public final class PackedPoints extends AbstractList<Vec3> implements RandomAccess {
  private double[] coordinates;
  private int size;

  /** An empty list, with room for so many points before it has to grow. */
  public PackedPoints(int capacity) {
    coordinates = new double[3 * capacity];
  }

  /** The points of the numbers from 0 to {@code count} − 1. */
  public static PackedPoints of(int count, IntFunction<Vec3> point) {
    PackedPoints points = new PackedPoints(count);
    for (int n = 0; n < count; n++) {
      points.add(point.apply(n));
    }
    return points;
  }

  @Override
  public Vec3 get(int index) {
    return Vec3.read(coordinates, 3 * Objects.checkIndex(index, size));
  }

  @Override
  public Vec3 set(int index, Vec3 point) {
    Vec3 before = get(index);
    point.write(coordinates, 3 * index);
    return before;
  }

  @Override
  public boolean add(Vec3 point) {
    if (3 * size == coordinates.length) {
      coordinates = Arrays.copyOf(coordinates, 3 * (size + size / 2 + 8));
    }
    point.write(coordinates, 3 * size++);
    return true;
  }

  @Override
  public int size() {
    return size;
  }
}
