package org.monami.rigid.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;

/**
 * The key {@code motion}: along and about each global axis a body is free, driven or held.
 *
 * @param velocity of the pivot, with the rate of the displacement
 * @param angularVelocity with the rate of the angle
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record BodyMotion(
    int[] freeMoves,
    int[] freeTurns,
    VectorFormula velocity,
    VectorFormula angularVelocity,
    VectorFormula displacement,
    VectorFormula angle) {
  private static final List<String> DIRECTIONS = List.of("x", "y", "z", "rx", "ry", "rz");
  private static final List<String> PLANAR_DIRECTIONS = List.of("x", "y", "rz");

  private static final Parameter<List<String>> FREE =
      Parameter.of(
              "free",
              new ValueType.ListOf<>(new ValueType.Choice(DIRECTIONS), 0, DIRECTIONS.size()),
              "the global axes along which it may move, and about which it may turn")
          .optional();
  private static final Parameter<VectorFormula> VELOCITY =
      drive("velocity", "m/s", "xyzt", false, "prescribed");
  private static final Parameter<VectorFormula> ANGULAR_VELOCITY =
      drive("angular-velocity", "rad/s", "xyzt", true, "prescribed, in the global frame");
  private static final Parameter<VectorFormula> DISPLACEMENT =
      drive("displacement", "m", "t", false, "prescribed, from position");
  private static final Parameter<VectorFormula> ANGLE =
      drive(
          "angle",
          "rad",
          "t",
          true,
          "prescribed about one global axis through the pivot, from rotation");

  /** It gives the motion once it is told the directions that the case has. */
  static final Parameter<Function<List<String>, BodyMotion>> MOTION =
      Parameter.of(
              "motion",
              ValueType.choice("fixed", "free")
                  .<Function<List<String>, BodyMotion>>map(
                      word -> all -> undriven(word.equals("free") ? all : List.of()))
                  .or(
                      ValueType.group(FREE, VELOCITY, ANGULAR_VELOCITY, DISPLACEMENT, ANGLE)
                          .map(BodyMotion::of)
                          .map(motion -> _ -> motion)),
              "by default free if a density or mass is given, and fixed otherwise")
          .optional();

  static BodyMotion read(Arguments body, boolean planar) {
    List<String> possible = planar ? PLANAR_DIRECTIONS : DIRECTIONS;
    BodyMotion motion =
        body.find(MOTION)
            .map(given -> given.apply(possible))
            .orElseGet(() -> undriven(FreeBody.hasMass(body) ? possible : List.of()));
    if (planar
        && (has(motion.freeMoves, 2) || has(motion.freeTurns, 0) || has(motion.freeTurns, 1))) {
      throw body.reject(MOTION, "in 2D a body can be free in x, y and rz only");
    }
    return motion;
  }

  boolean isFree() {
    return freeMoves.length + freeTurns.length > 0;
  }

  boolean isDriven() {
    return !(velocity.isZero() && angularVelocity.isZero());
  }

  /** The axes along which the pivot's place has to be integrated. */
  int[] integratedMoves() {
    return BodyPose.axes(
        axis -> has(freeMoves, axis) || (acts(velocity, axis) && !acts(displacement, axis)));
  }

  /** The same for its rotation. */
  int[] integratedTurns() {
    return BodyPose.axes(
        axis -> has(freeTurns, axis) || (acts(angularVelocity, axis) && !acts(angle, axis)));
  }

  /**
   * The rate of change of one of its drives, along a path through this point with this velocity.
   */
  static Acceleration acceleration(VectorFormula drive) {
    if (drive.isZero()) {
      return (_, _, _) -> Vec3.ZERO;
    }
    List<VectorFormula> slopes =
        "xyzt".chars().mapToObj(variable -> drive.derivative((char) variable)).toList();
    return (point, velocity, t) -> {
      Vec3 sum = slopes.getLast().at(point, t);
      for (int axis = 0; axis < 3; axis++) {
        sum = sum.plus(slopes.get(axis).at(point, t).times(velocity.get(axis)));
      }
      return sum;
    };
  }

  interface Acceleration {
    Vec3 at(Vec3 point, Vec3 velocity, double t);
  }

  private static BodyMotion undriven(List<String> free) {
    VectorFormula none = VectorFormula.ZERO;
    return new BodyMotion(axes(free, 0), axes(free, 3), none, none, none, none);
  }

  private static BodyMotion of(Arguments motion) {
    List<String> free = motion.find(FREE).orElse(List.of());
    VectorFormula angularVelocity = rate(motion, ANGULAR_VELOCITY, ANGLE, axes(free, 3));
    VectorFormula angle = formula(motion, ANGLE);
    if (!angle.isZero()
        && BodyPose.axes(axis ->
                has(axes(free, 3), axis) || acts(angle, axis) || acts(angularVelocity, axis))
                .length
            > 1) {
      throw motion.reject(
          ANGLE,
          "must be its only rotation, as angles about several axes have no order. Give an angular-velocity, or chain bodies by driven hinges");
    }
    return new BodyMotion(
        axes(free, 0),
        axes(free, 3),
        rate(motion, VELOCITY, DISPLACEMENT, axes(free, 0)),
        angularVelocity,
        formula(motion, DISPLACEMENT),
        angle);
  }

  /** On each axis the given rate, or else that of the given place. */
  private static VectorFormula rate(
      Arguments motion,
      Parameter<VectorFormula> rateKey,
      Parameter<VectorFormula> placeKey,
      int[] free) {
    VectorFormula rate = formula(motion, rateKey);
    VectorFormula place = formula(motion, placeKey);
    if (place.usesInputs()) {
      throw motion.reject(
          placeKey,
          "cannot use an input, since the body would jump when that changes; drive its "
              + rateKey.name());
    }
    Formula[] parts = new Formula[3];
    for (int axis = 0; axis < 3; axis++) {
      boolean placed = acts(place, axis);
      if (placed ? acts(rate, axis) || has(free, axis) : acts(rate, axis) && has(free, axis)) {
        throw motion.reject(
            placed ? placeKey : rateKey,
            "drives the %c axis, which is already %s; put a 0 there"
                .formatted(
                    "xyz".charAt(axis), has(free, axis) ? "free" : "driven by " + rateKey.name()));
      }
      parts[axis] = placed ? place.get(axis).derivative('t') : rate.get(axis);
    }
    return new VectorFormula(parts[0], parts[1], parts[2]);
  }

  /** Whether a formula is not known to vanish on an axis. */
  private static boolean acts(VectorFormula formula, int axis) {
    Formula zero = Formula.constant(0);
    return !new VectorFormula(formula.get(axis), zero, zero).isZero();
  }

  private static boolean has(int[] axes, int axis) {
    return Arrays.binarySearch(axes, axis) >= 0;
  }

  /** The axes of the three directions from {@code first} on that are among {@code chosen}. */
  private static int[] axes(List<String> chosen, int first) {
    return BodyPose.axes(axis -> chosen.contains(DIRECTIONS.get(first + axis)));
  }

  private static VectorFormula formula(Arguments motion, Parameter<VectorFormula> key) {
    return motion.find(key).orElse(VectorFormula.ZERO);
  }

  private static Parameter<VectorFormula> drive(
      String name, String unit, String variables, boolean angular, String meaning) {
    return Parameter.of(name, new ValueType.VaryingVector(unit, variables, angular), meaning)
        .optional();
  }
}
