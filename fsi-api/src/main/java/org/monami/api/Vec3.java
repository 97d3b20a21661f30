package org.monami.api;

/** A vector in space. In 2D, z is zero, except in angular quantities, which have only z. */
public record Vec3(double x, double y, double z) {
  /** The origin, or no motion. */
  public static final Vec3 ZERO = new Vec3(0, 0, 0);

  /** The unit vector along x. */
  public static final Vec3 X = new Vec3(1, 0, 0);

  /** The unit vector along y. */
  public static final Vec3 Y = new Vec3(0, 1, 0);

  /** The unit vector along z. */
  public static final Vec3 Z = new Vec3(0, 0, 1);

  /** The unit vector along axis 0, 1 or 2. */
  public static Vec3 unit(int axis) {
    return axis == 0 ? X : axis == 1 ? Y : Z;
  }

  /** The three entries of {@code array} from index {@code at}. */
  public static Vec3 read(double[] array, int at) {
    return new Vec3(array[at], array[at + 1], array[at + 2]);
  }

  /** Overwrites the three entries of {@code array} from index {@code at}. */
  public void write(double[] array, int at) {
    array[at] = x;
    array[at + 1] = y;
    array[at + 2] = z;
  }

  /** Adds this to the three entries of {@code array} from index {@code at}. */
  public void addTo(double[] array, int at) {
    array[at] += x;
    array[at + 1] += y;
    array[at + 2] += z;
  }

  /** The component along axis 0, 1 or 2. */
  public double get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  /** The sum. */
  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  /** This less the other. */
  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  /** Each component times the factor. */
  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  /** The scalar product. */
  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** This × other, by the right hand. */
  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** The Euclidean length. */
  public double norm() {
    return Math.sqrt(dot(this));
  }

  /** This direction at length one; not finite for the zero vector. */
  public Vec3 normalized() {
    return times(1 / norm());
  }
}
