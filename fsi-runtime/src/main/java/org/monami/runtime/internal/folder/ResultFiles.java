package org.monami.runtime.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.google.common.collect.Sets;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.monami.api.InputException;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.io.AtomicFile;
import org.monami.runtime.internal.io.FileNames;
import org.monami.runtime.internal.io.JsonValue;
import org.monami.runtime.internal.process.Ranks;
import org.monami.runtime.internal.yaml.YamlNode;
import org.monami.runtime.internal.yaml.YamlReader;

/**
 * The names of the result files, and which files in a folder Monami wrote. Nothing else is ever
 * removed or replaced. A numbered file is known by its exact name, and any other by its name and by
 * how it starts.
 */
public final class ResultFiles {
  public static final String CASE = "case.yaml";
  public static final String SUMMARY = "summary.json";
  public static final String REPORT = "report.html";
  public static final String FLUID = "fluid.csv";
  public static final String STATISTICS = "statistics.csv";
  public static final String FIELD_SERIES = "fields.pvd";
  public static final String STRUCTURE_SERIES = "structures.pvd";
  public static final String SURFACE_SERIES = "surface.pvd";
  public static final String TRACER_SERIES = "tracers.pvd";
  public static final String MEAN_SERIES = "mean-fields.pvd";
  public static final String INPUTS = "inputs.csv";
  public static final String SWEEP_TABLE = "sweep.csv";
  public static final String SWEEP_INDEX = "sweep.json";
  public static final String VERDICTS = "verdicts.json";
  public static final String STRUCTURES = "structures";
  public static final String JOINTS = "joints";
  public static final String PROBES = "probes";
  public static final String GROUPS = "groups";
  public static final String TRACERS = "tracers";
  public static final String VTK = "vtk";
  public static final String FILM = "film";
  public static final String CHECKPOINTS = "checkpoints";
  public static final String SCENE = FILM + "/scene.json";

  /** The names of numbered files, as regular expressions. */
  public static final String CHECKPOINT = "step-\\d{12}\\.ckpt";

  private static final String FILM_FRAME = "0\\d{12}\\.json";
  private static final String VTK_NUMBER = "-[1-9]?\\d{6}";

  /** What a file has after its name while it is written. */
  public static final String UNFINISHED = "(" + Pattern.quote(AtomicFile.UNFINISHED) + ")?";

  private static final String SERIES_START = "<\\?xml .*\n<VTKFile type=\"Collection\"";

  private static final List<String> GRID_SERIES = List.of(FIELD_SERIES, MEAN_SERIES);
  private static final List<String> ALL_SERIES =
      List.of(FIELD_SERIES, MEAN_SERIES, STRUCTURE_SERIES, SURFACE_SERIES, TRACER_SERIES);

  /** How each file with a fixed name starts, as a regular expression. */
  private static final Map<String, String> STARTS =
      Map.of(
          SUMMARY, "\\{\\s*\"status\"",
          REPORT, "<!doctype html>\n(<.*\n|  .*\n)*<title>Monami</title>",
          FLUID, "t,dt,cfl,energy,",
          STATISTICS, "[xyz],u,v,w,uu,",
          SWEEP_TABLE, "folder,",
          SWEEP_INDEX, "\\{\\s*\"case\"",
          VERDICTS, "\\{\\s*\"name\"");

  private static final int START_BYTES = 512;

  private ResultFiles() {}

  public static String structure(String name) {
    return STRUCTURES + "/" + FileNames.of(name) + ".csv";
  }

  public static String shape(String structure) {
    return structure(structure + "-shape");
  }

  public static String quantities(String structure) {
    return structure(structure + "-quantities");
  }

  public static String surface(String structure) {
    return structure(structure + "-surface");
  }

  public static String group(String name) {
    return GROUPS + "/" + FileNames.of(name) + ".csv";
  }

  public static String tracers(String name) {
    return TRACERS + "/" + FileNames.of(name) + ".csv";
  }

  public static String joint(String name) {
    return JOINTS + "/" + FileNames.of(name) + ".csv";
  }

  public static String probe(String name) {
    return PROBES + "/" + FileNames.of(name) + ".csv";
  }

  public static Path filmFrame(Path folder, long step) {
    return folder.resolve(FILM, String.format(Locale.ROOT, "%013d.json", step));
  }

  /** In the order of time. */
  public static List<Path> filmFrames(Path folder) throws IOException {
    return list(folder.resolve(FILM), FILM_FRAME);
  }

