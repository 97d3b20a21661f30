package org.monami.projection.internal.grid;

import org.monami.api.Formula;
import org.monami.api.Workers;
import org.monami.api.fluid.Field;
import org.monami.projection.internal.simd.RowOps;

/** A formula at every place of a field. */
public final class VolumeFormula {
  private final Layout grid;
  private final FormulaTable table;

  /** The formula, given as {@code key} under {@code fluid}, at the places of {@code like}. */
  public VolumeFormula(Formula formula, String key, Layout grid, Field like) {
    this.grid = grid;
    int[] counts = {grid.cells(0), grid.cells(1), grid.cells(2)};
    FormulaTable.Coordinates places = (axis, i) -> like.coordinate(axis, like.from(axis) + i);
    table = new FormulaTable(formula, grid, counts, places, "fluid", key);
  }

  public void update(double t, Workers workers) {
    table.update(t, workers);
  }

  /** The value throughout a row, or zero if it varies along it. */
  public double uniformPart(int row, int layer) {
    return table.stride(0) == 0 ? table.values()[start(row, layer)] : 0;
  }

  /** Adds {@code weight} times what {@link #uniformPart} leaves out to a row of {@code target}. */
  public void addVaryingPart(double weight, Field target, int row, int layer) {
    if (table.stride(0) != 0) {
      int at = grid.start(target, row, layer);
      RowOps.add(target.data(), at, weight, table.values(), start(row, layer), grid.width());
    }
  }

  /**
   * Overwrites the cells of {@code target} with a formula at time zero. It goes by layers, since a
   * table of the whole volume would add to the run's peak of memory.
   */
  public static void fill(Field target, Formula formula, String key, Layout grid, Workers workers) {
    int[] counts = {grid.cells(0), grid.cells(1), grid.cells(2)};
    counts[grid.outer()] = 1;
    FormulaTable table = null;
    for (int layer = 0; layer < grid.layers(); layer++) {
      if (table == null || formula.uses("xyz".charAt(grid.outer()))) {
        int shift = layer;
        FormulaTable.Coordinates places =
            (axis, i) ->
                target.coordinate(axis, target.from(axis) + (axis == grid.outer() ? shift : i));
        table = new FormulaTable(formula, grid, counts, places, "fluid", key);
        table.update(0, workers);
      }
      for (int row = 0; row < grid.rows(); row++) {
        int at = grid.start(target, row, layer);
        for (int i = 0; i < grid.width(); i++) {
          target.data()[at + i] =
              table.values()[row * table.stride(grid.mid()) + i * table.stride(0)];
        }
      }
    }
  }

  private int start(int row, int layer) {
    return row * table.stride(grid.mid()) + layer * table.stride(grid.outer());
  }
}
