package org.monami.runtime.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.monami.runtime.internal.output.OutputWriter;

/** A recorder of CSV files, which a resumed run cuts back to their lengths at the checkpoint. */
abstract class CsvWriter implements OutputWriter {
  private final Path folder;
  private final List<CsvFile> files = new ArrayList<>();

  CsvWriter(Path folder) {
    this.folder = folder;
  }

  /** Adds a file, whose first column is the time and is not among {@code columns}. */
  final CsvFile file(String name, List<String> columns, boolean indexed) {
    List<String> all = Stream.concat(Stream.of("t"), columns.stream()).toList();
    files.add(new CsvFile(folder, name, all, indexed));
    return files.getLast();
  }

  @Override
  public void start() throws IOException {
    resume(Map.of());
  }

  /** No file is cut before all have been found whole. */
  @Override
  public void resume(Map<String, Long> marks) throws IOException {
    for (CsvFile file : files) {
      file.open(marks);
    }
    flush();
  }

  @Override
  public void checkpoint(Map<String, Long> marks) throws IOException {
    for (CsvFile file : files) {
      file.mark(marks);
    }
  }

  final void flush() throws IOException {
    for (CsvFile file : files) {
      file.flush(false);
    }
  }
}
