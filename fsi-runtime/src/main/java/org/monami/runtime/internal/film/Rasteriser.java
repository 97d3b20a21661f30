package org.monami.runtime.internal.film;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.monami.api.Workers;
import org.monami.api.fluid.Field;

/**
 * Samples a box of cells into pixels, each of which stands for a block of cells. Each rank adds up
 * its own cells, and only the first gets the sums.
 */
final class Rasteriser {
  private static final int CORNERS = 6;

  private final Field layout;
  private final int[] from;
  private final int[] to;
  private final int[] block = {1, 1, 1};

  /** The cells of a block whose mean is its pixel, as offsets from its corner. */
  private final List<int[]> samples = new ArrayList<>();

  private Rasteriser(Field layout) {
    this.layout = layout;
    from = new int[3];
    to = IntStream.range(0, 3).map(axis -> layout.domain().axis(axis).cells()).toArray();
  }

  /**
   * With square blocks, sampled along their diagonal. That meets every row and column at a fraction
   * of the cost.
   */
  static Rasteriser ofSlice(Field layout, Slice slice, double mostPixels) {
    Rasteriser plane = new Rasteriser(layout);
    plane.from[slice.normal()] = slice.layer();
    plane.to[slice.normal()] = slice.layer() + 1;
    while (plane.pixels() > mostPixels) {
      plane.block[slice.across()]++;
      plane.block[slice.up()]++;
    }
    for (int n = 0; n < plane.block(slice.up()); n++) {
      int[] offset = {n, n, n};
      offset[slice.normal()] = 0;
      plane.samples.add(offset);
    }
    return plane;
  }

  /** The whole grid, with blocks that are nearly cubes, sampled at up to eight cells. */
  static Rasteriser ofVolume(Field layout, double mostPixels) {
    Rasteriser volume = new Rasteriser(layout);
    for (int axis = 0; volume.pixels() > mostPixels; axis = (axis + 1) % 3) {
      volume.block[axis]++;
    }
    List<Set<Integer>> quarters =
        Arrays.stream(volume.block)
            .<Set<Integer>>mapToObj(side -> ImmutableSet.of(side / 4, 3 * side / 4))
            .toList();
    Sets.cartesianProduct(quarters).forEach(offset -> volume.samples.add(Ints.toArray(offset)));
    return volume;
  }

  /** The cells of a block along an axis. */
  int block(int axis) {
    return block[axis];
  }

  /** The pixels along an axis. */
  int size(int axis) {
    return Math.ceilDiv(to[axis] - from[axis], block[axis]);
  }

  /** Of a quantity by {@link Field#index}, with x running fastest. All ranks call this together. */
  float[] sample(IntToDoubleFunction quantity, Workers workers) {
    float[] pixels = new float[(int) pixels()];
    for (byte[] bytes : layout.domain().ranks().gather(ownPart(quantity, workers))) {
      ByteBuffer part = ByteBuffer.wrap(bytes);
      int[] box = IntStream.range(0, CORNERS).map(_ -> part.getInt()).toArray();
      for (int z = box[2]; z < box[5]; z++) {
        for (int y = box[1]; y < box[4]; y++) {
          int row = (z * size(1) + y) * size(0);
          for (int x = box[0]; x < box[3]; x++) {
            pixels[row + x] += part.getFloat();
          }
        }
      }
    }
    return pixels;
  }

  private long pixels() {
    return (long) size(0) * size(1) * size(2);
  }

  /** The two corners of the box of pixels that this rank has a share of, and then its shares. */
  private byte[] ownPart(IntToDoubleFunction quantity, Workers workers) {
    int[] box = new int[CORNERS];
    for (int axis = 0; axis < 3; axis++) {
      int first = Math.clamp(layout.from(axis), from[axis], to[axis]) - from[axis];
      int last = Math.clamp(layout.to(axis), from[axis], to[axis]) - from[axis];
      box[axis] = first / block[axis];
      box[axis + 3] = first < last ? Math.ceilDiv(last, block[axis]) : box[axis];
    }
    int width = box[3] - box[0];
    int height = box[4] - box[1];
    int rows = height * (box[5] - box[2]);
    float[] shares = new float[width * rows];
    workers.split(
        rows,
        (_, first, last) -> {
          for (int row = first; row < last; row++) {
            for (int[] offset : samples) {
              int j = cell(1, box[1] + row % height, offset);
              int k = cell(2, box[2] + row / height, offset);
              if (owns(1, j) && owns(2, k)) {
                for (int x = 0; x < width; x++) {
                  int i = cell(0, box[0] + x, offset);
                  double value = owns(0, i) ? quantity.applyAsDouble(layout.index(i, j, k)) : 0;
                  shares[row * width + x] += (float) (value / samples.size());
                }
              }
            }
          }
        });
    ByteBuffer part = ByteBuffer.allocate(Integer.BYTES * CORNERS + Float.BYTES * shares.length);
    Arrays.stream(box).forEach(part::putInt);
    part.asFloatBuffer().put(shares);
    return part.array();
  }

  /** The last block may reach beyond the grid. */
  private int cell(int axis, int pixel, int[] offset) {
    return Math.min(from[axis] + pixel * block[axis] + offset[axis], to[axis] - 1);
  }

  private boolean owns(int axis, int cell) {
    return cell >= layout.from(axis) && cell < layout.to(axis);
  }
}
