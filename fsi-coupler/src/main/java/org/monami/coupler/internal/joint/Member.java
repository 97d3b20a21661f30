package org.monami.coupler.internal.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.api.structure.Placement;
import org.monami.api.structure.Structure;

/** One of the joined structures, with its places in their common q and v. */
final class Member implements Placement {
  final Structure structure;
  final int firstPosition;
  final int firstVelocity;
  final int firstElement;

  // Its parts of the latest arguments, and room for its answers.
  final double[] q;
  final double[] v;
  final double[] rate;
  final double[] force;

  private final @Nullable HeldElement[] byElement;
  private final List<HeldElement> held = new ArrayList<>();
  private final double[] placedAt;
  private double placedTime = Double.NaN;

  /** It follows {@code before}, if there is one. */
  Member(Structure structure, @Nullable Member before) {
    this.structure = structure;
    firstPosition = before == null ? 0 : before.firstPosition + before.q.length;
    firstVelocity = before == null ? 0 : before.firstVelocity + before.v.length;
    firstElement = before == null ? 0 : before.firstElement + before.byElement.length;
    q = structure.initialPositions().clone();
    v = structure.initialVelocities().clone();
    rate = new double[q.length];
    force = new double[v.length];
    placedAt = new double[q.length];
    byElement = new HeldElement[structure.elements().size()];
  }

  /** The element of this number, which {@link #placeHeld} keeps up to date from now on. */
  HeldElement hold(int element) {
    HeldElement known = byElement[element];
    if (known != null) {
      return known;
    }
    held.add(new HeldElement());
    held.getLast().rigid = byElement.length == 1;
    byElement[element] = held.getLast();
    return held.getLast();
  }

  void takePositions(double[] all) {
    System.arraycopy(all, firstPosition, q, 0, q.length);
  }

  void takeVelocities(double[] all) {
    System.arraycopy(all, firstVelocity, v, 0, v.length);
  }

  /** Makes the next {@link #placeHeld} ask the structure again. */
  void forgetPoses() {
    placedTime = Double.NaN;
  }

  /** Placing costs more than forces do, and the same state is asked for several times in a row. */
  void placeHeld(double t) {
    if (t == placedTime && Arrays.equals(q, placedAt)) {
      return;
    }
    for (HeldElement element : held) {
      element.entries.clear();
      element.drivenVelocity = Vec3.ZERO;
      element.drivenSpin = Vec3.ZERO;
    }
    forgetPoses();
    structure.place(t, q, this);
    placedTime = t;
    System.arraycopy(q, 0, placedAt, 0, q.length);
  }

  @Override
  public void position(int element, double x, double y, double z) {
    HeldElement own = byElement[element];
    if (own != null) {
      own.origin = new Vec3(x, y, z);
    }
  }

  @Override
  public void orientation(int element, double w, double x, double y, double z) {
    HeldElement own = byElement[element];
    if (own != null) {
      own.turn = new Quaternion(w, x, y, z);
    }
  }

  @Override
  public void translation(int element, int velocity, double x, double y, double z) {
    HeldElement own = byElement[element];
    if (own != null) {
      own.entries.add(new HeldElement.Entry(firstVelocity + velocity, false, new Vec3(x, y, z)));
    }
  }

  @Override
  public void rotation(int element, int velocity, double x, double y, double z) {
    HeldElement own = byElement[element];
    if (own != null) {
      own.entries.add(new HeldElement.Entry(firstVelocity + velocity, true, new Vec3(x, y, z)));
    }
  }

  @Override
  public void drive(int element, Vec3 velocity, Vec3 angularVelocity) {
    HeldElement own = byElement[element];
    if (own != null) {
      own.drivenVelocity = own.drivenVelocity.plus(velocity);
      own.drivenSpin = own.drivenSpin.plus(angularVelocity);
    }
  }
}
