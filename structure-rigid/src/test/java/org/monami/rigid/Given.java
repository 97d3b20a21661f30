package org.monami.rigid;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.monami.api.Configured;
import org.monami.api.Vec3;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.api.structure.Structure;
import org.monami.api.structure.Surroundings;
import org.monami.rigid.internal.RigidBody;

/** The values of a test body, and what can be read off the result. */
final class Given {
  static final double SPACING = 0.1;
  static final double DEPTH = 2;
  static final Surroundings SPACE = new Surroundings(3, 1, Vec3.ZERO, 1, SPACING);
  static final Surroundings PLANE = new Surroundings(2, DEPTH, Vec3.ZERO, 1, SPACING);

  private final Map<String, Object> values = new HashMap<>();

  static Given shape(String type, Object... keysAndValues) {
    Map<Object, Object> shape = new HashMap<>(Map.of("type", type));
    for (int i = 0; i < keysAndValues.length; i += 2) {
      shape.put(keysAndValues[i], keysAndValues[i + 1]);
    }
    return new Given().with("shape", shape);
  }

  static Given file(Path path) {
    return shape("file", "path", path);
  }

  Given with(String key, Object value) {
    values.put(key, value);
    return this;
  }

  Given free(String... directions) {
    return with("motion", Map.of("free", List.of(directions)));
  }

  Structure create(Surroundings surroundings) {
    RigidBody model = new RigidBody();
    return model.create(Configured.of(model, values).arguments(), surroundings);
  }

  Element element(Surroundings surroundings) {
    return create(surroundings).elements().getFirst();
  }

  Vec3 centre(Surroundings surroundings) {
    Structure body = create(surroundings);
    return body.monitor(0, body.initialPositions(), body.initialVelocities())
        .orElseThrow()
        .position();
  }

  /** The mass matrix of the free body. */
  double[][] mass(Surroundings surroundings) {
    Structure body = create(surroundings);
    int size = body.initialVelocities().length;
    double[][] matrix = new double[size][size];
    body.mass(body.initialPositions(), (row, column, value) -> matrix[row][column] += value);
    return matrix;
  }

  static double area(Element element) {
    return element.markers().stream().mapToDouble(Marker::area).sum();
  }

  static double distance(Element element, Vec3 point) {
    return element.solid().orElseThrow().signedDistance(point.x(), point.y(), point.z());
  }

  /** Each marker's nearest neighbour is between these multiples of the spacing away. */
  static void assertEven(Element element, double least, double most) {
    List<Marker> markers = element.markers();
    for (int i = 0; i < markers.size(); i++) {
      int own = i;
      double nearest =
          IntStream.range(0, markers.size())
              .filter(other -> other != own)
              .mapToDouble(
                  other -> markers.get(other).offset().minus(markers.get(own).offset()).norm())
              .min()
              .orElseThrow();
      assertThat(nearest / SPACING).isBetween(least, most);
    }
  }

  static void assertMirrored(Element element, int axis) {
    for (Marker marker : element.markers()) {
      Vec3 image = marker.offset().minus(Vec3.unit(axis).times(2 * marker.offset().get(axis)));
      boolean found =
          element.markers().stream()
              .anyMatch(
                  m -> m.offset().minus(image).norm() + Math.abs(m.area() - marker.area()) < 1e-12);
      assertThat(found).as("the image of %s along axis %d", marker, axis).isTrue();
    }
  }
}
