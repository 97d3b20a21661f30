package org.monami.testkit;

import java.util.function.ToDoubleFunction;
import org.monami.api.Vec3;
import org.monami.api.fluid.Field;

/** Measures fields against what they should hold. A value that is not a number gives NaN. */
final class FieldErrors {
  private FieldErrors() {}

  /** The largest difference between two fields, halos aside. */
  static double difference(Field one, Field other) {
    return largest(one, cell -> at(one, cell) - at(other, cell));
  }

  /** The largest difference from the whole field, in a slab and the layers on either side of it. */
  static double slabError(Field slab, Field whole) {
    int across = slab.domain().layerAxis();
    return largest(
        slab,
        cell -> {
          double error = 0;
          for (int shift = -1; shift <= 1; shift++) {
            int[] near = cell.clone();
            near[across] += shift;
            error += Math.abs(at(slab, near) - at(whole, near));
          }
          return error;
        });
  }

  /** The largest difference between a field and a formula. */
  static double deviation(Field field, ToDoubleFunction<Vec3> exact) {
    return largest(
        field, c -> at(field, c) - exact.applyAsDouble(field.position(c[0], c[1], c[2])));
  }

  /** The largest difference between a halo value and its periodic image. */
  static double haloError(Field field) {
    Field wrapped = new Field(field.domain(), field.faceAxis());
    System.arraycopy(field.data(), 0, wrapped.data(), 0, field.data().length);
    wrapped.wrapHalos();
    double worst = 0;
    for (int at = 0; at < field.data().length; at++) {
      worst = Math.max(worst, Math.abs(field.data()[at] - wrapped.data()[at]));
    }
    return worst;
  }

  static double largest(Field field, ToDoubleFunction<int[]> ofCell) {
    double[] worst = {0};
    field.forEachCell((i, j, k) ->
        worst[0] = Math.max(worst[0], Math.abs(ofCell.applyAsDouble(new int[] {i, j, k}))));
    return worst[0];
  }

  static double at(Field field, int[] cell) {
    return field.get(cell[0], cell[1], cell[2]);
  }
}
