package org.monami.cosserat.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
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
  /** A rod whose radius changes by less than this factor collides with its mean radius. */
  private static final double SLIGHT_TAPER = 1.1;

  /**
   * The least length of a cell, in radii. A shorter cell would overlap many neighbours, and ruling
   * those out as contacts costs n².
   */
  private static final double SHORTEST_CELL = 0.5;

  /**
   * The radius of a strongly tapered rod's contact shape, as a share of its least thickness. Below
   * a half, even the thinnest section keeps a core.
   */
  private static final double ROUNDING = 0.4;

  /**
   * Joins the cores at the nodes. A free end is moved inward by the radius, so the rod keeps its
   * length.
   */
  static ContactShape sweep(Profile profile, RestShape shape, RodEnds ends, boolean planar) {
    double step = shape.step();
    double length = shape.elements() * step;
    DoubleFunction<ContactSection> sections = withOneRadius(profile, shape, planar);
    double radius = sections.apply(0).radius;
    double inset = Math.min(radius, length / 2);
    List<Double> stations =
        stations(
            ends.start().loaded() ? 0 : inset,
            ends.tip().loaded() ? length : length - inset,
            step * Math.max(1, (int) (SHORTEST_CELL * radius / step)));
    List<Mesh.Vertex> vertices = new ArrayList<>();
    List<int[]> cells = new ArrayList<>();
    for (double arc : stations) {
      int element = Math.min((int) (arc / step + 1e-9), shape.elements() - 1);
      int row = vertices.size();
      Vec3 shift = Vec3.X.times(arc - (element + 0.5) * step);
      sections
          .apply(arc)
          .core
          .forEach(corner -> vertices.add(new Mesh.Vertex(element, corner.plus(shift))));
      int width = vertices.size() - row;
      boolean lines = planar || width == 1;
      for (int i = 0; row > 0 && i < (lines || width > 2 ? width : 1); i++) {
        int here = row + i;
        int next = row + (i + 1) % width;
        cells.add(
            lines
                ? new int[] {here - width, here}
                : new int[] {here - width, here, next, next - width});
      }
      if (width > (planar ? 1 : 2) && (row == 0 || arc == stations.getLast())) {
        cells.add(IntStream.range(row, row + width).toArray());
      }
    }
    return new ContactShape(new Mesh(vertices, cells), radius);
  }

  /** The sections by arc length. A contact shape has one radius, so a taper is in the cores. */
  private static DoubleFunction<ContactSection> withOneRadius(
      Profile profile, RestShape shape, boolean planar) {
    if (!profile.tapers()) {
      ContactSection uniform = profile.section(0).contactSection(planar);
      return _ -> uniform;
    }
    List<Section> sections =
        IntStream.rangeClosed(0, shape.elements())
            .mapToObj(node -> profile.section(node * shape.step()))
            .toList();
    List<ContactSection> own =
        sections.stream().map(section -> section.contactSection(planar)).toList();
    DoubleSummaryStatistics radii =
        own.stream().mapToDouble(ContactSection::radius).summaryStatistics();
    if (radii.getMax() < SLIGHT_TAPER * radii.getMin()
        && own.stream().allMatch(section -> section.core.size() == own.getFirst().core.size())) {
      return s ->
          new ContactSection(profile.section(s).contactSection(planar).core, radii.getAverage());
    }
    double radius =
        ROUNDING
            * sections.stream()
                .mapToDouble(section -> section.thinnest(planar))
                .min()
                .orElseThrow();
    return s -> new ContactSection(profile.section(s).contactCore(radius, planar), radius);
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
