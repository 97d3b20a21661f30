package org.monami.studies.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.monami.runtime.internal.analysis.History;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.io.JsonValue;
import org.monami.runtime.internal.output.Outcome;
import org.monami.runtime.internal.results.ColumnFigures;
import org.monami.runtime.internal.results.CsvReader;
import org.monami.runtime.internal.results.SummaryFile;

/** Gathers what the page of one run shows. */
final class RunPage {
  private static final List<String> SCRIPTS =
      List.of(
          ("views frames colours drawing stage isosurface models-3d stage-3d captions video player"
                  + " records highlights statistics health verdict run")
              .split(" "));
  private static final int MOST_STRUCTURES = 12;
  private static final int MOST_PROBES = 8;
  private static final int MOST_WARNINGS = 100;
  private static final int MOST_CHECKS = 60;
  private static final int LONGEST_CASE = 200_000;
  private static final int MOST_COLUMNS = 17;
  private static final Set<String> GROWING =
      Set.of("structures", "joints", "groups", "probes", "fluid", "warnings", "checks");
  private static final Set<String> WITH_SPECTRUM =
      Set.of("angle", "x", "y", "z", "fx", "fy", "fz", "u", "v", "w", "p");

  private final Path folder;
  private final SummaryFile summary;
  private final boolean running;
  private final List<String> structures;
  private final List<String> joints;
  private final List<String> groups;
  private final List<String> allProbes;
  private final List<String> probes;

  private RunPage(Path folder) throws IOException {
    this.folder = folder;
    summary = SummaryFile.read(folder);
    running = summary.text("status").equals(Outcome.Status.RUNNING.word());
    structures = CurveEncoding.spread(summary.at("structures").keys(), MOST_STRUCTURES);
    joints = CurveEncoding.spread(summary.at("joints").keys(), MOST_PROBES);
    groups = CurveEncoding.spread(summary.at("groups").keys(), MOST_PROBES);
    allProbes = running ? probesOnDisk() : summary.at("probes").keys();
    probes = CurveEncoding.spread(allProbes, MOST_PROBES);
  }

  static HtmlPage of(Path folder) throws IOException {

    return new HtmlPage(SCRIPTS, new RunPage(folder).data(), PageFilm.read(folder));
  }

  /** The summary without its parts that grow with the case, and the work of all integrators. */
  static Map<String, Object> facts(SummaryFile summary) {
    Map<String, Object> work = new LinkedHashMap<>();
    List<JsonValue> structures = summary.at("structures").values();
    for (String kind :
        List.of("steps", "rejections", "evaluations", "jacobians", "factorisations")) {
      work.put(kind, structures.stream().mapToDouble(structure -> structure.number(kind)).sum());
    }
    return Json.object("summary", summary.toMap(key -> !GROWING.contains(key)), "work", work);
  }

  private Map<String, Object> data() throws IOException {
    Map<String, Object> data = facts(summary);
    data.put("warnings", summary.texts("warnings").stream().limit(MOST_WARNINGS).toList());
    data.put(
        "checks",
        summary.items("checks").stream().limit(MOST_CHECKS).map(JsonValue::toMap).toList());
    data.put("counts", counts());
    data.put("fluid", record("fluid", ResultFiles.FLUID, summary.at("fluid")));
    List<Object> structureRecords = new ArrayList<>();
    for (String name : structures) {
      SummaryFile facts = summary.at("structures", name);
      Map<String, Object> record = record(name, ResultFiles.structure(name), facts);
      if (facts.child("units").isPresent()) {
        record.put("quantities", record(name, ResultFiles.quantities(name), facts));
      }
      structureRecords.add(record);
    }
    data.put("joints", records("joints", joints, ResultFiles::joint));
    data.put("groups", records("groups", groups, ResultFiles::group));
    data.put("structures", structureRecords);
    data.put("probes", records("probes", probes, ResultFiles::probe));
    data.put("case", caseText());
    statistics().ifPresent(profiles -> data.put("statistics", profiles));
    return data;
  }

  /** Of these names in a section of the summary. */
  private List<Object> records(String section, List<String> names, UnaryOperator<String> files)
      throws IOException {
    List<Object> records = new ArrayList<>();
    for (String name : names) {
      records.add(record(name, files.apply(name), summary.at(section, name)));
    }
    return records;
  }

  /** Of all that the run has, shown or not. "copies" counts each structure of an array. */
  private Map<String, Object> counts() {
    List<JsonValue> all = summary.at("structures").values();
    Map<String, Object> counts = Json.object("structures", all.size(), "probes", allProbes.size());
    counts.put(
        "copies", all.stream().mapToLong(one -> Math.max(1, (long) one.number("copies"))).sum());
    counts.put("joints", summary.at("joints").keys().size());
    counts.put("groups", summary.at("groups").keys().size());
    counts.put("warnings", summary.items("warnings").size());
    counts.put("checks", summary.items("checks").size());
    return counts;
  }

  private Optional<Map<String, Object>> statistics() throws IOException {
    Path file = folder.resolve(ResultFiles.STATISTICS);
    Map<String, History> columns = CsvReader.histories(folder, ResultFiles.STATISTICS, false);
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    String axis = new String(MoreFiles.asByteSource(file).slice(0, 1).read(), UTF_8);
    int points = CurveEncoding.pointsEach(columns.size());
    Map<String, Object> profiles = CurveEncoding.of(columns, one -> one.outline(points));
    return Optional.of(Json.object("axis", axis, "profiles", profiles));
  }

  /** One CSV file. Until a run ends, its summary has no settled figures. */
  private Map<String, Object> record(String name, String file, SummaryFile part)
      throws IOException {
    Map<String, History> columns = CsvReader.histories(folder, file, running);
    int points =
        CurveEncoding.pointsEach(
            MOST_COLUMNS
                * (1 + 2 * structures.size() + groups.size() + joints.size() + probes.size()));
    Map<String, Object> record = Json.object("name", name, "facts", part.toMap());
    Map<String, Object> figures =
        running ? new ColumnFigures(columns).toJson(Double.POSITIVE_INFINITY) : Map.of();
    SummaryFile latest = running ? SummaryFile.of(figures) : part;
    record.putAll(Json.object("figures", figures, "travels", latest.travelAxes()));
    latest.mainMotion().ifPresent(column -> record.put("motion", column));
    record.put("histories", CurveEncoding.of(columns, history -> history.outline(points)));
    columns
        .entrySet()
        .removeIf(column ->
            file.equals(ResultFiles.FLUID)
                || !WITH_SPECTRUM.contains(column.getKey())
                || column.getValue().spreadAbout(column.getValue().first()) == 0);
    record.put("spectra", CurveEncoding.of(columns, History::spectrum));
    return record;
  }

  private List<String> probesOnDisk() throws IOException {
    return ResultFiles.list(folder.resolve(ResultFiles.PROBES), "([^%]|%\\p{XDigit}{2})*\\.csv")
        .stream()
        .map(file -> file.getFileName().toString())
        .map(name -> URLDecoder.decode(name.replaceFirst("\\.csv$", "").replace("+", "%2B"), UTF_8))
        .toList();
  }

  private String caseText() throws IOException {
    try (InputStream in = Files.newInputStream(folder.resolve(ResultFiles.CASE))) {
      String text = new String(in.readNBytes(LONGEST_CASE), UTF_8);
      return in.read() < 0 ? text : text + "\n# The rest is in " + ResultFiles.CASE;
    }
  }
}
