package org.monami.rigid.internal.shape;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
  /** Two entries in 3D are those of an outline, and are marked by a z of NaN. */
  private static final ValueType<Vec3> LENGTHS =
      ValueType.vector("m")
          .or(
              new ValueType.ListOf<>(ValueType.number("m"), 2, 2)
                  .map(two -> new Vec3(two.get(0), two.get(1), Double.NaN)));

  private static final Parameter<Double> EXTRUDE =
      Parameter.positive(
              "extrude", "m", "in 3D, makes a prism of this length along z from a 2D shape")
          .optional();
  private static final Parameter<String> FLUID =
      Parameter.of(
              "fluid",
              ValueType.choice("outside", "inside"),
              "inside makes it a container; by default outside")
          .optional();
  private static final Parameter<Double> DIAMETER =
      Parameter.positive("diameter", "m", "twice the radius");
  private static final Parameter<Vec3> DIAMETERS =
      Parameter.of("diameters", LENGTHS, "along each axis");
  private static final Parameter<Vec3> SIZE =
      Parameter.of("size", LENGTHS, "along each axis; a plate's is zero along its normal");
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
              Variant.of("circle", DIAMETER, EXTRUDE, FLUID),
              Variant.of("sphere", DIAMETER, FLUID),
              Variant.of("box", SIZE, EXTRUDE, FLUID),
              Variant.of("ellipsoid", DIAMETERS, EXTRUDE, FLUID),
              Variant.of("cylinder", DIAMETER, LENGTH, AXIS, FLUID),
              Variant.of("plate", SIZE, EXTRUDE),
              new Variant(
                  "file",
                  Stream.concat(FileShape.PARAMETERS.stream(), Stream.of(EXTRUDE, FLUID))
                      .toList())),
          "the surface, before the rotation");

  private ShapeKeys() {}

  public static Shape read(Arguments body, Surroundings surroundings) {
    try {
      Arguments keys = body.get(SHAPE);
      Shape shape = build(keys, surroundings);
      if (!keys.find(FLUID).equals(Optional.of("inside"))) {
        return shape;
      }
      if (shape.element().solid().isEmpty()) {
        throw keys.reject(FLUID, "only a closed shape can have its fluid inside");
      }
      return shape.asContainer(surroundings.dimensions() == 2);
    } catch (InputException e) {
      InputException.Problem problem = e.problems().getFirst();
      throw problem.path().isEmpty() ? body.reject(SHAPE, problem.message()) : e;
    }
  }

  private static Shape build(Arguments shape, Surroundings surroundings) {
    int dimensions = surroundings.dimensions();
    Optional<Double> extrusion = shape.find(EXTRUDE);
    if (extrusion.isPresent() && dimensions == 2) {
      throw shape.reject(EXTRUDE, "leave it out in 2D, where every shape spans domain.depth");
    }
    return switch (shape.variant()) {
      case "circle" -> {
        if (extrusion.isPresent()) {
          yield new Cylinder(new SolidCylinder(shape.get(DIAMETER) / 2, extrusion.get()), Vec3.Z)
              .shape(surroundings);
        }
        require(
            dimensions == 2, "a circle is 2D; in 3D use a sphere or a cylinder, or give extrude");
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
      case "ellipsoid" -> {
        Vec3 diameters = positive(shape, DIAMETERS, dimensions);
        yield extrusion
            .map(length -> Prism.of(List.of(ellipse(diameters)), true, length, surroundings))
            .orElseGet(() -> new Ellipsoid(diameters, surroundings).shape());
      }
      case "box" -> new Box(positive(shape, SIZE, dimensions), surroundings).closed();
      case "plate" -> new Box(lengths(shape, SIZE), surroundings).plate();
      default -> new FileShape(shape, extrusion, surroundings).read();
    };
  }

  /** With the extrusion as the third. */
  private static Vec3 lengths(Arguments shape, Parameter<Vec3> key) {
    Vec3 given = shape.get(key);
    if (Double.isNaN(given.z()) != shape.find(EXTRUDE).isPresent()) {
      throw shape.reject(key, "expected a list of 3 entries, or of 2 together with extrude");
    }
    return new Vec3(given.x(), given.y(), shape.find(EXTRUDE).orElse(given.z()));
  }

  /** With sides enough to miss its area by 0.005 %. */
  private static List<Vec3> ellipse(Vec3 diameters) {
    int sides = 2 * ContactShapes.SIDES;
    return IntStream.rangeClosed(0, sides)
        .mapToDouble(i -> DisplayMesh.angle(i % sides, sides))
        .mapToObj(angle ->
            new Vec3(diameters.x() * Math.cos(angle), diameters.y() * Math.sin(angle), 0)
                .times(0.5))
        .toList();
  }

  private static Vec3 positive(Arguments shape, Parameter<Vec3> key, int dimensions) {
    Vec3 lengths = lengths(shape, key);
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
