package org.monami.runtime.internal.results;

import org.monami.api.Vec3;

/** One line of a CSV file: the time, and numbers that read back to the same bits. */
final class CsvRow {
  private final StringBuilder text = new StringBuilder();

  CsvRow(double time) {
    text.append(time);
  }

  CsvRow add(double... values) {
    for (double value : values) {
      text.append(',').append(value + 0.0); // Adding zero turns -0.0 into 0.0.
    }
    return this;
  }

  CsvRow add(Vec3 vector) {
    return add(vector.x(), vector.y(), vector.z());
  }

  CharSequence text() {
    return text;
  }
}
