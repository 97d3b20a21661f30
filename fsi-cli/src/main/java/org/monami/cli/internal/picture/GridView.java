package org.monami.cli.internal.picture;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.numerics.mesh.AxisAlignedBox;
import org.monami.runtime.internal.io.NumberText;

/** One panel of the picture: a box of the domain, seen along an axis and drawn to scale. */
final class GridView {
  static final int WIDTH = 560;
  static final int HEIGHT = 440;
  static final int INK = 0x222222;

  private static final int GRID = 0xc4c9d0;
  private static final int LEFT = 70;
  private static final int TOP = 30;
  private static final int INNER_WIDTH = WIDTH - LEFT - 30;
  private static final int INNER_HEIGHT = HEIGHT - TOP - 40;

  /** In pixels. Closer grid lines would merge, so only some of those are drawn. */
  private static final double CLOSEST_LINES = 2;

  private final Drawing drawing;
  private final AxisAlignedBox box;
  private final int across;
  private final int up;
  private final double pixelsPerMetre;
  private final double left;
  private final double top;

  /** The axes {@code across} and {@code up} span it, at this column and row of the drawing. */
  GridView(Drawing drawing, AxisAlignedBox box, int across, int up, int column, int row) {
    this.drawing = drawing;
    this.box = box;
    this.across = across;
    this.up = up;
    pixelsPerMetre =
        Math.min(INNER_WIDTH / box.extent().get(across), INNER_HEIGHT / box.extent().get(up));
    left = column * WIDTH + LEFT;
    top = row * HEIGHT + TOP;
  }

  void drawGrid(Domain domain, String title) {
    double right = x(box.high().get(across));
    double bottom = y(box.low().get(up));
    boolean all = lines(domain, across, at -> drawing.line(x(at), top, x(at), bottom, 0.5, GRID));
    all &= lines(domain, up, at -> drawing.line(left, y(at), right, y(at), 0.5, GRID));
    drawing.line(left, top, right, top, 1, INK);
    drawing.line(left, bottom, right, bottom, 1, INK);
    drawing.line(left, top, left, bottom, 1, INK);
    drawing.line(right, top, right, bottom, 1, INK);
    drawing.text(
        "%s: %s across and %s up, in m%s"
            .formatted(
                title,
                "xyz".charAt(across),
                "xyz".charAt(up),
                all ? "" : "; some grid lines left out"),
        left,
        top - 10,
        0,
        INK);
    drawing.text(label(box.low(), across), left, bottom + 18, 0.5, INK);
    drawing.text(label(box.high(), across), Math.max(right, left + 60), bottom + 18, 0.5, INK);
    drawing.text(label(box.low(), up), left - 6, Math.max(bottom, top + 22), 1, INK);
    drawing.text(label(box.high(), up), left - 6, top + 8, 1, INK);
  }

  /** Of markers that fall on one pixel, one is drawn. */
  void drawMarkers(List<Vec3> markers, double cell, int colour) {
    Set<Long> taken = new HashSet<>();
    double diameter = Math.clamp(0.45 * cell * pixelsPerMetre, 1.5, 6);
    for (Vec3 marker : markers) {
      double x = x(marker.get(across));
      double y = y(marker.get(up));
      if (holds(marker, across)
          && holds(marker, up)
          && taken.add(Math.round(x) << 32 | Math.round(y))) {
        drawing.dot(x, y, diameter, colour);
      }
    }
  }

  /** Whether all were drawn. */
  private boolean lines(Domain domain, int direction, DoubleConsumer line) {
    Axis axis = domain.axis(direction);
    int stride = (int) Math.ceil(CLOSEST_LINES / (axis.spacing() * pixelsPerMetre));
    IntStream.iterate(0, i -> i <= axis.cells(), i -> i + stride)
        .mapToDouble(axis::face)
        .filter(at -> at >= box.low().get(direction) && at <= box.high().get(direction))
        .forEach(line);
    return stride == 1;
  }

  private boolean holds(Vec3 point, int axis) {
    return point.get(axis) >= box.low().get(axis) && point.get(axis) <= box.high().get(axis);
  }

  private String label(Vec3 corner, int axis) {
    boolean zero = Math.abs(corner.get(axis)) < 1e-9 * box.extent().get(axis);
    return NumberText.rounded(zero ? 0 : corner.get(axis));
  }

  private double x(double coordinate) {
    return left + (coordinate - box.low().get(across)) * pixelsPerMetre;
  }

  private double y(double coordinate) {
    return top + (box.high().get(up) - coordinate) * pixelsPerMetre;
  }
}
