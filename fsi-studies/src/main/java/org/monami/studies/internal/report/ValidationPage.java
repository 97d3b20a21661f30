package org.monami.studies.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.io.JsonValue;

/** Gathers the verdicts of all benchmarks that have been run into one folder. */
final class ValidationPage {

  private ValidationPage() {}

  static boolean fits(Path folder) throws IOException {
    return Files.isDirectory(folder) && !files(folder).isEmpty();
  }

  static HtmlPage of(Path folder) throws IOException {
    List<Object> benchmarks = new ArrayList<>();
    for (Path file : files(folder)) {
      var benchmark = JsonValue.ofFile(file).toMap();
      benchmark.put("folder", folder.relativize(file).getName(0).toString());
      benchmarks.add(benchmark);
    }
    return new HtmlPage(List.of("validation.js"), Json.object("benchmarks", benchmarks), List.of());
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .map(entry -> entry.resolve(ResultFiles.VERDICTS))
          .filter(Files::isRegularFile)
          .sorted()
          .toList();
    }
  }
}
