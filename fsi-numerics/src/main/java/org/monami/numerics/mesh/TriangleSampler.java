package org.monami.numerics.mesh;

import java.util.List;
import java.util.stream.DoubleStream;
import org.monami.api.Vec3;
import org.monami.numerics.geometry.PackedPoints;

/** Cuts triangles into small samples, each a place and an area. A sliver gives a single row. */
final class TriangleSampler {
  private final double length;
  private final double width;
  private final List<Vec3> places = new PackedPoints(0);
  private final DoubleStream.Builder areas = DoubleStream.builder();

  /** A sample's greatest length along a triangle's longest edge, and width across it. */
  TriangleSampler(double length, double width) {
    this.length = length;
    this.width = width;
  }

  void sample(Triangle triangle) {
    Triangle t = triangle.onLongestEdge();
    if (Triangle.distanceSquared(t.a(), t.b()) <= width * width) {
      add(t.centroid(), t.area());
      return;
    }
    Vec3 foot = Triangle.onSegment(t.a(), t.b(), t.c());
    sampleRightAngled(t.a(), foot, t.c());
    sampleRightAngled(t.b(), foot, t.c());
  }

  List<Vec3> places() {
    return places;
  }

  /** May be called once. */
  double[] areas() {
    return areas.build().toArray();
  }

  private void sampleRightAngled(Vec3 tip, Vec3 foot, Vec3 top) {
    Vec3 along = foot.minus(tip);
    Vec3 across = top.minus(foot);
    double area = along.norm() * across.norm() / 2;
    int rows = (int) Math.ceil(along.norm() / length);
    for (int row = 0; row < rows; row++) {
      double centroid = (row + (3.0 * row + 2) / (6.0 * row + 3)) / rows;
      int columns = (int) Math.ceil(centroid * across.norm() / width);
      for (int column = 0; column < columns; column++) {
        Vec3 ray = along.plus(across.times((column + 0.5) / columns));
        add(tip.plus(ray.times(centroid)), area * (2 * row + 1) / rows / rows / columns);
      }
    }
  }

  private void add(Vec3 place, double area) {
    if (area > 0) {
      places.add(place);
      areas.add(area);
    }
  }
}
