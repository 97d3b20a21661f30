package org.monami.runtime.internal.vtk;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.monami.api.InputException;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.AtomicFile;
import org.monami.runtime.internal.process.Ranks;

/**
 * A .pvd file and its frames. The list is replaced whole, and names a frame only while that is
 * complete on the disk, so the series can be opened at any moment.
 */
final class PvdSeries {
  private static final String HEAD =
      "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"1.0\">\n<Collection>\n";
  private static final String TAIL = "</Collection>\n</VTKFile>\n";

  /** Writes a frame, with all ranks together. */
  @FunctionalInterface
  interface Frame {
    /** Returns the file to open: {@code stem} with an extension. Any others are in that folder. */
    Path write(Path stem) throws IOException;
  }

  private final Path list;
  private final String name;
  private final String framePrefix;
  private final Ranks ranks;
  private final Frame frame;
  private long frames;

  /** The bytes of the list before its tail. */
  private long length;

  PvdSeries(Path folder, String name, Ranks ranks, Frame frame) {
    this.list = folder.resolve(name);
    this.name = name;
    this.framePrefix = name.replace(".pvd", "-");
    this.ranks = ranks;
    this.frame = frame;
  }

  /** Goes on from these marks, or from nothing, and removes all later frames. */
  void open(Map<String, Long> marks) throws IOException {
    frames = marks.getOrDefault(name + "/frames", 0L);
    length = marks.getOrDefault(name, 0L);
    ranks.onFirst(this::cutBack);
  }

  private void cutBack() throws IOException {
    if (length < 0 || length > (Files.exists(list) ? Files.size(list) : 0)) {
      throw new InputException(
          list
              + " has lost frames since the checkpoint; put it back, or start anew with --overwrite");
    }
    extend(length == 0 ? HEAD : "");
    removeUnlistedFrames();
  }

  void add(double time) throws IOException {
    Path stem = folder().resolve(String.format(Locale.ROOT, "%s%06d", framePrefix, frames));
    try {
      ranks.onFirst(() -> Files.createDirectories(folder()));
      String file = ResultFiles.VTK + "/" + frame.write(stem).getFileName();
      ranks.onFirst(() -> extend("  <DataSet timestep=\"" + time + "\" file=\"" + file + "\"/>\n"));
    } catch (IOException e) {
      ranks.onFirst(this::removeUnlistedFrames);
      throw e;
    }
    frames++;
  }

  void mark(Map<String, Long> marks) {
    marks.put(name + "/frames", frames);
    marks.put(name, length);
  }

  private Path folder() {
    return list.resolveSibling(ResultFiles.VTK);
  }

  private void removeUnlistedFrames() throws IOException {
    ResultFiles.removeFrames(list.resolveSibling(""), name, frames);
  }

  private void extend(String lines) throws IOException {
    AtomicFile.write(
        list,
        out -> {
          if (length > 0) {
            MoreFiles.asByteSource(list).slice(0, length).copyTo(out);
          }
          out.write((lines + TAIL).getBytes(UTF_8));
        });
    length += lines.length();
  }
}
