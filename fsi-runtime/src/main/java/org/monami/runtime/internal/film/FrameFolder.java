package org.monami.runtime.internal.film;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.monami.runtime.internal.folder.ResultFiles;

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

  Path frame(long step) {
    return folder.resolve(String.format(Locale.ROOT, "%013d.json", step));
  }
}
