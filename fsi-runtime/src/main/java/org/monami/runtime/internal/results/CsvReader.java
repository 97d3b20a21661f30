package org.monami.runtime.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.monami.api.InputException;
import org.monami.runtime.internal.analysis.History;
import org.monami.runtime.internal.folder.ResultFiles;

/** Reads a run's CSV files back, also while they grow. */
public final class CsvReader {
  private CsvReader() {}

  /** All values of each column. */
  public static Map<String, double[]> columns(Path file) throws IOException {
    List<String> names = header(file);
    List<DoubleStream.Builder> values = names.stream().map(_ -> DoubleStream.builder()).toList();
    forEachRow(
        file,
        names.size(),
        row -> IntStream.range(0, row.length).forEach(i -> values.get(i).add(row[i])));
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      columns.put(names.get(i), values.get(i).build().toArray());
    }
    return columns;
  }

  /**
   * The history of each column but the first, which is the time, in bounded memory; none if there
   * is no such file. Of an array it is that of the mean over the copies.
   *
   * @param name the file's path in the result folder, as {@link ResultFiles} gives it
   * @param growing whether the file may be being written, so that its last time may lack copies
   */
  public static Map<String, History> histories(Path folder, String name, boolean growing)
      throws IOException {
    Path file = folder.resolve(name);
    Map<String, History> histories = new LinkedHashMap<>();
    if (Files.isRegularFile(file)) {
      List<String> names = header(file);
      names.stream()
          .skip(1)
          .filter(column -> !column.equals(CsvFile.INDEX))
          .forEach(column -> histories.put(column, new History(isStepMean(name, column))));
      MeanOverCopies mean = new MeanOverCopies(List.copyOf(histories.values()));
      forEachRow(file, names.size(), mean::add);
      if (!growing || !names.contains(CsvFile.INDEX)) {
        mean.endTime();
      }
    }
    return histories;
  }

  /**
   * Forces and powers are, but not those of a joint. In a group's power those of its joints
   * prevail.
   */
  private static boolean isStepMean(String file, String column) {
    return switch (file.split("/", 2)[0]) {
      case ResultFiles.JOINTS -> false;
      case ResultFiles.GROUPS -> column.matches("f[xyz]|contact_.|power_fluid");
      default -> column.matches("[fma][xyz]|contact_.|power_(in|fluid|damping)");
    };
  }

  private static List<String> header(Path file) throws IOException {
    try (BufferedReader in = Files.newBufferedReader(file)) {
      String line = in.readLine();
      return line == null ? List.of() : List.of(line.split(",", -1));
    }
  }

  /** The array is reused for each row. */
  private static void forEachRow(Path file, int columns, Consumer<double[]> action)
      throws IOException {
    double[] row = new double[columns];
    long left = Files.size(file);
    try (BufferedReader in = Files.newBufferedReader(file)) {
      left -= String.valueOf(in.readLine()).getBytes(UTF_8).length + 1;
      // Rows are ASCII, so one that reaches past the size lacked its line end at that moment.
      for (String line = in.readLine();
          line != null && line.length() < left;
          line = in.readLine()) {
        left -= line.length() + 1;
        parse(line, row);
        action.accept(row);
      }
    } catch (NumberFormatException e) {
      throw new InputException(
          file + " has been changed, or is not a table of numbers: " + e.getMessage());
    }
  }

  /** The JDK's parser of numbers is slower. */
  private static void parse(String line, double[] row) {
    for (int i = 0, start = 0; i < row.length; i++) {
      int comma = line.indexOf(',', start);
      if ((comma < 0) != (i == row.length - 1)) {
        throw new NumberFormatException("a row has too few or too many cells");
      }
      int end = comma < 0 ? line.length() : comma;
      row[i] = JavaDoubleParser.parseDouble(line, start, end - start);
      start = end + 1;
    }
  }

  /** Averages the rows that have the same time. */
  private static final class MeanOverCopies {
    private final List<History> histories;
    private final double[] sums;
    private int rows;
    private double time;

    MeanOverCopies(List<History> histories) {
      this.histories = histories;
      sums = new double[histories.size()];
    }

    void add(double[] row) {
      if (row[0] != time) {
        endTime();
        time = row[0];
      }
      Arrays.setAll(sums, i -> sums[i] + row[i + 1]);
      rows++;
    }

    void endTime() {
      for (int i = 0; i < sums.length && rows > 0; i++) {
        histories.get(i).add(time, sums[i] / rows);
      }
      Arrays.fill(sums, 0);
      rows = 0;
    }
  }
}
