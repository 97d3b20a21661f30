package org.monami.coupler.internal.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.api.structure.Placement;
import org.monami.api.structure.Structure;

/**
 * A structure's elements in one configuration, with the map J from its velocities to their motion.
 *
 * <p>A twist is an element's velocity and angular velocity, a wrench its force and its moment about
 * the origin: six numbers an element, in the global frame.
 */
public final class ElementPoses implements Placement {
  private final Structure structure;
  private final int velocities;
  private final double[] origins;
  private final double[] turns;
  private final double[] drives;
  private boolean driven;

  // Entry n of J adds v[velocity[n]] · direction[3n..] to twist[target[n]..].
  int entries;
  int[] target = new int[0];
  int[] velocity = new int[0];
  double[] direction = new double[0];
  private boolean patternKnown;

  public ElementPoses(Structure structure, double[] q) {
    this.structure = structure;
    int elements = structure.elements().size();
    velocities = structure.initialVelocities().length;
    origins = new double[3 * elements];
    turns = new double[4 * elements];
    drives = new double[6 * elements];
    for (int element = 0; element < elements; element++) {
      Quaternion.IDENTITY.write(turns, 4 * element);
    }
    update(0, q);
    target = Arrays.copyOf(target, entries);
    patternKnown = true;
  }

  /** Asks the structure where its elements are. */
  public void update(double t, double[] q) {
    entries = 0;
    Arrays.fill(drives, 0);
    structure.place(t, q, this);
    if (patternKnown && entries != target.length) {
      throw changedPattern();
    }
  }

  /** Takes over other poses of the same structure. */
  public void copy(ElementPoses other) {
    System.arraycopy(other.origins, 0, origins, 0, origins.length);
    System.arraycopy(other.turns, 0, turns, 0, turns.length);
    System.arraycopy(other.drives, 0, drives, 0, drives.length);
    System.arraycopy(other.direction, 0, direction, 0, 3 * entries);
    driven = other.driven;
  }

  public int elements() {
    return origins.length / 3;
  }

  public Vec3 origin(int element) {
    return Vec3.read(origins, 3 * element);
  }

  public Quaternion turn(int element) {
    return Quaternion.read(turns, 4 * element);
  }

