package org.monami.runtime.internal.checkpoint;

import java.io.IOException;
import org.monami.api.fluid.Field;

/** A field with its halo as rows along x, as a file has it, whatever the slabs and the padding. */
record FieldRows(Field field) {
  /** What to do with one row. */
  @FunctionalInterface
  interface Visitor {
    /**
     * It starts at this index of the field's array, and so many bytes after the file's first row.
     */
    void visit(int index, long offset) throws IOException;
  }

  int extent(int axis) {
    return field.domain().axis(axis).cells() + 2 * halo(axis);
  }

  int rowBytes() {
    return Double.BYTES * extent(0);
  }

  /** Of the whole field. */
  long bytes() {
    return (long) rowBytes() * extent(1) * extent(2);
  }

  /** Those of this rank's slab and its halo. */
  void forEachHeld(Visitor visitor) throws IOException {
    visit(true, visitor);
  }

  /** Without the halo rows that are another rank's cells, so that all ranks visit each row once. */
  void forEachOwned(Visitor visitor) throws IOException {
    visit(false, visitor);
  }

  private void visit(boolean shared, Visitor visitor) throws IOException {
    for (int k = from(2, shared); k < to(2, shared); k++) {
      for (int j = from(1, shared); j < to(1, shared); j++) {
        long row = (long) (k + halo(2)) * extent(1) + j + 1;
        visitor.visit(field.index(-1, j, k), row * rowBytes());
      }
    }
  }

  private int from(int axis, boolean shared) {
    return field.from(axis) - (shared || field.from(axis) == 0 ? halo(axis) : 0);
  }

  private int to(int axis, boolean shared) {
    boolean last = field.to(axis) == field.domain().axis(axis).cells();
    return field.to(axis) + (shared || last ? halo(axis) : 0);
  }

  private int halo(int axis) {
    return axis < field.domain().dimensions() ? 1 : 0;
  }
}
