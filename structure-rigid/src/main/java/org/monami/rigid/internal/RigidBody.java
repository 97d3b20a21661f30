package org.monami.rigid.internal;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.structure.Structure;
import org.monami.api.structure.StructurePlugin;
import org.monami.api.structure.Surroundings;
import org.monami.rigid.internal.shape.Shape;
import org.monami.rigid.internal.shape.ShapeKeys;

/** The structure model {@code rigid}: builds the body that a case describes. */
public final class RigidBody implements StructurePlugin {
  private static final List<Parameter<?>> PARAMETERS =
      Stream.of(
              List.<Parameter<?>>of(ShapeKeys.SHAPE, BodyMotion.MOTION),
              BodyPose.PARAMETERS,
              FreeBody.PARAMETERS,
              PivotLoads.PARAMETERS)
          .flatMap(List::stream)
          .toList();

  /** The latest shape, for as long as a body has it. */
  private record Latest(
      WeakReference<Arguments> body, Surroundings surroundings, WeakReference<Shape> shape) {}

  private volatile @Nullable Latest latest;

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
    Shape shape = shape(body, surroundings);
    BodyMotion motion = BodyMotion.read(body, surroundings.dimensions() == 2);
    BodyPose pose = new BodyPose(body, shape, surroundings, motion);
    if (motion.isFree()) {
      return new FreeBody(body, shape, pose, motion, surroundings);
    }
    FreeBody.refuseKeys(body);
    return new DrivenBody(shape, pose, motion);
  }

  /** The copies of an array share theirs, so that a file is read and held once. */
  private Shape shape(Arguments body, Surroundings surroundings) {
    Latest known = latest;
    Shape shape =
        known != null && known.body.refersTo(body) && known.surroundings.equals(surroundings)
            ? known.shape.get()
            : null;
    if (shape == null) {
      shape = ShapeKeys.read(body, surroundings);
      latest = new Latest(new WeakReference<>(body), surroundings, new WeakReference<>(shape));
    }
    return shape;
  }
}
