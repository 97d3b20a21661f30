package org.monami.cli.internal.command;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.monami.api.InputException;
import org.monami.studies.internal.export.ReportExport;
import org.monami.studies.internal.report.ReportFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Rebuilds report.html, also while the run goes on, and saves its pictures.")
final class ReportCommand extends Subcommand {
  private static final double USUAL_SCALE = 1.5;

  @Parameters(paramLabel = "DIR", description = "The result folder of a run or a sweep.")
  Path folder = Path.of("");

  @Option(
      names = "--export",
      paramLabel = "FOLDER",
      description =
          "Saves each chart as PNG and CSV, and the animation as a GIF and as PNG frames. Needs Chromium, Chrome or Edge.")
  @Nullable Path export;

  @Option(
      names = "--view",
      paramLabel = "NAME",
      description = "3d, core, domain or structures; in vacuum 3d, xy, xz or yz.")
  @Nullable String view;

  @Option(
      names = "--field",
      paramLabel = "NAME",
      description = "vorticity, speed or pressure; in 3D also none.")
  @Nullable String field;

  @Option(
      names = "--slice",
      paramLabel = "N",
      description = "Of the stored slices: its number from 1, or its axis.")
  @Nullable String slice;

  @Option(
      names = "--close-up",
      paramLabel = "N",
      description = "0 for the whole run; 1 to 3 for ever shorter parts of its end.")
  @Nullable Integer closeUp;

  @Option(
      names = "--times",
      paramLabel = "FROM,TO",
      split = ",",
      hideParamSyntax = true,
      description = "Saves only the frames between these times, in s.")
  List<Double> times = new ArrayList<>();

  @Option(
      names = "--colours",
      paramLabel = "LOW,HIGH",
      split = ",",
      hideParamSyntax = true,
      description = "The range of the colours, in SI.")
  List<Double> colours = new ArrayList<>();

  @Option(
      names = "--vortices",
      paramLabel = "Q",
      description = "The level of the vortices' surface, in 1/s²; 0 hides it.")
  @Nullable Double vortices;

  @Option(
      names = "--camera",
      paramLabel = "TURN,RISE,ZOOM",
      split = ",",
      hideParamSyntax = true,
      description =
          "Of the 3D view, as the page shows it; X,Y,Z of the point to look at may follow.")
  List<Double> camera = new ArrayList<>();

  @Option(
      names = "--up",
      paramLabel = "AXIS",
      description = "The axis that points upwards in the 3D view.")
  @Nullable String up;

  @Option(names = "--no-edges", description = "Leaves the domain's edges out of the 3D view.")
  boolean noEdges;

  @Option(names = "--frame-rate", paramLabel = "N", description = "Frames a second, from 1 to 50.")
  @Nullable Double frameRate;

  @Option(
      names = "--scale",
      paramLabel = "N",
      description = "Pixels for each of the page's, from 0.5 to 4. Default: 1.5.")
  @Nullable Double scale;

  @Option(names = "--browser", paramLabel = "PROGRAM", description = "By default one on the PATH.")
  @Nullable String browser;

  @Override
  protected int execute(MonamiCommand monami) throws IOException {
    Map<String, Object> settings = settings();
    if (export == null && (!settings.isEmpty() || scale != null || browser != null)) {
      throw new InputException("these options choose what --export saves; add --export FOLDER");
    }
    monami.terminal().out().println(ReportFile.write(folder));
    if (export != null) {
      monami.terminal().out().println("Drawing the pictures; a film in 3D may take minutes.");
      monami.terminal().out().flush();
      ReportExport.Counts saved =
          ReportExport.write(
              folder,
              export,
              settings,
              requireNonNullElse(scale, USUAL_SCALE),
              Optional.ofNullable(browser));
      monami
          .terminal()
          .out()
          .printf(
              Locale.ROOT, "%s: %d charts and %d frames%n", export, saved.charts(), saved.frames());
    }
    return 0;
  }

  /** Those of the animation. Only the page knows which views, fields and slices it has. */
  private Map<String, Object> settings() {
    require(
        frameRate == null || (frameRate >= 1 && frameRate <= 50),
        "--frame-rate must be from 1 to 50");
    require(scale == null || (scale >= 0.5 && scale <= 4), "--scale must be from 0.5 to 4");
    require(
        vortices == null || (vortices >= 0 && Double.isFinite(vortices)),
        "--vortices must be zero or positive");
    Map<String, Object> settings = new LinkedHashMap<>();
    // It adds nothing for an option that is not given.
    BiConsumer<String, @Nullable Object> add =
        (name, value) -> settings.compute(name, (_, _) -> value);
    add.accept("view", view);
    add.accept("field", field);
    add.accept("slice", slice);
    add.accept("close-up", closeUp);
    add.accept("vortices", vortices);
    add.accept("up", up);
    add.accept("no-edges", noEdges ? true : null);
    add.accept("frame-rate", frameRate);
    if (!times.isEmpty()) {
      require(
          areFinite(times, 2) && times.get(0) <= times.get(1),
          "--times must be a first and a last time in seconds, as in --times=2,3.5");
      settings.put("times", times);
    }
    if (!colours.isEmpty()) {
      require(
          areFinite(colours, 2) && colours.get(0) < colours.get(1),
          "--colours must be two rising numbers, as in --colours=-5,5");
      settings.put("colours", colours);
    }
    if (!camera.isEmpty()) {
      require(
          (areFinite(camera, 3) || areFinite(camera, 6))
              && Math.abs(camera.get(1)) <= 90
              && camera.get(2) > 0,
          "--camera must be a turn in degrees, a rise from -90 to 90 and a positive zoom, as in --camera=-35,25,1");
      settings.put("camera", camera);
    }
    return settings;
  }

  private static boolean areFinite(List<Double> numbers, int count) {
    return numbers.size() == count && numbers.stream().allMatch(Double::isFinite);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }
}
