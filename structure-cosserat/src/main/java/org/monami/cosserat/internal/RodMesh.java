package org.monami.cosserat.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.structure.Mesh;

/** A rod's surface for pictures. */
final class RodMesh {
  private RodMesh() {}

  /** A tube, the mid-surface of a strip, or in 2D the centre line. */
  static Mesh mid(Profile profile, RestShape shape, boolean planar) {
    return sweep(s -> planar ? List.of(Vec3.ZERO) : profile.section(s).outline(), shape, false);
  }

  /** All its faces, or in 2D the area between them. */
  static Mesh outer(Profile profile, RestShape shape, boolean planar) {
    return sweep(s -> profile.section(s).contactCore(0, planar), shape, !planar);
  }

  /**
   * Joins the outlines at both ends and in the middle of each element. Closed ones also get two
   * caps.
   */
  private static Mesh sweep(DoubleFunction<List<Vec3>> outlineAt, RestShape shape, boolean closed) {
    List<Mesh.Vertex> vertices = new ArrayList<>();
    List<int[]> cells = new ArrayList<>();
    int last = shape.elements() + 1;
    for (int frame = 0; frame <= last; frame++) {
      int element = Math.clamp(frame - 1, 0, shape.elements() - 1);
      Vec3 shift = Vec3.X.times((frame - 1 - element) * shape.step() / 2);
      List<Vec3> outline = outlineAt.apply((frame - 0.5) * shape.step());
      int width = outline.size();
      int first = vertices.size();
      outline.forEach(point -> vertices.add(new Mesh.Vertex(element, point.plus(shift))));
      if (frame > 0 && width == 1) {
        cells.add(new int[] {first - 1, first});
      }
      for (int i = 1; frame > 0 && i < width + (closed ? 1 : 0); i++) {
        int before = first + i - 1;
        int at = first + i % width;
        cells.add(new int[] {before - width, at - width, at, before});
      }
      if (closed && (frame == 0 || frame == last)) {
        cells.add(IntStream.range(first, first + width).toArray());
      }
    }
    return new Mesh(vertices, cells);
  }
}