  /** The checkpoints that the first rank finds, the latest first. All ranks call this together. */
  public static List<Path> checkpoints(Path folder, Ranks ranks) throws IOException {
    Path home = folder.resolve(CHECKPOINTS);
    String names =
        ranks.fromFirst(() ->
            list(home, CHECKPOINT).reversed().stream()
                .map(file -> file.getFileName().toString())
                .collect(Collectors.joining("\n")));
    return names.lines().map(home::resolve).toList();
  }

  /** Whether a run has written here. */
  public static boolean holdsRun(Path folder) throws IOException {
    return isCaseAsRun(folder.resolve(CASE));
  }

  /** Whether this is a case file that a run wrote. */
  public static boolean isCaseAsRun(Path file) throws IOException {
    return Files.isRegularFile(file) && start(file).startsWith(CaseDefinition.AS_RUN);
  }

  /** The entries of a folder whose names match, in the order of those; none if it is missing. */
  public static List<Path> list(Path folder, String names) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    Pattern pattern = Pattern.compile(names);
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(f -> pattern.matcher(f.getFileName().toString()).matches())
          .sorted()
          .toList();
    }
  }

  /** Refuses if any of these files with fixed names is there, and is not Monami's. */
  public static void requireReplaceable(Path folder, String... names) throws IOException {
    List<Path> foreign = new ArrayList<>();
    for (String name : names) {
      Path file = folder.resolve(name);
      if (Files.exists(file, NOFOLLOW_LINKS) && !startsAs(file, STARTS.getOrDefault(name, ""))) {
        foreign.add(file);
      }
    }
    refuse(folder, foreign);
  }

  /** Refuses if a run that writes these files would replace one that is not the earlier run's. */
  public static void requireRoomFor(Path folder, Collection<String> names) throws IOException {
    Set<Path> foreign = new LinkedHashSet<>(numbered(folder));
    foreign.removeIf(Files::isDirectory);
    names.stream()
        .map(folder::resolve)
        .filter(f -> Files.exists(f, NOFOLLOW_LINKS))
        .forEach(foreign::add);
    ofRun(folder).forEach(foreign::remove);
    refuse(folder, foreign);
  }

  /** Removes what the run in this folder wrote, and the folders within it that this empties. */
  public static void removeRun(Path folder) throws IOException {
    remove(ofRun(folder));
    for (String name :
        List.of(CHECKPOINTS, STRUCTURES, JOINTS, PROBES, GROUPS, TRACERS, VTK, FILM)) {
      removeIfEmpty(folder.resolve(name));
    }
  }

  /** Removes the frames of a series for ParaView, from the one with this number on. */
  public static void removeFrames(Path folder, String series, long first) throws IOException {
    remove(frames(folder, series, first));
  }

  static void removeIfEmpty(Path folder) throws IOException {
    if (Files.isDirectory(folder, NOFOLLOW_LINKS) && list(folder, "(?s).*").isEmpty()) {
      Files.delete(folder);
    }
  }

  private static void remove(List<Path> files) throws IOException {
    for (Path file : files) {
      if (Files.isDirectory(file, NOFOLLOW_LINKS)) {
        removeIfEmpty(file);
      } else {
        Files.deleteIfExists(file);
      }
    }
  }

  /** In the order of removal. The files that name others go last, in case that is broken off. */
  private static List<Path> ofRun(Path folder) throws IOException {
    if (!holdsRun(folder)) {
      return List.of();
    }
    List<Path> files = numbered(folder);
    // The case may have been edited since, and the summary lacks the probes until the end.
    JsonValue summary =
        JsonValue.ofFileIfWhole(folder.resolve(SUMMARY)).orElse(JsonValue.parse("", "{}"));
    Set<String> structures = new LinkedHashSet<>(summary.at(STRUCTURES).keys());
    Set<String> probes = new LinkedHashSet<>(summary.at(PROBES).keys());
    YamlNode spec = readCase(folder.resolve(CASE));
    spec.child(STRUCTURES)
        .ifPresent(list -> list.items().forEach(item -> item.name().ifPresent(structures::add)));
    probes.addAll(outputNames(spec, PROBES));
    for (String name : structures) {
      addIfItStartsAs("t,x,y,z,vx,vy,vz,wx,wy,wz,fx,", folder.resolve(structure(name)), files);
      addIfItStartsAs("t,.*\n(0\\.0,|\\z)", folder.resolve(shape(name)), files);
      addIfItStartsAs(
          "t,(angle,|qw,qx,qy,qz,)?contact_x,", folder.resolve(quantities(name)), files);
      addIfItStartsAs("t,x,y,z,nx,ny,nz,area,", folder.resolve(surface(name)), files);
    }
    Set<String> joints = new LinkedHashSet<>(summary.at(JOINTS).keys());
    spec.child(JOINTS)
        .ifPresent(list -> list.items().forEach(item -> item.name().ifPresent(joints::add)));
    for (String name : joints) {
      addIfItStartsAs("t,angle,fx,", folder.resolve(joint(name)), files);
    }
    for (String name : probes) {
      addIfItStartsAs("t,u,v,w,p\n", folder.resolve(probe(name)), files);
    }
    for (String name :
        Sets.union(outputNames(spec, GROUPS), Set.copyOf(summary.at(GROUPS).keys()))) {
      addIfItStartsAs("t,fx,fy,fz,contact_x,", folder.resolve(group(name)), files);
    }
    for (String name : outputNames(spec, TRACERS)) {
      addIfItStartsAs("t,x,y,z,index\n", folder.resolve(tracers(name)), files);
    }
    if (spec.child("inputs").isPresent()) {
      addIfItStartsAs("t,", folder.resolve(INPUTS), files);
    }
    for (String name : ALL_SERIES) {
      addIfItStartsAs(SERIES_START, folder.resolve(name), files);
    }
    for (String name : List.of(REPORT, FLUID, STATISTICS, SUMMARY)) {
      addIfItStartsAs(STARTS.getOrDefault(name, ""), folder.resolve(name), files);
    }
    files.add(folder.resolve(CASE));
    return files;
  }

  private static Set<String> outputNames(YamlNode spec, String section) {
    return spec.child("output")
        .flatMap(output -> output.child(section))
        .map(map -> map.entries().keySet())
        .orElse(Set.of());
  }

  private static List<Path> numbered(Path folder) throws IOException {
    List<Path> files = new ArrayList<>(list(folder.resolve(CHECKPOINTS), CHECKPOINT + UNFINISHED));
    files.addAll(list(folder.resolve(FILM), FILM_FRAME + "|scene\\.json" + UNFINISHED));
    for (String series : ALL_SERIES) {
      files.addAll(frames(folder, series, 0));
    }
    return files;
  }

  /** Several ranks write the flow as a folder of pieces, which is listed after them. */
  private static List<Path> frames(Path folder, String series, long first) throws IOException {
    String names =
        series.replace(".pvd", VTK_NUMBER)
            + (GRID_SERIES.contains(series) ? "(\\.vtr|\\.pvtr" + UNFINISHED + ")?" : "\\.vtp");
    List<Path> files = new ArrayList<>();
    for (Path frame : list(folder.resolve(VTK), names)) {
      String name = frame.getFileName().toString();
      if (Long.parseLong(name.replaceAll("\\D", "")) >= first
          && (name.contains(".") || Files.isDirectory(frame, NOFOLLOW_LINKS))) {
        files.addAll(list(frame, "[1-9]?\\d{4}\\.vtr"));
        files.add(frame);
      }
    }
    return files;
  }

  /** Without the plug-ins, which may be gone. A damaged file names nothing. */
  public static YamlNode readCase(Path file) throws IOException {
    try {
      return YamlReader.file("", new String(Files.readAllBytes(file), UTF_8), new ArrayList<>());
    } catch (InputException _) {
      return new YamlNode(null, "");
    }
  }

  private static void addIfItStartsAs(String start, Path file, List<Path> files)
      throws IOException {
    if (startsAs(file, start)) {
      files.add(file);
    }
  }

  /** An empty file counts too: a run may have been killed just after it made it. */
  private static boolean startsAs(Path file, String start) throws IOException {
    return Files.isRegularFile(file)
        && Pattern.compile(start + "|\\z").matcher(start(file)).lookingAt();
  }

  private static String start(Path file) throws IOException {
    return new String(MoreFiles.asByteSource(file).slice(0, START_BYTES).read(), UTF_8);
  }

  private static void refuse(Path folder, Collection<Path> foreign) {
    if (!foreign.isEmpty()) {
      List<String> names =
          foreign.stream().limit(5).map(f -> folder.relativize(f).toString()).toList();
      throw new InputException(
          "%s holds %s%s, which no run wrote there; move that away, or choose another --out"
              .formatted(folder, String.join(", ", names), foreign.size() > 5 ? " and more" : ""));
    }
  }
}
