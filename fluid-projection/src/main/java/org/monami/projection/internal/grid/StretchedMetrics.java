package org.monami.projection.internal.grid;

import static org.monami.projection.internal.simd.Simd.LANES;
import static org.monami.projection.internal.simd.Simd.START;

import org.monami.projection.internal.simd.Simd;

/**
 * The lengths of all {@link ControlVolume}s of one velocity component, on any grid. Directions are
 * counted from the component's own axis.
 *
 * <p>The table holds blocks of four vectors. Along x a block describes as many cells as there are
 * lanes; along y and z it describes one, in every lane. So one loop serves all components,
 * whichever of their directions x is.
 */
public final class StretchedMetrics {
  /** The place in a block of one over the volume's size, in 1/m. */
  public static final int BY_SIZE = 0;

  /** One over the distance to the value before. */
  public static final int BY_BELOW = LANES;

  /** One over the distance to the value after. */
  public static final int BY_ABOVE = 2 * LANES;

  /** In direction 0, the share of the volume that lies in the upper of its two cells. */
  public static final int UPPER_SHARE = 3 * LANES;

  private static final int BLOCK = 4 * LANES;

  private final int outer;
  private final int[] axes = new int[3];
  private final int[] starts = new int[3];
  private final double[] table;

  public StretchedMetrics(Layout grid, int component) {
    outer = grid.outer();
    int blocks = 0;
    for (int a = 0; a < 3; a++) {
      axes[a] = a < grid.dimensions() ? (component + a) % grid.dimensions() : 2;
      starts[a] = START + blocks * BLOCK;
      blocks += axes[a] == 0 ? Math.ceilDiv(grid.width(), LANES) : grid.cells(axes[a]);
    }
    table = Simd.buffer((long) blocks * BLOCK);
    for (int a = 0; a < 3; a++) {
      int axis = axes[a];
      int copies = axis == 0 ? 1 : LANES;
      for (int n = 0; n < grid.cells(axis) * copies; n++) {
        int i = n / copies;
        int at = starts[a] + n / LANES * BLOCK + n % LANES;
        table[at + BY_SIZE] = 1 / (a == 0 ? grid.gap(axis, i) : grid.size(axis, i));
        table[at + BY_BELOW] = 1 / (a == 0 ? grid.size(axis, i - 1) : grid.gap(axis, i));
        table[at + BY_ABOVE] = 1 / (a == 0 ? grid.size(axis, i) : grid.gap(axis, i + 1));
        table[at + UPPER_SHARE] = grid.size(axis, i) / (2 * grid.gap(axis, i));
      }
    }
  }

  /** The array itself. */
  public double[] table() {
    return table;
  }

  /** The place of the block for direction a at the start of a row. */
  public int block(int a, int row, int layer) {
    return starts[a] + BLOCK * (axes[a] == 0 ? 0 : axes[a] == outer ? layer : row);
  }

  /** How far that place moves with each vector of the row. */
  public int step(int a) {
    return axes[a] == 0 ? BLOCK : 0;
  }
}
