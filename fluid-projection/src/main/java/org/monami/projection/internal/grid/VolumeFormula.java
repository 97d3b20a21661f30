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

  /** Overwrites the cells of {@code target}. */
  public void copyTo(Field target) {
    for (int layer = 0; layer < grid.layers(); layer++) {
      for (int row = 0; row < grid.rows(); row++) {
        int at = grid.start(target, row, layer);
        for (int i = 0; i < grid.width(); i++) {
          target.data()[at + i] = table.values()[start(row, layer) + i * table.stride(0)];
        }
      }
    }
  }

  private int start(int row, int layer) {
    return row * table.stride(grid.mid()) + layer * table.stride(grid.outer());
  }
}
