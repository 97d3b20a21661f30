package org.monami.projection.internal.boundary;

import java.util.Arrays;
import org.monami.api.fluid.Field;
import org.monami.projection.internal.grid.Layout;
import org.monami.projection.internal.simd.Simd;

/**
 * Sets what surrounds this rank's cells in one kind of field: by the sides, or from other ranks.
 */
public final class Halo {
  private final Layout grid;

  /** At 2·axis for the lower side and 2·axis + 1 for the upper. */
  private final Condition[] conditions;

  Halo(Layout grid, Condition[] conditions) {
    this.grid = grid;
    this.conditions = conditions;
  }

  /** Sets the halos and boundary faces within one layer, and clears what vector loops overran. */
  public void fillLayer(Field field, int layer) {
    int overrun = Simd.roundUp(grid.width(), Simd.LANES);
    for (int row = 0; row < grid.rows() && overrun > grid.width() + 1; row++) {
      int start = grid.start(field, row, layer);
      Arrays.fill(field.data(), start + grid.width() + 1, start + overrun, 0);
    }
    fillSides(field, 0, layer);
    if (!grid.planar()) {
      fillSides(field, grid.mid(), layer);
    }
  }

  /** Sets one layer's part of the two sides normal to {@code axis}, which is not the outer one. */
  public void fillSides(Field field, int axis, int layer) {
    conditions[2 * axis].apply(field.data(), layer);
    conditions[2 * axis + 1].apply(field.data(), layer);
  }

  /** Sets the halos and boundary faces below the first layer and above the last, on all ranks. */
  public void fillEnds(Field field) {
    fillCaps(field);
    exchange(field);
  }

  /** As {@link #fillEnds}, but without fetching the last layer of the rank below. */
  public void fillTop(Field field) {
    fillCaps(field);
    pass(field, 0, grid.rankBelow(), grid.layers(), grid.rankAbove());
  }

  private void fillCaps(Field field) {
    for (int end = 0; end < 2; end++) {
      Condition condition = conditions[2 * grid.outer() + end];
      for (int line = 0, lines = condition.side().lines(); line < lines; line++) {
        condition.apply(field.data(), line);
      }
    }
  }

  /** Fetches the layers next to this rank's from its neighbours, and leaves the sides alone. */
  public void exchange(Field field) {
    pass(field, 0, grid.rankBelow(), grid.layers(), grid.rankAbove());
    pass(field, grid.layers() - 1, grid.rankAbove(), -1, grid.rankBelow());
  }

  /**
   * Corrects one layer's part of the normal velocity on a side by the gradient of a potential that
   * is zero there. Its rows in that layer start at {@code first} in {@code phi}.
   */
  void correctFaces(Field normal, DomainSide side, int layer, double[] phi, int first, int pitch) {
    Condition condition = conditions[side.index()];
    int last = side.upper() ? grid.cells(side.axis()) - 1 : 0;
    if (side.axis() == 0) {
      condition.subtractGradient(phi, first + last, pitch, layer);
    } else if (side.axis() != grid.outer()) {
      condition.subtractGradient(phi, first + last * pitch, 1, layer);
      refreshMargins(normal, side, layer, layer + 1);
    } else if (layer == last && side.lines() > 0) {
      for (int row = 0; row < grid.rows(); row++) {
        condition.subtractGradient(phi, first + row * pitch, 1, side.lineMargin() + row);
      }
      refreshMargins(normal, side, 0, side.lines());
    }
  }

  /**
   * Sets the halo points of some lines of faces as the earlier sides ask. Those sides do not reach
   * the faces of an upper side, so their values for the cells next to it are used.
   */
  private void refreshMargins(Field normal, DomainSide side, int fromLine, int toLine) {
    double[] u = normal.data();
    Condition condition = conditions[side.index()];
    int last = side.upper() ? grid.cells(side.axis()) - 1 : 0;
    int shift = side.upper() ? normal.stride(side.axis()) : 0;
    for (int line = fromLine; line < toLine; line++) {
      condition.apply(u, line);
    }
    boolean cap = side.axis() == grid.outer();
    for (int end = 0; end < 2; end++) {
      conditions[end].applyShifted(
          u, cap ? last : fromLine, cap ? 0 : last, cap ? grid.rows() : last + 1, shift);
    }
    for (int end = 0; end < 2 && cap && !grid.planar(); end++) {
      conditions[2 * grid.mid() + end].applyShifted(u, last, 0, grid.width() + 2, shift);
    }
    for (int line = fromLine; line < toLine; line++) {
      condition.convect(u, line, 0);
    }
  }

  Condition condition(int side) {
    return conditions[side];
  }

  /** Sends a layer to one rank and receives a halo from another. Each is one run of memory. */
  private void pass(Field field, int layer, int to, int halo, int from) {
    if (grid.shared()) {
      int row = grid.planar() ? 0 : -1;
      int sent = grid.start(field, row, layer) - 1;
      int received = grid.start(field, row, halo) - 1;
      int count = field.stride(grid.outer());
      grid.ranks().exchange(field.data(), sent, to, field.data(), received, from, count);
    }
  }
}
