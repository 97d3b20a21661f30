package org.monami.runtime.internal.checkpoint;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.CountingInputStream;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.monami.api.Communicator;
import org.monami.api.InputException;
import org.monami.api.fluid.Field;
import org.monami.runtime.internal.process.Ranks;

/**
 * Reads a checkpoint file, of whose fields each rank takes only its own rows. Any damage is an
 * {@link IOException}.
 */
public final class CheckpointReader {
  private static final int SHORTEST = CheckpointWriter.MAGIC.length() + 2 * Integer.BYTES;
  private static final int BLOCK = 1 << 16;

  private final CountingInputStream counter;
  private final DataInputStream in;
  private final long size;

  private interface ValueReader<T> {
    T read(CheckpointReader reader) throws IOException;
  }

  private CheckpointReader(InputStream file, long size) {
    this.counter = new CountingInputStream(new BufferedInputStream(file, BLOCK));
    this.in = new DataInputStream(counter);
    this.size = size;
  }

  /** Verifies the whole file, and reads all but its fields. All ranks call this together. */
  public static CheckpointHead read(Path file, Ranks ranks) throws IOException {
    verify(file, ranks);
    return ranks.each(() -> reading(file, reader -> reader.head(file)));
  }

  /** Each rank reads an equal share, and all throw if the checksum is wrong. */
  static void verify(Path file, Ranks ranks) throws IOException {
    Checksum share = ranks.each(() -> reading(file, reader -> reader.sumShare(ranks.all())));
    int found = share.total(ranks.all());
    ranks.together(() -> {
      if (reading(file, reader -> reader.skipTo(reader.size - Integer.BYTES).readInt()) != found) {
        throw new IOException("its checksum is wrong");
      }
    });
  }

  /**
   * Fills {@code fields} from a file that has been {@linkplain #read read}. They must be just those
   * whose names are {@code wanted}.
   */
  public static void readFields(Path file, Map<String, Field> fields, Predicate<String> wanted)
      throws IOException {
    Map<String, Field> missing = new HashMap<>(fields);
    reading(
        file,
        reader -> {
          reader.head(file);
          for (int left = reader.count(1); left > 0; left--) {
            String name = reader.text();
            Field field = missing.remove(name);
            if (field != null) {
              reader.fill(field);
            } else if (wanted.test(name)) {
              throw new IOException("it holds a field that the solver lacks");
            } else {
              reader.in.skipNBytes(
                  (long) Double.BYTES * reader.count(1) * reader.count(1) * reader.count(1));
            }
          }
          return missing;
        });
    if (!missing.isEmpty()) {
      throw new IOException("it lacks the fields " + missing.keySet());
    }
  }

  /** All fields, by name, of a file that has been {@linkplain #read read}. */
  public static Map<String, StoredField> mapFields(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      return reading(
          file,
          reader -> {
            reader.head(file);
            return reader.section(_ -> reader.map(channel));
          });
    }
  }

  private static <T> T reading(Path file, ValueReader<T> value) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      return value.read(new CheckpointReader(stream, Files.size(file)));
    } catch (EOFException e) {
      throw new IOException("it is cut short", e);
    }
  }

  /** The checksum of this rank's equal share of the bytes. */
  private Checksum sumShare(Communicator ranks) throws IOException {
    if (size < SHORTEST) {
      throw new EOFException();
    }
    long length = size - Integer.BYTES;
    long end = length * (ranks.rank() + 1) / ranks.size();
    Checksum checksum = new Checksum(length);
    skipTo(length * ranks.rank() / ranks.size());
    for (long at = counter.getCount(); at < end; at += BLOCK) {
      checksum.add(next((int) Math.min(BLOCK, end - at)), at);
    }
    return checksum;
  }

  private CheckpointHead head(Path path) throws IOException {
    String magic = US_ASCII.decode(next(CheckpointWriter.MAGIC.length())).toString();
    if (!magic.equals(CheckpointWriter.MAGIC)) {
      throw new IOException("it is no checkpoint");
    }
    int version = in.readInt();
    if (version != CheckpointWriter.VERSION) {
      throw new InputException(path + " has format " + version + "; a later Monami must read it");
    }
    return new CheckpointHead(
        section(_ -> text()), section(_ -> in.readLong()), section(_ -> array()));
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
    int count = in.readInt();
    if (count < 0 || (long) count * bytesEach > Math.min(size, Integer.MAX_VALUE)) {
      throw new IOException("a length in it is out of range");
    }
    return count;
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
      if (in.readInt() != rows.extent(axis)) {
        throw new IOException("it holds a field of another size");
      }
    }
    long firstRow = counter.getCount();
    rows.forEachHeld((index, offset) -> {
      skipTo(firstRow + offset);
      next(rows.rowBytes()).asDoubleBuffer().get(field.data(), index, rows.extent(0));
    });
    skipTo(firstRow + rows.bytes());
  }

  private StoredField map(FileChannel channel) throws IOException {
    int x = count(Double.BYTES);
    int y = count(Double.BYTES);
    int z = count(Double.BYTES);
    long start = counter.getCount();
    long bytes = (long) Double.BYTES * x * y * z;
    skipTo(start + bytes);
    return new StoredField(channel.map(MapMode.READ_ONLY, start, bytes, Arena.ofAuto()), x, y, z);
  }

  private DataInputStream skipTo(long position) throws IOException {
    in.skipNBytes(position - counter.getCount());
    return in;
  }

  private ByteBuffer next(int length) throws IOException {
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return ByteBuffer.wrap(bytes);
  }
}
