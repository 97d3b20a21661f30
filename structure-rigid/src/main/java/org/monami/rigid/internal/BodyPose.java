package org.monami.rigid.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.api.structure.Placement;
import org.monami.api.structure.Surroundings;
import org.monami.rigid.internal.shape.Shape;

/**
 * What a body's positions q mean. First comes the pivot's displacement along each axis on which it
 * moves. An angle follows if it turns about one axis, or a quaternion if about more. A prescribed
 * displacement or angle follows from the time, and has no entry.
 */
final class BodyPose {
  private static final Parameter<Vec3> POSITION =
      Parameter.vector("position", "m", "of the centre; by default zero, or where a file puts it")
          .optional();
  private static final Parameter<Vec3> AXIS = Parameter.vector("axis", "", "of the rotation");
  private static final Parameter<Double> ANGLE = Parameter.number("angle", "rad", "right-handed");
  private static final Parameter<Rotation> ROTATION =
      Parameter.of(
              "rotation",
              ValueType.number("rad")
                  .map(angle -> new Rotation(2, Quaternion.about(Vec3.Z, angle)))
                  .or(ValueType.group(AXIS, ANGLE).map(BodyPose::spatialRotation)),
              "about the centre: an angle in 2D, {axis, angle} in 3D")
          .optional();
  private static final Parameter<Vec3> PIVOT =
      Parameter.vector(
              "pivot",
              "m",
              "the point of the body, at time zero, that motion, velocity, spring, damper and"
                  + " force refer to; by default the centre")
          .optional();

  static final List<Parameter<?>> PARAMETERS = List.of(POSITION, ROTATION, PIVOT);

  /** The global axes along which the pivot moves. */
  final int[] moves;

  /** The global axes about which the body turns. */
  final int[] turns;

  /** Those of them about which it is free. */
  private final int[] freeTurns;

  private final VectorFormula displacement;
  private final VectorFormula prescribedAngle;
  private final int[] placedMoves;
  private final boolean placedTurn;

  /** From the pivot to the centre, in the body's frame. */
  final Vec3 arm;

  private final Vec3 initialPivot;
  private final Quaternion initialTurn;

  /** If it turns about one axis only, that is constant in its frame. */
  private final Vec3 soleAxis;

  // The current pose is kept in arrays, so that reading it as vector records allocates nothing.
  private final double[] shift = new double[3];
  private final double[] unit = new double[4];
  private final double[] axes = {1, 0, 0, 0, 1, 0, 0, 0, 1};
  private double angle;

  private record Rotation(int dimensions, Quaternion turn) {}

  BodyPose(Arguments body, Shape shape, Surroundings surroundings, BodyMotion motion) {
    moves = motion.integratedMoves();
    turns = motion.integratedTurns();
    freeTurns = motion.freeTurns();
    displacement = motion.displacement();
    prescribedAngle = motion.angle();
    placedMoves = axes(axis -> !displacement.isZero() && Arrays.binarySearch(moves, axis) < 0);
    placedTurn = !prescribedAngle.isZero();
    int dimensions = surroundings.dimensions();
    Rotation rotation = body.find(ROTATION).orElse(new Rotation(dimensions, Quaternion.IDENTITY));
    if (rotation.dimensions() != dimensions) {
      throw body.reject(ROTATION, "is an angle in 2D, and {axis: [...], angle: ...} in 3D");
    }
    initialTurn = rotation.turn();
    Vec3 centre = body.find(POSITION).orElse(shape.defaultCentre());
    initialPivot = body.find(PIVOT).orElse(centre);
    arm = initialTurn.conjugate().rotate(centre.minus(initialPivot));
    initialTurn.write(unit, 0);
    soleAxis = initialTurn.conjugate().rotate(Vec3.unit(turns.length == 0 ? 2 : turns[0]));
    if (freeTurns.length < 3) {
      seeGlobalAxes();
    }
  }

  static int[] axes(IntPredicate chosen) {
    return IntStream.range(0, 3).filter(chosen).toArray();
  }

  double[] initial() {
    double[] q = new double[moves.length + (turns.length > 1 ? 4 : turns.length)];
    if (turns.length > 1) {
      initialTurn.write(q, moves.length);
    }
    return q;
  }

  /** Makes this the pose at the time t. */
  void set(double t, double[] q) {
    set(q);
    for (int axis : placedMoves) {
      shift[axis] = displacement.get(axis).at(0, 0, 0, t, 0);
    }
    if (placedTurn) {
      Vec3 turned = prescribedAngle.at(Vec3.ZERO, t);
      (turned.norm() == 0
              ? initialTurn
              : Quaternion.about(turned, turned.norm()).times(initialTurn))
          .write(unit, 0);
    }
  }

  /** Makes q the positions that the other methods describe. */
  void set(double[] q) {
    for (int i = 0; i < moves.length; i++) {
      shift[moves[i]] = q[i];
    }
    if (turns.length == 1) {
      setAngle(q[moves.length]);
    } else if (turns.length > 1) {
      Quaternion.read(q, moves.length).normalized().write(unit, 0);
    }
    if (turns.length > 1 && freeTurns.length < 3) {
      seeGlobalAxes();
    }
  }

  /** Of the pivot, since time zero. */
  Vec3 displacement() {
    return Vec3.read(shift, 0);
  }

  Vec3 displacementOfCentre() {
    return displacement().plus(turn().rotate(arm)).minus(initialTurn.rotate(arm));
  }

  Vec3 pivot() {
    return initialPivot.plus(displacement());
  }

  /** The angle turned since time zero, if there is but one axis. */
  double angle() {
    return angle;
  }

  /** From the body's frame to the global one, at unit length. */
  Quaternion turn() {
    return Quaternion.read(unit, 0);
  }

  /**
   * In the body's frame, the axis of the free angular velocity {@code i}. With all three free these
   * are the body's own axes, which keeps the inertia constant.
   */
  Vec3 axis(int i) {
    return Vec3.read(axes, 3 * i);
  }

  void place(Placement placement) {
    placement.position(0, pivot().plus(turn().rotate(arm)));
    placement.orientation(0, turn());
  }

  /** Writes q̇ for a {@link RigidStructure#twist}. */
  void rate(double[] q, double[] twist, double[] rate) {
    for (int i = 0; i < moves.length; i++) {
      rate[i] = twist[moves[i]];
    }
    Vec3 spin = Vec3.read(twist, 3);
    if (turns.length == 1) {
      rate[moves.length] = spin.dot(soleAxis);
    } else if (turns.length > 1) {
      Quaternion.read(q, moves.length).rate(spin).write(rate, moves.length);
    }
  }

  void normalize(double[] q) {
    if (turns.length > 1) {
      set(q);
      turn().write(q, moves.length);
    }
  }

  private void setAngle(double turned) {
    angle = turned;
    Vec3 part = soleAxis.times(Math.sin(angle / 2));
    initialTurn
        .times(new Quaternion(Math.cos(angle / 2), part.x(), part.y(), part.z()))
        .write(unit, 0);
  }

  private void seeGlobalAxes() {
    for (int i = 0; i < freeTurns.length; i++) {
      turn().conjugate().rotate(Vec3.unit(freeTurns[i])).write(axes, 3 * i);
    }
  }

  private static Rotation spatialRotation(Arguments rotation) {
    if (!(rotation.get(AXIS).norm() > 0)) {
      throw rotation.reject(AXIS, "must not be zero");
    }
    return new Rotation(3, Quaternion.about(rotation.get(AXIS), rotation.get(ANGLE)));
  }
}
