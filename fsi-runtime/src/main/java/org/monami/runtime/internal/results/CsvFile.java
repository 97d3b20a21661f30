package org.monami.runtime.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.monami.api.InputException;
import org.monami.api.Vec3;

/**
 * A table that grows by whole rows. It is open only while it writes, since a case may have more
 * structures than a process may have open files.
 */
public final class CsvFile {
  /** The last column of an array's files: the number of the copy. */
  static final String INDEX = "index";

  private static final int BUFFER = 1 << 15;

  private final Path file;
  private final String name;
  private final String header;
  private final boolean indexed;
  private final StringBuilder pending = new StringBuilder();
  private long length;

  /**
   * The file {@code name} in {@code folder}; nothing is written yet. Its first column is the time.
   *
   * @param indexed whether it is an array's, and so has the column {@link #INDEX} too
   */
  CsvFile(Path folder, String name, List<String> columns, boolean indexed) {
    this.file = folder.resolve(name);
    this.name = name;
    this.indexed = indexed;
    List<String> names = new ArrayList<>(columns);
    names.addFirst("t");
    names.addAll(indexed ? List.of(INDEX) : List.of());
    this.header = line(names);
  }

  /** Text cells that stay text in a spreadsheet, with the line's end. */
  public static String line(List<String> cells) {
    return cells.stream().map(CsvFile::cell).collect(Collectors.joining(",", "", "\n"));
  }

  /** Appends cells that read back to the same bits, except that -0.0 becomes 0.0. */
  public static StringBuilder appendNumbers(StringBuilder text, double[] values) {
    for (int i = 0; i < values.length; i++) {
      text.append(i > 0 ? "," : "").append(values[i] + 0.0);
    }
    return text;
  }

  /** The x, y and z of each vector in turn. */
  public static double[] components(Vec3... vectors) {
    double[] values = new double[3 * vectors.length];
    Arrays.setAll(values, i -> vectors[i / 3].get(i % 3));
    return values;
  }

  private static String cell(String text) {
    boolean formula = text.matches("(?s)[-+=@\t\r].*") && !text.matches("[-+][\\d.eE+-]+");
    String safe = formula ? "'" + text : text;
    return safe.matches("[^,\"\r\n]*") ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }

  /** Goes on from the length in {@code marks}, or else starts with the header. Writes nothing. */
  void open(Map<String, Long> marks) throws IOException {
    length = marks.getOrDefault(name, 0L);
    if (length < 0 || length > (Files.exists(file) ? Files.size(file) : 0)) {
      throw new InputException(
          file
              + " has lost rows since the checkpoint; put it back, or start anew with --overwrite");
    }
    if (length == 0) {
      pending.append(header);
    } else {
      requireSameColumns();
    }
  }

  /** The order of a case's inputs may have changed, or the quantities of a plug-in. */
  private void requireSameColumns() throws IOException {
    byte[] own = header.getBytes(UTF_8);
    if (!Arrays.equals(MoreFiles.asByteSource(file).slice(0, own.length).read(), own)) {
      throw new InputException(
          "%s has other columns than this run would add, which are %s; undo that change, or start anew with --overwrite"
              .formatted(file, header.strip()));
    }
  }

  /** Only an array's file shows the {@code index}. */
  void add(double time, double[] values, int index) throws IOException {
    appendNumbers(pending.append(time).append(values.length > 0 ? "," : ""), values);
    if (indexed) {
      pending.append(',').append(index);
    }
    pending.append('\n');
    if (pending.length() > BUFFER) {
      flush(false);
    }
  }

  /** Writes all rows to the disk itself, and notes the length. */
  void mark(Map<String, Long> marks) throws IOException {
    flush(true);
    marks.put(name, length);
  }

  /**
   * Writes the waiting rows, and cuts off whatever follows: older rows, or half of a failed one.
   */
  void flush(boolean toDisk) throws IOException {
    if (length == 0) {
      Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
    }
    ByteBuffer bytes = ByteBuffer.wrap(pending.toString().getBytes(UTF_8));
    try (FileChannel channel = FileChannel.open(file, CREATE, WRITE)) {
      try {
        channel.position(length);
        while (bytes.hasRemaining()) {
          channel.write(bytes);
        }
        length += bytes.limit();
        pending.setLength(0);
      } finally {
        channel.truncate(length);
      }
      if (toDisk) {
        channel.force(false);
      }
    }
  }
}
