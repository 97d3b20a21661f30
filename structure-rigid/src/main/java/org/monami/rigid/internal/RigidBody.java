package org.monami.rigid.internal;

import java.util.List;
import java.util.stream.Stream;
import org.monami.api.VectorFormula;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.api.structure.Structure;
import org.monami.api.structure.StructurePlugin;
import org.monami.api.structure.Surroundings;
import org.monami.rigid.internal.shape.Shape;
import org.monami.rigid.internal.shape.ShapeKeys;

/** The structure model {@code rigid}: builds the body that a case describes. */
public final class RigidBody implements StructurePlugin {
  private static final List<String> DIRECTIONS = List.of("x", "y", "z", "rx", "ry", "rz");
  private static final List<String> PLANAR_DIRECTIONS = List.of("x", "y", "rz");

  private static final Parameter<List<String>> FREE =
      Parameter.of(
              "free",
              new ValueType.ListOf<>(new ValueType.Choice(DIRECTIONS), 0, DIRECTIONS.size()),
              "the global axes along which it may move, and about which it may turn")
          .optional();
  private static final Parameter<VectorFormula> VELOCITY =
      Parameter.of("velocity", new ValueType.VaryingVector("m/s", "xyzt", false), "prescribed")
          .optional();
  private static final Parameter<VectorFormula> ANGULAR_VELOCITY =
      Parameter.of(
              "angular-velocity",
              new ValueType.VaryingVector("rad/s", "xyzt", true),
              "prescribed, in the global frame")
          .optional();
  private static final Parameter<Mobility> MOTION =
      Parameter.of(
              "motion",
              ValueType.choice("fixed", "free")
                  .<Mobility>map(word -> word.equals("free") ? new Free() : Driven.FIXED)
                  .or(ValueType.group(FREE, VELOCITY, ANGULAR_VELOCITY).map(RigidBody::mobility)),
              "by default free if a density or mass is given, and fixed otherwise")
          .optional();

  private static final List<Parameter<?>> PARAMETERS =
      Stream.of(
              List.<Parameter<?>>of(ShapeKeys.SHAPE, MOTION),
              BodyPose.PARAMETERS,
              FreeBody.PARAMETERS,
              PivotLoads.PARAMETERS)
          .flatMap(List::stream)
          .toList();

  private sealed interface Mobility {}

  private record Free() implements Mobility {}

  private record PartlyFree(List<String> directions) implements Mobility {}

  private record Driven(VectorFormula velocity, VectorFormula angularVelocity) implements Mobility {
    static final Driven FIXED = new Driven(VectorFormula.ZERO, VectorFormula.ZERO);
  }

  @Override
  public String name() {
    return "rigid";
  }

  @Override
  public String description() {
    return "Rigid body of any density, of a simple shape or from a file: fixed, driven or free";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return PARAMETERS;
  }

  @Override
  public Structure create(Arguments body, Surroundings surroundings) {
    Shape shape = ShapeKeys.read(body, surroundings);
    List<String> possible = surroundings.dimensions() == 2 ? PLANAR_DIRECTIONS : DIRECTIONS;
    return switch (body.find(MOTION).orElse(FreeBody.hasMass(body) ? new Free() : Driven.FIXED)) {
      case Free _ -> free(body, shape, possible, surroundings);
      case PartlyFree(List<String> directions) -> {
        if (!possible.containsAll(directions)) {
          throw body.reject(MOTION, "in 2D a body can be free in x, y and rz only");
        }
        yield free(body, shape, directions, surroundings);
      }
      case Driven(VectorFormula velocity, VectorFormula turning) -> {
        FreeBody.refuseKeys(body);
        BodyPose pose =
            new BodyPose(
                body, shape, surroundings, DrivenBody.axes(velocity), DrivenBody.axes(turning));
        yield new DrivenBody(shape, pose, velocity, turning);
      }
    };
  }

  private static Structure free(
      Arguments body, Shape shape, List<String> directions, Surroundings surroundings) {
    BodyPose pose =
        new BodyPose(body, shape, surroundings, axes(directions, 0), axes(directions, 3));
    return new FreeBody(body, shape, pose, surroundings);
  }

  /** The axes of the three directions from {@code first} on that are among {@code chosen}. */
  private static int[] axes(List<String> chosen, int first) {
    return BodyPose.axes(axis -> chosen.contains(DIRECTIONS.get(first + axis)));
  }

  private static Mobility mobility(Arguments motion) {
    List<String> free = motion.find(FREE).orElse(List.of());
    Driven driven =
        new Driven(
            motion.find(VELOCITY).orElse(VectorFormula.ZERO),
            motion.find(ANGULAR_VELOCITY).orElse(VectorFormula.ZERO));
    if (!free.isEmpty() && !(driven.velocity().isZero() && driven.angularVelocity().isZero())) {
      throw motion.reject(FREE, "a body is either free or driven, not both");
    }
    return free.isEmpty() ? driven : new PartlyFree(free);
  }
}
