package org.monami.runtime.internal.film;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.function.IntToDoubleFunction;
import org.monami.api.fluid.Field;

/**
 * Turns a slice into pixels. A pixel stands for a square of cells, and is the mean along its
 * diagonal, which meets every row and column at a fraction of the cost. Each rank adds up its own
 * cells, and only the first gets the picture.
 */
final class SliceRasteriser {
  private final Field layout;
  private final Slice slice;
  private final int columns;
  private final int rows;
  private final int block;

  SliceRasteriser(Field layout, Slice slice, double mostPixels) {
    this.layout = layout;
    this.slice = slice;
    columns = layout.domain().axis(slice.across()).cells();
    rows = layout.domain().axis(slice.up()).cells();
    int side = 1;
    while ((double) Math.ceilDiv(columns, side) * Math.ceilDiv(rows, side) > mostPixels) {
      side++;
    }
    block = side;
  }

  /** Of a quantity by {@link Field#index}. All ranks call this together. */
  QuantisedImage picture(IntToDoubleFunction quantity) {
    int width = Math.ceilDiv(columns, block);
    float[] pixels = new float[width * Math.ceilDiv(rows, block)];
    for (byte[] bytes : layout.domain().ranks().gather(ownPart(quantity))) {
      ByteBuffer part = ByteBuffer.wrap(bytes);
      int left = part.getInt();
      int right = part.getInt();
      for (int y = part.getInt(); part.hasRemaining(); y++) {
        for (int x = left; x < right; x++) {
          pixels[y * width + x] += part.getFloat();
        }
      }
    }
    return new QuantisedImage(pixels, width, block);
  }

  /** The columns and the first row of the pixels that this rank has a share of, then its shares. */
  private byte[] ownPart(IntToDoubleFunction quantity) {
    int left = layout.from(slice.across()) / block;
    int right = Math.ceilDiv(layout.to(slice.across()), block);
    int bottom = layout.from(slice.up()) / block;
    boolean cut =
        slice.layer() >= layout.from(slice.normal()) && slice.layer() < layout.to(slice.normal());
    int top = cut ? Math.ceilDiv(layout.to(slice.up()), block) : bottom;
    byte[] bytes = new byte[3 * Integer.BYTES + Float.BYTES * (right - left) * (top - bottom)];
    FloatBuffer shares =
        ByteBuffer.wrap(bytes).putInt(left).putInt(right).putInt(bottom).asFloatBuffer();
    float[] row = new float[right - left];
    for (int y = bottom; y < top; y++) {
      sampleRow(quantity, left * block, y * block, row);
      shares.put(row);
    }
    return bytes;
  }

  /** Fills a row of pixels whose first has its corner at the cell (x, y) of the slice. */
  private void sampleRow(IntToDoubleFunction quantity, int x, int y, float[] row) {
    int right = layout.stride(slice.across());
    int up = layout.stride(slice.up());
    int start = layout.index(0, 0, 0) + slice.layer() * layout.stride(slice.normal()) + y * up;
    int fromX = layout.from(slice.across());
    int toX = layout.to(slice.across());
    int first = Math.max(0, layout.from(slice.up()) - y);
    int last = Math.min(block, layout.to(slice.up()) - y);
    int height = Math.min(block, rows - y);
    for (int pixel = 0, corner = x; pixel < row.length; pixel++, corner += block) {
      double sum = 0;
      for (int i = Math.max(first, fromX - corner); i < Math.min(last, toX - corner); i++) {
        sum += quantity.applyAsDouble(start + (corner + i) * right + i * up);
      }
      row[pixel] = (float) (sum / Math.min(height, columns - corner));
    }
  }
}