  /** The entries of J that move each element. */
  int[][] entriesByElement() {
    int[] counts = new int[elements()];
    for (int entry = 0; entry < entries; entry++) {
      counts[target[entry] / 6]++;
    }
    int[][] lists = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int entry = entries - 1; entry >= 0; entry--) {
      int element = target[entry] / 6;
      lists[element][--counts[element]] = entry;
    }
    return lists;
  }

  /** Where a point lies that has this offset in an element's frame. */
  public Vec3 point(int element, Vec3 offset) {
    return origin(element).plus(turn(element).rotate(offset));
  }

  /** The inverse of {@link #point}. */
  public Vec3 local(int element, Vec3 point) {
    return turn(element).conjugate().rotate(point.minus(origin(element)));
  }

  /** The elements that each velocity moves. */
  public List<Set<Integer>> elementsByVelocity() {
    List<Set<Integer>> moved =
        Stream.<Set<Integer>>generate(TreeSet::new).limit(velocities).toList();
    for (int entry = 0; entry < entries; entry++) {
      moved.get(velocity[entry]).add(target[entry] / 6);
    }
    return moved;
  }

  /** The column of J for one velocity. */
  public double[] unitTwists(int index) {
    double[] twists = new double[drives.length];
    for (int n = 0; n < entries; n++) {
      if (velocity[n] == index) {
        Vec3.read(direction, 3 * n).addTo(twists, target[n]);
      }
    }
    return twists;
  }

  /**
   * The share of a translation of the whole structure that each element can take part in, along the
   * axis where that is most. A support takes some or all of it.
   */
  public double[] freeShares() {
    double[] sums = new double[6 * elements()];
    for (int n = 0; n < entries; n++) {
      Vec3 entry = Vec3.read(direction, 3 * n);
      new Vec3(Math.abs(entry.x()), Math.abs(entry.y()), Math.abs(entry.z()))
          .addTo(sums, target[n]);
    }
    double[] shares = new double[elements()];
    Arrays.setAll(shares, e -> Math.max(sums[6 * e], Math.max(sums[6 * e + 1], sums[6 * e + 2])));
    return shares;
  }

  /** Whether any velocity turns any element. */
  public boolean canTurn() {
    return Arrays.stream(target).anyMatch(twist -> twist % 6 != 0);
  }

  /** Whether any velocity turns this element. */
  boolean canTurn(int element) {
    return Arrays.stream(target).anyMatch(twist -> twist == 6 * element + 3);
  }

  /** Whether any element has a prescribed motion. */
  public boolean driven() {
    return driven;
  }

  /** Whether the elements are exactly where {@code memo} says; it is brought up to date. */
  public boolean sameAs(double[] memo) {
    int split = origins.length;
    boolean same =
        Arrays.equals(origins, 0, split, memo, 0, split)
            && Arrays.equals(turns, 0, turns.length, memo, split, memo.length);
    System.arraycopy(origins, 0, memo, 0, split);
    System.arraycopy(turns, 0, memo, split, turns.length);
    return same;
  }

  /** twists = J v + the driven motion. */
  public void twists(double[] v, double[] twists) {
    System.arraycopy(drives, 0, twists, 0, drives.length);
    for (int n = 0; n < entries; n++) {
      Vec3.read(direction, 3 * n).times(v[velocity[n]]).addTo(twists, target[n]);
    }
  }

  /** The velocity of an element's point at {@code lever} from its origin. */
  public static Vec3 velocityAt(double[] twists, int element, Vec3 lever) {
    return Vec3.read(twists, 6 * element).plus(Vec3.read(twists, 6 * element + 3).cross(lever));
  }

  /** force += factor · Jᵀ wrenches. */
  public void addGeneralized(double factor, double[] wrenches, double[] force) {
    for (int n = 0; n < entries; n++) {
      force[velocity[n]] +=
          factor * Vec3.read(direction, 3 * n).dot(Vec3.read(wrenches, target[n]));
    }
  }

  @Override
  public void position(int element, double x, double y, double z) {
    new Vec3(x, y, z).write(origins, 3 * element);
  }

  @Override
  public void orientation(int element, double w, double x, double y, double z) {
    new Quaternion(w, x, y, z).write(turns, 4 * element);
  }

  @Override
  public void translation(int element, int velocity, double x, double y, double z) {
    addEntry(6 * element, velocity, x, y, z);
  }

  @Override
  public void rotation(int element, int velocity, double x, double y, double z) {
    addEntry(6 * element + 3, velocity, x, y, z);
  }

  @Override
  public void drive(int element, Vec3 velocity, Vec3 angularVelocity) {
    velocity.addTo(drives, 6 * element);
    angularVelocity.addTo(drives, 6 * element + 3);
    driven = true;
  }

  private void addEntry(int twist, int index, double x, double y, double z) {
    if (!patternKnown) {
      learnEntry(twist, index);
    } else if (entries == target.length || target[entries] != twist || velocity[entries] != index) {
      throw changedPattern();
    }
    new Vec3(x, y, z).write(direction, 3 * entries++);
  }

  private void learnEntry(int twist, int index) {
    if (twist < 0 || twist >= drives.length || index < 0 || index >= velocities) {
      throw new IllegalArgumentException(
          "place() names element %d of %d and velocity %d of %d"
              .formatted(twist / 6, elements(), index, velocities));
    }
    if (entries == target.length) {
      target = Arrays.copyOf(target, 2 * entries + 6);
      velocity = Arrays.copyOf(velocity, target.length);
      direction = Arrays.copyOf(direction, 3 * target.length);
    }
    target[entries] = twist;
    velocity[entries] = index;
  }

  private static IllegalStateException changedPattern() {
    return new IllegalStateException(
        "place() must name the same elements and velocities, in the same order, on every call");
  }
}
