package org.monami.cli.internal.picture;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.coupler.Preview;
import org.monami.numerics.mesh.AxisAlignedBox;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.io.FileErrors;

/** Draws a case's grid and markers at time zero: the whole domain, and a close-up beside it. */
public final class SetupPicture {
  /** Okabe and Ito's colours, which most colour-blind readers can tell apart. */
  private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9};

  /** The axes across and up of each row of panels. A 2D case has the first. */
  private static final int[][] PLANES = {{0, 1}, {0, 2}, {2, 1}};

  private static final int MARGIN_CELLS = 4;
  private static final int LEGEND_LINE = 20;

  private SetupPicture() {}

  /**
   * Writes SVG or PNG, as the name ends.
   *
   * @throws InputException for another ending, a case without a fluid, or a file that cannot be
   *     written
   */
  public static void write(CaseDefinition spec, Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".svg") && !name.endsWith(".png")) {
      throw new InputException(
          "--picture: the name must end in .png or .svg, and " + file + " does not");
    }
    Drawing drawing = draw(spec);
    try {
      MoreFiles.createParentDirectories(file);
      Files.write(
          file,
          name.endsWith(".svg") ? drawing.svg().getBytes(StandardCharsets.UTF_8) : drawing.png());
    } catch (IOException e) {
      throw new InputException("cannot write " + file + ": " + FileErrors.reason(e));
    }
  }

  private static Drawing draw(CaseDefinition spec) {
    Domain domain =
        spec.flow()
            .orElseThrow(() ->
                new InputException("--picture: a case without a fluid has no grid and no markers"))
            .domain();
    List<List<Vec3>> ofCopies = Preview.markers(spec.scenario());
    List<List<Vec3>> markers =
        spec.structures().stream()
            .map(entry -> entry.among(ofCopies).stream().flatMap(List::stream).toList())
            .toList();
    List<AxisAlignedBox> boxes = boxes(domain, markers.stream().flatMap(List::stream).toList());
    int rows = domain.dimensions() == 2 ? 1 : PLANES.length;
    int named = Math.min(markers.size(), COLOURS.length);
    Drawing drawing =
        new Drawing(
            boxes.size() * GridView.WIDTH, rows * GridView.HEIGHT + (named + 1) * LEGEND_LINE);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < boxes.size(); column++) {
        GridView view =
            new GridView(drawing, boxes.get(column), PLANES[row][0], PLANES[row][1], column, row);
        view.drawGrid(domain, column == 0 ? "Domain" : "Close-up");
        for (int n = 0; n < markers.size(); n++) {
          view.drawMarkers(
              markers.get(n), domain.axis(0).spacing(), COLOURS[Math.min(n, named - 1)]);
        }
      }
    }
    for (int n = 0; n < named; n++) {
      double y = rows * GridView.HEIGHT + (n + 0.5) * LEGEND_LINE;
      int others = n == named - 1 ? markers.size() - named : 0;
      drawing.dot(74, y - 4, 8, COLOURS[n]);
      drawing.text(
          spec.structures().get(n).name()
              + (others > 0
                  ? " and " + others + " more"
                  : ": " + markers.get(n).size() + " markers"),
          86,
          y,
          0,
          GridView.INK);
    }
    return drawing;
  }

  /** The domain's and, if there are markers, theirs with a margin. */
  private static List<AxisAlignedBox> boxes(Domain domain, List<Vec3> markers) {
    double[] ends = new double[6];
    for (int a = 0; a < domain.dimensions(); a++) {
      ends[a] = domain.axis(a).origin();
      ends[3 + a] = ends[a] + domain.axis(a).length();
    }
    AxisAlignedBox whole = AxisAlignedBox.around(List.of(Vec3.read(ends, 0), Vec3.read(ends, 3)));
    if (markers.isEmpty()) {
      return List.of(whole);
    }
    Vec3 margin = new Vec3(1, 1, 1).times(MARGIN_CELLS * domain.axis(0).spacing());
    AxisAlignedBox tight = AxisAlignedBox.around(markers);
    return List.of(
        whole,
        AxisAlignedBox.around(List.of(tight.low().minus(margin), tight.high().plus(margin))));
  }
}
