package org.monami.cli.internal.film;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.monami.cli.internal.run.ResultFiles;

/**
 * The film on the disk: the scene, and a JSON file for each frame, named by its step. Frames are
 * not worth waiting for the disk, so one that was cut short is simply left out.
 */
public final class FrameFolder {
  private final Path folder;

  public FrameFolder(Path results) {
    folder = results.resolve(ResultFiles.FILM);
  }

  public Path scene() {
    return folder.resolve("scene.json");
  }

  /** In the order of time. */
  public List<Path> frames() throws IOException {
    return ResultFiles.list(folder, ResultFiles.FILM_FRAME);
  }

  /** The text of a frame or of the scene, if it is there and whole. */
  public static Optional<String> read(Path file) throws IOException {
    try {
      // Unlike Files.readString, this accepts a character that was cut in two.
      return Optional.of(new String(Files.readAllBytes(file), UTF_8))
          .filter(text -> text.startsWith("{") && text.endsWith("}\n") && text.indexOf('\0') < 0)
          .filter(text -> text.endsWith("\n}\n") || text.lines().count() == 1);
    } catch (NoSuchFileException _) {
      return Optional.empty();
    }
  }

  Path frame(long step) {
    return folder.resolve(String.format(Locale.ROOT, "%013d.json", step));
  }
}
