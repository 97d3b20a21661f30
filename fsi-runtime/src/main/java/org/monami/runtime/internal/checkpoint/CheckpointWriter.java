package org.monami.runtime.internal.checkpoint;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.monami.api.fluid.Field;
import org.monami.runtime.internal.io.AtomicFile;
import org.monami.runtime.internal.io.FileErrors;
import org.monami.runtime.internal.process.Ranks;

/**
 * Writes the format that docs/results.md describes. Each rank gives its own rows to the one file,
 * and the first all the rest.
 */
public final class CheckpointWriter {
  static final String MAGIC = "MONAMICP";
  static final int VERSION = 1;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final DataOutputStream out = new DataOutputStream(bytes);

  private CheckpointWriter() {}

  /**
   * All ranks call this together; the checkpoint is the first's. The file gets its name only once
   * it has been read back whole, and is on the disk when this returns.
   */
  public static void write(
      Path file, CheckpointHead checkpoint, Map<String, Field> fields, Ranks ranks)
      throws IOException {
    Path draft = file.resolveSibling(file.getFileName() + AtomicFile.UNFINISHED);
    byte[] head = ranks.first() ? head(checkpoint, fields.size()) : new byte[0];
    long headLength = Long.parseLong(ranks.fromFirst(() -> Integer.toString(head.length)));
    long length = headLength;
    for (Map.Entry<String, Field> field : fields.entrySet()) {
      length += label(field).length + new FieldRows(field.getValue()).bytes();
    }
    Checksum checksum = new Checksum(length);
    try {
      ranks.onFirst(() -> {
        Files.createDirectories(file.resolveSibling(""));
        Files.write(draft, new byte[0]);
      });
      try (FileChannel channel = open(draft, ranks)) {
        PartWriter parts = new PartWriter(channel, checksum, ranks);
        parts.put(0, head);
        writeFields(parts, headLength, fields, ranks.first());
        ranks.together(parts::finish);
        ranks.together(channel::close);
      }
      byte[] tail = ByteBuffer.allocate(Integer.BYTES).putInt(checksum.total(ranks.all())).array();
      ranks.onFirst(
          () -> Files.write(draft, tail, StandardOpenOption.APPEND, StandardOpenOption.SYNC));
      readBack(draft, ranks);
      ranks.onFirst(() -> {
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        // The folder of checkpoints may itself be new.
        syncFolder(file.toAbsolutePath().resolveSibling("."));
        syncFolder(file.toAbsolutePath().resolveSibling(".."));
      });
    } finally {
      if (ranks.first()) {
        Files.deleteIfExists(draft);
      }
    }
  }

  /** On all ranks or on none, since they exchange messages while they write. */
  private static FileChannel open(Path draft, Ranks ranks) throws IOException {
    List<FileChannel> opened = new ArrayList<>();
    try {
      ranks.together(() -> opened.add(FileChannel.open(draft, StandardOpenOption.WRITE)));
      return opened.getFirst();
    } catch (IOException e) {
      for (FileChannel channel : opened) {
        channel.close();
      }
      throw e;
    }
  }

  private static void readBack(Path draft, Ranks ranks) throws IOException {
    try {
      CheckpointReader.verify(draft, ranks);
    } catch (IOException e) {
      throw new IOException(
          "the new checkpoint does not read back as written (%s); the earlier ones are kept"
              .formatted(FileErrors.reason(e)),
          e);
    }
  }

  /** Without this a crash may lose a file's new name, yet keep the removal of an older file. */
  private static void syncFolder(Path folder) {
    try (FileChannel entries = FileChannel.open(folder)) {
      entries.force(true);
    } catch (IOException _) {
      // Windows and some network file systems cannot synchronise a folder.
    }
  }

  private static void writeFields(
      PartWriter parts, long start, Map<String, Field> fields, boolean withLabels)
      throws IOException {
    long position = start;
    for (Map.Entry<String, Field> field : fields.entrySet()) {
      byte[] label = label(field);
      if (withLabels) {
        parts.put(position, label);
      }
      long firstRow = position + label.length;
      FieldRows rows = new FieldRows(field.getValue());
      byte[] row = new byte[rows.rowBytes()];
      DoubleBuffer numbers = ByteBuffer.wrap(row).asDoubleBuffer();
      rows.forEachOwned((index, offset) -> {
        numbers.put(0, rows.field().data(), index, rows.extent(0));
        parts.put(firstRow + offset, row);
      });
      position = firstRow + rows.bytes();
    }
  }

  /** All before the first field. */
  private static byte[] head(CheckpointHead checkpoint, int fields) throws IOException {
    CheckpointWriter writer = new CheckpointWriter();
    writer.out.write(MAGIC.getBytes(US_ASCII));
    writer.out.writeInt(VERSION);
    writer.section(checkpoint.fingerprint(), writer::text);
    writer.section(checkpoint.marks(), writer.out::writeLong);
    writer.section(checkpoint.state(), writer::array);
    writer.out.writeInt(fields);
    return writer.bytes.toByteArray();
  }

  /** A field's name and extents. */
  private static byte[] label(Map.Entry<String, Field> field) throws IOException {
    CheckpointWriter writer = new CheckpointWriter();
    writer.text(field.getKey());
    for (int axis = 0; axis < 3; axis++) {
      writer.out.writeInt(new FieldRows(field.getValue()).extent(axis));
    }
    return writer.bytes.toByteArray();
  }

  private interface ValueWriter<T> {
    void write(T value) throws IOException;
  }

  private <T> void section(Map<String, T> entries, ValueWriter<T> values) throws IOException {
    out.writeInt(entries.size());
    for (Map.Entry<String, T> entry : entries.entrySet()) {
      text(entry.getKey());
      values.write(entry.getValue());
    }
  }

  private void text(String text) throws IOException {
    byte[] encoded = text.getBytes(UTF_8);
    out.writeInt(encoded.length);
    out.write(encoded);
  }

  private void array(double[] values) throws IOException {
    out.writeInt(values.length);
    for (double value : values) {
      out.writeLong(Double.doubleToRawLongBits(value));
    }
  }
}
