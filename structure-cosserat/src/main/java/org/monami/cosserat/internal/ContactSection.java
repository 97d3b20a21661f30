package org.monami.cosserat.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.structure.ContactShape;
import org.monami.api.structure.Mesh;

/**
 * A section's shape for contact: all points within {@code radius} of its core.
 *
 * @param core one point, the two ends of a line, or the corners of a polygon
 */
record ContactSection(List<Vec3> core, double radius) {
  /**
   * Joins copies of the core at the nodes. A free end is moved inward by the radius, so the rod
   * keeps its length.
   */
  ContactShape sweep(int elements, double step, EndSupport start, EndSupport tip) {
    double length = elements * step;
    double inset = Math.min(radius, length / 2);
    List<Double> stations =
        stations(start.held() ? 0 : inset, tip.held() ? length : length - inset, step);
    List<Mesh.Vertex> vertices = new ArrayList<>();
    List<int[]> cells = new ArrayList<>();
    int width = core.size();
    for (double arc : stations) {
      int element = Math.min((int) (arc / step + 1e-9), elements - 1);
      int row = vertices.size();
      Vec3 shift = Vec3.X.times(arc - (element + 0.5) * step);
      core.forEach(corner -> vertices.add(new Mesh.Vertex(element, corner.plus(shift))));
      for (int i = 0; row > 0 && i < (width > 2 ? width : 1); i++) {
        int here = row + i;
        int next = row + (i + 1) % width;
        cells.add(
            width == 1
                ? new int[] {here - 1, here}
                : new int[] {here - width, here, next, next - width});
      }
      if (width > 2 && (row == 0 || arc == stations.getLast())) {
        cells.add(IntStream.range(row, row + width).toArray());
      }
    }
    return new ContactShape(new Mesh(vertices, cells), radius);
  }

  /** The arc lengths of both ends, and of the nodes that are clearly between them. */
  private static List<Double> stations(double from, double to, double step) {
    List<Double> stations = new ArrayList<>(List.of(from));
    for (int node = (int) Math.ceil(from / step + 0.25); node < to / step - 0.25; node++) {
      stations.add(node * step);
    }
    stations.add(to);
    return stations;
  }
}
