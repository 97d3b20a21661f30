package org.monami.studies.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.monami.api.InputException;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.AtomicFile;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.io.JsonValue;

/** Writes report.html. It only reads the other results, so it needs no lock on their folder. */
public final class ReportFile {

  /** Leaves room for the tags around the frames, in a page of under 20 MB. */
  private static final long MOST_BYTES = 19_900_000;

  private ReportFile() {}

  /** For the run, the sweep or the validation in {@code folder}; returns the file. */
  public static Path write(Path folder) throws IOException {
    HtmlPage page = page(folder);
    ResultFiles.requireReplaceable(folder, ResultFiles.REPORT);
    // The run may be writing its own report just now.
    Path draft = folder.resolve(ResultFiles.REPORT + "." + ProcessHandle.current().pid());
    AtomicFile.write(draft, out -> page.writeTo(out, MOST_BYTES));
    return Files.move(draft, folder.resolve(ResultFiles.REPORT), StandardCopyOption.ATOMIC_MOVE);
  }

  /** The same page with every frame of the film, whatever its size. */
  public static void writeWhole(Path folder, Path file) throws IOException {
    HtmlPage page = page(folder);
    AtomicFile.write(file, out -> page.writeTo(out, Long.MAX_VALUE));
  }

  private static HtmlPage page(Path folder) throws IOException {
    if (Files.isRegularFile(folder.resolve(ResultFiles.SUMMARY)) && ResultFiles.holdsRun(folder)) {
      return RunPage.of(folder);
    }
    if (Files.isRegularFile(folder.resolve(ResultFiles.SWEEP_INDEX))) {
      return SweepPage.of(folder);
    }
    List<Object> benchmarks = new ArrayList<>();
    for (Path home : ResultFiles.list(folder, ".*")) {
      if (Files.isRegularFile(home.resolve(ResultFiles.VERDICTS))) {
        var verdicts = JsonValue.ofFile(home.resolve(ResultFiles.VERDICTS)).toMap();
        verdicts.put("folder", String.valueOf(home.getFileName()));
        benchmarks.add(verdicts);
      }
    }
    if (benchmarks.isEmpty()) {
      throw new InputException(folder + " holds no results of a run, a sweep or a validation");
    }
    return new HtmlPage(
        List.of("grid-series", "validation"), Json.object("benchmarks", benchmarks), PageFilm.NONE);
  }
}
