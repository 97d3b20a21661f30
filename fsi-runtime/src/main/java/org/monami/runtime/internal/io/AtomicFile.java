package org.monami.runtime.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file so that, whenever the process dies, it is whole: the old one or the new. */
public final class AtomicFile {
  public static final String UNFINISHED = ".part";

  /** Produces a file's bytes, and flushes any buffer of its own. */
  @FunctionalInterface
  public interface Contents {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, String text) throws IOException {
    write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  public static void write(Path file, Contents contents) throws IOException {
    Path draft = file.resolveSibling(file.getFileName() + UNFINISHED);
    Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
    try {
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        contents.writeTo(out);
        out.getFD().sync();
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
