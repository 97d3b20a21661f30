package org.monami.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monami.api.InputException;
import org.monami.api.internal.Spelling;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.JsonValue;
import org.monami.runtime.internal.results.CsvReader;
import org.monami.runtime.internal.results.SummaryFile;

/**
 * A result folder of this or an earlier version, to be read. The run may still be going on. All is
 * in SI units, and under the names that the manual's page on results gives.
 */
public final class Results {
  private final Path folder;
  private final JsonValue summary;

  private Results(Path folder, JsonValue summary) {
    this.folder = folder;
    this.summary = summary;
  }

  /**
   * Reads the summary now, and each table when it is asked for.
   *
   * @throws InputException if the folder holds no run
   */
  public static Results read(Path folder) throws IOException {
    if (!Files.isRegularFile(folder.resolve(ResultFiles.SUMMARY))) {
      throw new InputException(folder + " holds no results of a run");
    }
    return new Results(folder, SummaryFile.read(folder));
  }

  /** A copy of summary.json, made of maps, lists, strings, flags, longs, doubles and nulls. */
  public Map<String, @Nullable Object> summary() {
    return summary.toMap();
  }

  /**
   * One number of the summary, such as {@code figure("structures", "flap", "y", "amplitude")}. It
   * is NaN where the run gave no finite number.
   *
   * @throws InputException if there is no number under these keys
   */
  public double figure(String... keys) {
    String name = String.join(".", keys);
    JsonValue part = summary;
    for (String key : keys) {
      List<String> known = part.keys();
      part =
          part.child(key)
              .orElseThrow(() ->
                  new InputException("the results have no $" + name + Spelling.hint(key, known)));
    }
    if (!part.isNumber()) {
      throw new InputException("$" + name + " is not a number");
    }
    return part.number();
  }

  /** The {@linkplain #table table} of a structure: its motion and its load after each step. */
  public Map<String, double[]> structure(String name) throws IOException {
    return table(ResultFiles.structure(name));
  }

  /**
   * The {@linkplain #table table} of a structure's orientation, powers, energies and own
   * quantities.
   */
  public Map<String, double[]> quantities(String structure) throws IOException {
    return table(ResultFiles.quantities(structure));
  }

  /** The {@linkplain #table table} of a joint: its angle, load and power after each step. */
  public Map<String, double[]> joint(String name) throws IOException {
    return table(ResultFiles.joint(name));
  }

  /** The {@linkplain #table table} of a probe: the velocity and the pressure after each step. */
  public Map<String, double[]> probe(String name) throws IOException {
    return table(ResultFiles.probe(name));
  }

  /**
   * All columns of a CSV file, in their order and to the last bit. An array of structures has a row
   * for each copy at each time. A last row that is still being written is left out.
   *
   * @param file its path within the folder, such as {@code fluid.csv}
   * @throws InputException if there is no such file, or it is not a table of numbers
   */
  public Map<String, double[]> table(String file) throws IOException {
    if (!Files.isRegularFile(folder.resolve(file))) {
      throw new InputException("the results have no file " + file);
    }
    return CsvReader.columns(folder.resolve(file));
  }
}
