package org.monami.runtime.internal.checkpoint;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.monami.api.Communicator;
import org.monami.api.InputException;
import org.monami.api.fluid.Field;
import org.monami.runtime.internal.process.Ranks;

/**
 * Reads a checkpoint file, of whose fields each rank takes only its own rows. Any damage is an
 * {@link IOException}.
 */
public final class CheckpointReader {
  private static final int FRAME = CheckpointWriter.MAGIC.length() + 2 * Integer.BYTES;
  private static final int BLOCK = 1 << 16;

  private final FileChannel file;
  private final long size;

  /** A part of the file, and where its end is in the file. */
  private ByteBuffer window = ByteBuffer.allocate(BLOCK).limit(0);

  private long windowEnd;

  private CheckpointReader(FileChannel file) throws IOException {
    this.file = file;
    this.size = file.size();
  }

  /** Verifies the whole file, and reads all but its fields. All ranks call this together. */
  public static CheckpointHead read(Path file, Ranks ranks) throws IOException {
    Checksum checksum = ranks.each(() -> reading(file, reader -> reader.sumShare(ranks.all())));
    int found = checksum.total(ranks.all());
    return ranks.each(() ->
        reading(
            file,
            reader -> {
              reader.seek(reader.size - Integer.BYTES);
              if (reader.integer() != found) {
                throw new IOException("its checksum is wrong");
              }
              return reader.head(file);
            }));
  }

  /** Fills {@code fields} from a file that has been {@linkplain #read read}. */
  public static void readFields(Path file, Map<String, Field> fields) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      CheckpointReader reader = new CheckpointReader(channel);
      reader.head(file);
      Set<String> missing = new HashSet<>(fields.keySet());
      for (int left = reader.count(1); left > 0; left--) {
        String name = reader.text();
        Field field = fields.get(name);
        if (field == null) {
          throw new IOException("it holds a field that the solver lacks");
        }
        reader.fill(field);
        missing.remove(name);
      }
      if (!missing.isEmpty()) {
        throw new IOException("it lacks the fields " + missing);
      }
    }
  }

  private interface ValueReader<T> {
    T read(CheckpointReader reader) throws IOException;
  }

  private static <T> T reading(Path file, ValueReader<T> value) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      return value.read(new CheckpointReader(channel));
    }
  }

  /** The checksum of this rank's equal share of the bytes. */
  private Checksum sumShare(Communicator ranks) throws IOException {
    if (size < FRAME) {
      throw new IOException("it is cut short");
    }
    long length = size - Integer.BYTES;
    long end = length * (ranks.rank() + 1) / ranks.size();
    Checksum checksum = new Checksum(length);
    for (long at = length * ranks.rank() / ranks.size(); at < end; at += BLOCK) {
      seek(at);
      checksum.add(next((int) Math.min(BLOCK, end - at)), at);
    }
    return checksum;
  }

  private CheckpointHead head(Path path) throws IOException {
    seek(0);
    String magic = US_ASCII.decode(next(CheckpointWriter.MAGIC.length())).toString();
    if (!magic.equals(CheckpointWriter.MAGIC)) {
      throw new IOException("it is no checkpoint");
    }
    int version = integer();
    if (version != CheckpointWriter.VERSION) {
      throw new InputException(path + " has format " + version + "; a later Monami must read it");
    }
    return new CheckpointHead(
        section(CheckpointReader::text),
        section(_ -> next(Long.BYTES).getLong()),
        section(CheckpointReader::array));
  }

  private <T> Map<String, T> section(ValueReader<T> values) throws IOException {
    Map<String, T> entries = new LinkedHashMap<>();
    for (int left = count(Integer.BYTES); left > 0; left--) {
      entries.put(text(), values.read(this));
    }
    return entries;
  }

  /** A number of items, which must fit into the file. */
  private int count(int bytesEach) throws IOException {
    int count = integer();
    if (count < 0 || (long) count * bytesEach > Math.min(size, Integer.MAX_VALUE)) {
      throw new IOException("a length in it is out of range");
    }
    return count;
  }

  private int integer() throws IOException {
    return next(Integer.BYTES).getInt();
  }

  private String text() throws IOException {
    return UTF_8.decode(next(count(1))).toString();
  }

  private double[] array() throws IOException {
    double[] values = new double[count(Double.BYTES)];
    next(Double.BYTES * values.length).asDoubleBuffer().get(values);
    return values;
  }

  private void fill(Field field) throws IOException {
    FieldRows rows = new FieldRows(field);
    for (int axis = 0; axis < 3; axis++) {
      if (integer() != rows.extent(axis)) {
        throw new IOException("it holds a field of another size");
      }
    }
    long firstRow = position();
    rows.forEachHeld((index, offset) -> {
      seek(firstRow + offset);
      next(rows.rowBytes()).asDoubleBuffer().get(field.data(), index, rows.extent(0));
    });
    seek(firstRow + rows.bytes());
  }

  private long position() {
    return windowEnd - window.remaining();
  }

  private void seek(long position) {
    if (position != position()) {
      window.limit(0);
      windowEnd = position;
    }
  }

  /** The next so many bytes, good until the next call. */
  private ByteBuffer next(int bytes) throws IOException {
    if (bytes > window.remaining()) {
      windowEnd = position();
      window = bytes > window.capacity() ? ByteBuffer.allocate(bytes) : window.clear();
      while (window.position() < bytes) {
        int read = file.read(window, windowEnd);
        if (read < 0) {
          throw new IOException("it is cut short");
        }
        windowEnd += read;
      }
      window.flip();
    }
    window.position(window.position() + bytes);
    return window.slice(window.position() - bytes, bytes);
  }
}
