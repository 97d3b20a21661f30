package org.monami.studies.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.JsonValue;

/**
 * The files of a run's film that a page holds. They are read one at a time, to spare memory.
 *
 * @param parts the scene, and then the frames
 * @param inSpace whether its fluid is in 3D or, in vacuum, its structures have some depth
 */
record PageFilm(List<Part> parts, boolean inSpace) {
  static final PageFilm NONE = new PageFilm(List.of(), false);

  /** {@code spare} is true of a frame that only the sequence of the whole run has. */
  record Part(Path file, long bytes, boolean spare) {}

  /** Files that a killed run has cut short are left out. */
  static PageFilm read(Path folder) throws IOException {
    Path sceneFile = folder.resolve(ResultFiles.SCENE);
    Optional<JsonValue> scene = JsonValue.ofFileIfWhole(sceneFile);
    if (scene.isEmpty()) {
      return NONE;
    }
    int dimensions = scene.get().items("axes").size();
    boolean inSpace = dimensions == 3;
    List<Part> parts = new ArrayList<>(List.of(new Part(sceneFile, Files.size(sceneFile), false)));
    for (Path file : ResultFiles.filmFrames(folder)) {
      Optional<JsonValue> frame = JsonValue.ofFileIfWhole(file);
      if (frame.isPresent()) {
        parts.add(
            new Part(
                file, Files.size(file), parts.size() > 1 && frame.get().number("densest") == 0));
        inSpace |= dimensions == 0 && depth(frame.get(), "low") < depth(frame.get(), "high");
      }
    }
    return new PageFilm(parts, inSpace);
  }

  /**
   * With every second frame, or every third and so on, if it must to fit into these bytes. The
   * close-ups stay whole unless they alone take most of the room.
   */
  List<Path> within(long bytes) {
    boolean all =
        parts.stream().filter(part -> !part.spare()).mapToLong(Part::bytes).sum() > bytes / 5 * 4;
    for (int every = 1; ; every++) {
      int stride = every;
      List<Part> kept =
          IntStream.range(0, parts.size())
              .filter(i -> i == 0 || (i - 1) % stride == 0 || !(all || parts.get(i).spare()))
              .mapToObj(parts::get)
              .toList();
      if (kept.stream().mapToLong(Part::bytes).sum() <= bytes || every >= parts.size()) {
        return kept.stream().map(Part::file).toList();
      }
    }
  }

  private static double depth(JsonValue frame, String end) {
    return frame.items("poses", end).stream().skip(2).mapToDouble(JsonValue::number).sum();
  }
}
