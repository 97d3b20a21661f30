package org.monami.rigid.internal.shape;

import java.util.stream.IntStream;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.api.parameter.ValueType.Variant;
import org.monami.api.structure.Surroundings;
import org.monami.numerics.geometry.SolidCylinder;

/** The key {@code shape}. */
public final class ShapeKeys {
  private static final Parameter<Double> DIAMETER =
      Parameter.positive("diameter", "m", "twice the radius");
  private static final Parameter<Vec3> DIAMETERS =
      Parameter.vector("diameters", "m", "along each axis");
  private static final Parameter<Vec3> SIZE =
      Parameter.vector("size", "m", "along each axis; a plate's is zero along its normal");
  private static final Parameter<Double> LENGTH =
      Parameter.positive("length", "m", "along the axis");
  private static final Parameter<Vec3> AXIS =
      Parameter.of(
              "axis",
              ValueType.vector("")
                  .or(ValueType.choice("x", "y", "z").map(name -> Vec3.unit("xyz".indexOf(name)))),
              "x, y, z or a vector")
          .withDefault("z");

  public static final Parameter<Arguments> SHAPE =
      Parameter.of(
          "shape",
          ValueType.variants(
              Variant.of("circle", DIAMETER),
              Variant.of("sphere", DIAMETER),
              Variant.of("box", SIZE),
              Variant.of("ellipsoid", DIAMETERS),
              Variant.of("cylinder", DIAMETER, LENGTH, AXIS),
              Variant.of("plate", SIZE),
              FileShape.VARIANT),
          "the surface, before the rotation");

  private ShapeKeys() {}

  public static Shape read(Arguments body, Surroundings surroundings) {
    try {
      return build(body.get(SHAPE), surroundings);
    } catch (InputException e) {
      InputException.Problem problem = e.problems().getFirst();
      throw problem.path().isEmpty() ? body.reject(SHAPE, problem.message()) : e;
    }
  }

  private static Shape build(Arguments shape, Surroundings surroundings) {
    int dimensions = surroundings.dimensions();
    return switch (shape.variant()) {
      case "circle" -> {
        require(dimensions == 2, "a circle is 2D; in 3D use a sphere or a cylinder");
        yield new Ellipsoid(new Vec3(1, 1, 0).times(shape.get(DIAMETER)), surroundings).shape();
      }
      case "sphere" -> {
        require(dimensions == 3, "a sphere is 3D; in 2D use a circle");
        yield new Ellipsoid(new Vec3(1, 1, 1).times(shape.get(DIAMETER)), surroundings).shape();
      }
      case "cylinder" -> {
        require(dimensions == 3, "a cylinder is 3D; in 2D use a circle");
        require(shape.get(AXIS).norm() > 0, "the axis must not be zero");
        SolidCylinder alongX = new SolidCylinder(shape.get(DIAMETER) / 2, shape.get(LENGTH));
        yield new Cylinder(alongX, shape.get(AXIS).normalized()).shape(surroundings);
      }
      case "ellipsoid" ->
          new Ellipsoid(positive(shape, DIAMETERS, dimensions), surroundings).shape();
      case "box" -> new Box(positive(shape, SIZE, dimensions), surroundings).closed();
      case "plate" -> new Box(shape.get(SIZE), surroundings).plate();
      default -> new FileShape(shape, surroundings).read();
    };
  }

  private static Vec3 positive(Arguments shape, Parameter<Vec3> key, int dimensions) {
    Vec3 lengths = shape.get(key);
    if (IntStream.range(0, dimensions).anyMatch(axis -> lengths.get(axis) <= 0)) {
      throw shape.reject(key, "every entry must be above zero; a thin body is a plate");
    }
    return lengths;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InputException(otherwise);
    }
  }
}
