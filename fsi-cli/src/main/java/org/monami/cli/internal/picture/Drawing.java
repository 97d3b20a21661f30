package org.monami.cli.internal.picture;

import com.google.common.xml.XmlEscapers;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;

/** Lines, dots and text on a white sheet, as SVG or PNG. Places are in pixels from the top left. */
final class Drawing {
  static final int TEXT_SIZE = 13;

  /** A PNG has so many pixels for each of the drawing's. */
  private static final int OVERSAMPLING = 2;

  /** With round ends, so that one without length is a dot. */
  private record Stroke(Line2D line, double width, int colour) {}

  /** {@code anchor} is the share of its width that lies left of x. */
  private record Text(String text, double x, double y, double anchor, int colour) {}

  private final int width;
  private final int height;
  private final List<Stroke> strokes = new ArrayList<>();
  private final List<Text> texts = new ArrayList<>();

  Drawing(int width, int height) {
    this.width = width;
    this.height = height;
  }

  void line(double x1, double y1, double x2, double y2, double thickness, int colour) {
    strokes.add(new Stroke(new Line2D.Double(x1, y1, x2, y2), thickness, colour));
  }

  void dot(double x, double y, double diameter, int colour) {
    line(x, y, x, y, diameter, colour);
  }

  /** {@code anchor} is 0, 0.5 or 1 for text that starts, is centred or ends at x. */
  void text(String text, double x, double y, double anchor, int colour) {
    texts.add(new Text(text, x, y, anchor, colour));
  }

  String svg() {
    StringBuilder svg = new StringBuilder();
    svg.append(
        String.format(
            Locale.ROOT,
            """
            <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
            stroke-linecap="round" font-family="sans-serif" font-size="%3$d">
            <rect width="%1$d" height="%2$d" fill="white"/>
            """,
            width,
            height,
            TEXT_SIZE));
    for (Stroke s : strokes) {
      svg.append(
          String.format(
              Locale.ROOT,
              "<path d=\"M%.2f %.2fL%.2f %.2f\" stroke=\"#%06x\" stroke-width=\"%.2f\"/>%n",
              s.line.getX1(),
              s.line.getY1(),
              s.line.getX2(),
              s.line.getY2(),
              s.colour,
              s.width));
    }
    for (Text t : texts) {
      svg.append(
          String.format(
              Locale.ROOT,
              "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" fill=\"#%06x\">%s</text>%n",
              t.x,
              t.y,
              t.anchor == 0 ? "start" : t.anchor == 1 ? "end" : "middle",
              t.colour,
              XmlEscapers.xmlContentEscaper().escape(t.text)));
    }
    return svg.append("</svg>\n").toString();
  }

  byte[] png() throws IOException {
    BufferedImage image =
        new BufferedImage(OVERSAMPLING * width, OVERSAMPLING * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.scale(OVERSAMPLING, OVERSAMPLING);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, width, height);
    for (Stroke s : strokes) {
      pen.setColor(new Color(s.colour));
      pen.setStroke(
          new BasicStroke((float) s.width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      pen.draw(s.line);
    }
    pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, TEXT_SIZE));
    for (Text t : texts) {
      pen.setColor(new Color(t.colour));
      double left = t.x - t.anchor * pen.getFontMetrics().stringWidth(t.text);
      pen.drawString(t.text, (float) left, (float) t.y);
    }
    pen.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.setUseCache(false);
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }
}
