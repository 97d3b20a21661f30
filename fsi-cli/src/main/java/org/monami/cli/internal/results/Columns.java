package org.monami.cli.internal.results;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.monami.api.InputException;
import org.monami.cli.internal.analysis.History;

/** Reads a CSV file of a run back, in bounded memory. */
public final class Columns {
  private final Map<String, History> histories = new LinkedHashMap<>();

  /** Of the rows at the present time: an array has one for each copy. */
  private final double[] sums;

  private int rows;
  private double time;

  private Columns(String header) {
    Stream.of(header.split(",", -1))
        .skip(1)
        .filter(name -> !name.equals(CsvFile.INDEX))
        .forEach(name -> histories.put(name, new History()));
    sums = new double[histories.size()];
  }

  /**
   * The history of each column but the first, which is the time; none if there is no such file. Of
   * an array it is that of the mean over the copies.
   *
   * @param growing whether the file may be being written, so that its last line cannot be trusted
   */
  public static Map<String, History> read(Path file, boolean growing) throws IOException {
    if (!Files.isRegularFile(file)) {
      return new LinkedHashMap<>();
    }
    try (BufferedReader in = Files.newBufferedReader(file)) {
      String header = String.valueOf(in.readLine());
      Columns columns = new Columns(header);
      String line = in.readLine();
      while (line != null) {
        String next = in.readLine();
        if (next != null || !growing) {
          columns.add(line);
        }
        line = next;
      }
      if (!growing || !header.endsWith(CsvFile.INDEX)) {
        columns.closeStep();
      }
      return columns.histories;
    } catch (NumberFormatException e) {
      throw new InputException(file + " has been changed: " + e.getMessage());
    }
  }

  private void add(String line) {
    int end = line.indexOf(',');
    double t = number(line, 0, end);
    if (t != time) {
      closeStep();
      time = t;
    }
    for (int i = 0; i < sums.length; i++) {
      if (end < 0) {
        throw new NumberFormatException("the row at " + t + " lacks cells");
      }
      int start = end + 1;
      end = line.indexOf(',', start);
      sums[i] += number(line, start, end);
    }
    rows++;
  }

  private void closeStep() {
    if (rows > 0) {
      int column = 0;
      for (History history : histories.values()) {
        history.add(time, sums[column++] / rows);
      }
    }
    Arrays.fill(sums, 0);
    rows = 0;
  }

  /** Up to {@code end}, or the line's end if that is negative. The JDK's parser is slower. */
  private static double number(String line, int start, int end) {
    return JavaDoubleParser.parseDouble(line, start, (end < 0 ? line.length() : end) - start);
  }
}
