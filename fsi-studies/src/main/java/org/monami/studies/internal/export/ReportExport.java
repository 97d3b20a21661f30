package org.monami.studies.internal.export;

import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.imageio.ImageIO;
import org.monami.api.InputException;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.FileNames;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.io.JsonValue;
import org.monami.studies.internal.report.ReportFile;

/**
 * Saves a report's charts and animations as files. A browser draws them, so they are those of the
 * page.
 */
public final class ReportExport {
  private static final int WINDOW_WIDTH = 1200;
  private static final int WINDOW_HEIGHT = 800;

  /** How many of each were saved. */
  public record Counts(int charts, int frames) {}

  private final HeadlessBrowser browser;
  private final Path folder;
  private final Set<String> charts = new HashSet<>();
  private int frames;

  private ReportExport(HeadlessBrowser browser, Path folder) {
    this.browser = browser;
    this.folder = folder;
  }

  /**
   * Saves all of a report.
   *
   * @param results the folder of a run, a sweep or a validation
   * @param folder must be new or empty
   * @param settings those of the run's animation, by the names of the command's options
   * @param scale the pixels for each of the page's
   */
  public static Counts write(
      Path results,
      Path folder,
      Map<String, Object> settings,
      double scale,
      Optional<String> program)
      throws IOException {
    if (Files.exists(folder)
        && !(Files.isDirectory(folder) && ResultFiles.list(folder, ".*").isEmpty())) {
      throw new InputException("--export: " + folder + " is not empty; name a new folder");
    }
    try (HeadlessBrowser browser =
        new HeadlessBrowser(program.orElseGet(ReportExport::installedBrowser), _ -> {})) {
      // A browser that is installed as a snap cannot read the system's temporary folder.
      Path page = Files.createDirectories(folder).resolve(ResultFiles.REPORT);
      try {
        ReportFile.writeWhole(results, page);
        browser.open(page, WINDOW_WIDTH, WINDOW_HEIGHT, scale);
      } finally {
        Files.deleteIfExists(page);
      }
      browser.evaluate("window.items = everything(%s); 0".formatted(Json.compact(settings)));
      return new ReportExport(browser, folder).saveAll();
    }
  }

  private static String installedBrowser() {
    List<String> path =
        Splitter.on(File.pathSeparatorChar).splitToList(System.getenv().getOrDefault("PATH", ""));
    return HeadlessBrowser.PROGRAMS.stream()
        .flatMap(name -> path.stream().map(directory -> Path.of(directory).resolve(name)))
        .filter(Files::isExecutable)
        .findFirst()
        .map(Path::toString)
        .orElseThrow(() ->
            new InputException(
                "--export needs Chromium, Chrome or Edge to draw the pictures; install one, name it with --browser,"
                    + " or open report.html elsewhere and use its buttons"));
  }

  private Counts saveAll() throws IOException {
    JsonValue item = next();
    if (item.child("refusal").isPresent()) {
      throw new InputException(item.text("refusal"));
    }
    for (; item.child("csv").isPresent(); item = next()) {
      saveChart(item);
    }
    while (item.child("seconds").isPresent()) {
      item = saveAnimation(item);
    }
    return new Counts(charts.size(), frames);
  }

  /** Without entries after the last. */
  private JsonValue next() {
    return browser.evaluate("items.next().then(({value}) => value ?? {})");
  }

  /** Titles may differ only in signs or in case, which a file's name does not keep. */
  private void saveChart(JsonValue chart) throws IOException {
    String stem = FileNames.of(chart.text("name"));
    String name = stem;
    for (int n = 2; !charts.add(name.toLowerCase(Locale.ROOT)); n++) {
      name = stem + "-" + n;
    }
    Files.write(folder.resolve(name + ".png"), png(chart));
    Files.writeString(folder.resolve(name + ".csv"), chart.text("csv"));
  }

  /** Saves it from its first frame on, and returns the item after its last. */
  private JsonValue saveAnimation(JsonValue first) throws IOException {
    String name = first.text("name");
    Path pictures = Files.createDirectory(folder.resolve(name));
    JsonValue frame = first;
    try (GifFile gif = new GifFile(folder.resolve(name + ".gif"))) {
      for (int n = 1; frame.text("name").equals(name); n++, frames++, frame = next()) {
        byte[] png = png(frame);
        Files.write(pictures.resolve(String.format(Locale.ROOT, "%04d.png", n)), png);
        gif.add(ImageIO.read(new ByteArrayInputStream(png)), frame.number("seconds"));
      }
    }
    return frame;
  }

  private static byte[] png(JsonValue item) {
    return Base64.getDecoder().decode(item.text("png"));
  }
}
