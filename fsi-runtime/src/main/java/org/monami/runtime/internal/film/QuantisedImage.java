package org.monami.runtime.internal.film;

import java.io.ByteArrayOutputStream;
import java.util.Map;
import org.monami.runtime.internal.io.Json;

/**
 * One quantity over a plane, at a byte a pixel. A pixel's code is 127 d / (|d| + scale), where d is
 * the distance from the picture's mean: fine where most values lie, and with room for any peak.
 */
final class QuantisedImage {
  private static final int NOT_A_NUMBER = -128;

  private final int block;
  private final int width;
  private final int height;
  private final float[] pixels;
  private double centre;
  private double scale;
  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;

  /** From rows of pixels, the lowest first, each of which stands for {@code block} cells a side. */
  QuantisedImage(float[] pixels, int width, int block) {
    this.pixels = pixels;
    this.width = width;
    this.height = pixels.length / width;
    this.block = block;
    measure();
  }

  /**
   * Writes row by row from the bottom each code less the one below it, which compresses well.
   * Returns what is needed to read them.
   */
  Map<String, Object> write(ByteArrayOutputStream out) {
    byte[] below = new byte[width];
    byte[] differences = new byte[width];
    for (int row = 0; row < height; row++) {
      encodeRow(row * width, below, differences);
      out.writeBytes(differences);
    }
    Map<String, Object> header = Json.object("width", width, "height", height, "block", block);
    header.putAll(Json.object("centre", centre, "scale", scale, "low", low, "high", high));
    return header;
  }

  private void measure() {
    double sum = 0;
    double squares = 0;
    int count = 0;
    for (double pixel : pixels) {
      if (Double.isFinite(pixel)) {
        sum += pixel;
        squares += pixel * pixel;
        low = pixel < low ? pixel : low;
        high = pixel > high ? pixel : high;
        count++;
      }
    }
    centre = sum / Math.max(1, count);
    double deviation = Math.sqrt(Math.max(0, squares / Math.max(1, count) - centre * centre));
    scale = Math.max(2 * deviation, Math.max(1e-4 * Math.abs(centre), Float.MIN_NORMAL));
  }

  private void encodeRow(int first, byte[] below, byte[] differences) {
    for (int x = 0; x < width; x++) {
      double distance = pixels[first + x] - centre;
      double code = Math.rint(127 * distance / (Math.abs(distance) + scale));
      int whole = Double.isNaN(code) ? NOT_A_NUMBER : (int) code;
      differences[x] = (byte) (whole - below[x]);
      below[x] = (byte) whole;
    }
  }
}
