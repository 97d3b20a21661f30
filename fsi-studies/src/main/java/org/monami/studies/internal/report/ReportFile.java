package org.monami.studies.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.monami.api.InputException;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.AtomicFile;

/** Writes report.html. It only reads the other results, so it needs no lock on their folder. */
public final class ReportFile {

  private ReportFile() {}

  /** For the run, the sweep or the validation in {@code folder}; returns the file. */
  public static Path write(Path folder) throws IOException {
    HtmlPage page = page(folder);
    ResultFiles.requireReplaceable(folder, ResultFiles.REPORT);
    // The run may be writing its own report just now.
    Path draft = folder.resolve(ResultFiles.REPORT + "." + ProcessHandle.current().pid());
    AtomicFile.write(draft, page::writeTo);
    return Files.move(draft, folder.resolve(ResultFiles.REPORT), StandardCopyOption.ATOMIC_MOVE);
  }

  private static HtmlPage page(Path folder) throws IOException {
    if (Files.isRegularFile(folder.resolve(ResultFiles.SUMMARY)) && ResultFiles.holdsRun(folder)) {
      return RunPage.of(folder);
    }
    if (Files.isRegularFile(folder.resolve(ResultFiles.SWEEP_INDEX))) {
      return SweepPage.of(folder);
    }
    if (ValidationPage.fits(folder)) {
      return ValidationPage.of(folder);
    }
    throw new InputException(folder + " holds no results of a run, a sweep or a validation");
  }
}
