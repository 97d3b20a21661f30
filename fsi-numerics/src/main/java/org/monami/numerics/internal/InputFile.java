package org.monami.numerics.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.monami.api.InputException;

/** The bytes of a user's file of geometry or numbers, which may be packed by gzip. */
public final class InputFile {
  private static final long MAX_BYTES = 512L << 20;
  private static final int BUFFER_BYTES = 1 << 16;

  private InputFile() {}

  /** The ending that tells the format, in small letters: {@code stl} for Wing.STL.gz. */
  public static String ending(Path file) {
    String name =
        String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  /** Unpacked, and buffered. */
  public static InputStream open(Path file) throws IOException {
    boolean packed = isPacked(file);
    InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES);
    try {
      return packed ? new BufferedInputStream(new GZIPInputStream(in), BUFFER_BYTES) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /**
   * The number of bytes, once unpacked.
   *
   * @throws InputException above 512 MiB
   */
  public static long requireSize(Path file) throws IOException {
    long size = isPacked(file) ? unpackedSize(file) : Files.size(file);
    if (size > MAX_BYTES) {
      throw new InputException(file + " is larger than the limit of 512 MiB");
    }
    return size;
  }

  /** As text, in whichever encoding it has. */
  public static Reader text(Path file) throws IOException {
    requireSize(file);
    try (InputStream head = open(file)) {
      Charset encoding = TextEncoding.of(head.readNBytes(TextEncoding.HEAD_BYTES));
      return new InputStreamReader(open(file), encoding);
    }
  }

  /** The error for a file that cannot be read. */
  public static InputException unreadable(Path file, IOException cause) {
    return new InputException("cannot read " + file + " (" + cause + ")");
  }

  private static boolean isPacked(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
    }
  }

  /** The count ends soon after the limit. */
  private static long unpackedSize(Path file) throws IOException {
    long size = 0;
    byte[] buffer = new byte[BUFFER_BYTES];
    try (InputStream in = open(file)) {
      for (int count = 0; count >= 0 && size <= MAX_BYTES; count = in.read(buffer)) {
        size += count;
      }
    }
    return size;
  }
}
