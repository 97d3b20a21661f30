package org.monami.runtime.internal.casefile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.monami.api.InputException;
import org.monami.api.InputException.Problem;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.api.internal.Spelling;
import org.monami.runtime.internal.io.FileNames;
import org.monami.runtime.internal.yaml.YamlNode;

/** Mistakes that no single key shows. */
final class CrossChecks {
  private static final int MOST_PROBES = 1000;

  private CrossChecks() {}

  /** These need no values, so they are found beside any mistakes in those. */
  static List<Problem> ofSections(CaseTree tree) {
    List<Problem> problems = new ArrayList<>();
    YamlNode root = tree.root();
    boolean hasDomain = root.child("domain").isPresent();
    if (tree.isVacuum() && hasDomain) {
      problems.add(new Problem(List.of("domain"), "a case with 'fluid: none' has no domain"));
    } else if (!tree.isVacuum() && !hasDomain && root.child("fluid").isPresent()) {
      problems.add(new Problem(List.of("domain"), "is missing: a fluid needs a size and cells"));
    }
    List<YamlNode> structures = root.child("structures").map(YamlNode::items).orElse(List.of());
    Map<String, String> taken = new HashMap<>();
    for (int i = 0; i < structures.size(); i++) {
      List<String> path = List.of("structures", Integer.toString(i), "name");
      structures.get(i).name().ifPresent(name -> claim(name, true, taken, path, problems));
    }
    taken.clear();
    List<YamlNode> joints = root.child("joints").map(YamlNode::items).orElse(List.of());
    for (int i = 0; i < joints.size(); i++) {
      List<String> path = List.of("joints", Integer.toString(i), "name");
      joints.get(i).name().ifPresent(name -> claim(name, false, taken, path, problems));
    }
    for (String section : List.of("probes", "groups", "tracers")) {
      taken.clear();
      for (String name :
          tree.find(List.of("output", section)).map(YamlNode::entries).orElse(Map.of()).keySet()) {
        claim(name, false, taken, List.of("output", section, name), problems);
      }
      if (taken.size() > MOST_PROBES) {
        problems.add(
            new Problem(List.of("output", section), "has at most " + MOST_PROBES + " entries"));
      }
    }
    return problems;
  }

  /** Along the axes on which the grid is travelling, it may reach a probe later. */
  static List<Problem> ofProbes(
      Map<String, Vec3> probes, Optional<Flow> flow, Set<Integer> travelling) {
    List<Problem> problems = new ArrayList<>();
    probes.forEach((name, point) -> {
      if (flow.filter(present -> contains(present, point, travelling)).isEmpty()) {
        String reason = flow.isPresent() ? "lies outside the domain" : "there is no fluid to probe";
        problems.add(new Problem(List.of("output", "probes", name), reason));
      }
    });
    return problems;
  }

  /** Of the outputs that need a fluid or name structures. */
  static List<Problem> ofOutputs(
      OutputSettings output,
      Optional<Flow> flow,
      List<CaseDefinition.StructureEntry> structures,
      double end) {
    List<Problem> problems = new ArrayList<>();
    problems.addAll(output.film().problems(flow.map(Flow::domain), end));
    if (flow.isEmpty() && output.surface()) {
      problems.add(
          new Problem(List.of("output", "surface"), "there is no fluid to load a surface"));
    }
    if (flow.isEmpty() && output.meanFieldsFrom().isPresent()) {
      problems.add(new Problem(List.of("output", "mean-fields"), "there is no fluid to average"));
    }
    output
        .tracers()
        .forEach((name, source) -> {
          List<String> path = List.of("output", "tracers", name);
          double count =
              source.points().size() * (1 + source.every().map(every -> end / every).orElse(0.0));
          if (flow.isEmpty()) {
            problems.add(new Problem(path, "there is no fluid to carry them"));
          } else if (!source.points().stream()
              .allMatch(point -> contains(flow.get(), point, Set.of()))) {
            problems.add(new Problem(path, "has a point outside the domain"));
          } else if (count > TracerSource.MOST) {
            problems.add(
                new Problem(
                    path,
                    "would release %.0f tracers; a set has at most %d"
                        .formatted(count, TracerSource.MOST)));
          }
        });
    Set<String> known = new LinkedHashSet<>();
    structures.forEach(member -> known.add(member.name()));
    Set<String> copies =
        structures.stream().flatMap(member -> member.names().stream()).collect(Collectors.toSet());
    output
        .groups()
        .forEach((name, members) ->
            members.stream()
                .filter(member -> !known.contains(member) && !copies.contains(member))
                .forEach(member ->
                    problems.add(
                        new Problem(
                            List.of("output", "groups", name),
                            "there is no structure '"
                                + member
                                + "'"
                                + Spelling.hint(member, known)))));
    return problems;
  }

  static List<Problem> ofStatistics(
      OutputSettings output, Optional<Flow> flow, Set<Integer> travelling) {
    if (output.statistics().isEmpty()) {
      return List.of();
    }
    if (flow.isEmpty()) {
      return List.of(new Problem(List.of("output", "statistics"), "there is no fluid to average"));
    }
    if (travelling.contains(output.statistics().get().axis())) {
      return List.of(
          new Problem(
              List.of("output", "statistics", "profile"),
              "the grid travels along this direction, so its layers have no fixed place"));
    }
    return output.statistics().get().axis() < flow.get().domain().dimensions()
        ? List.of()
        : List.of(new Problem(List.of("output", "statistics", "profile"), "2D has no z direction"));
  }

  /** Release 0.1.0 allowed a structure to have the name of these files of another. It keeps it. */
  static List<String> ofSharedFiles(
      List<CaseDefinition.StructureEntry> structures, OutputSettings output) {
    Set<String> names = CaseDefinition.fileNames(structures);
    List<String> warnings = new ArrayList<>();
    for (CaseDefinition.StructureEntry member : structures) {
      for (String kind :
          output.surface() ? List.of("-quantities", "-surface") : List.of("-quantities")) {
        if (names.contains((member.name() + kind).toLowerCase(Locale.ROOT))) {
          warnings.add(
              "'%s' gets no file %s%s.csv, since another structure has that name"
                  .formatted(member.name(), member.name(), kind));
        }
      }
    }
    return warnings;
  }

  /** Refuses a structure whose copies are too many, or take a place or a name twice. */
  static void requireRoom(
      CaseDefinition.StructureEntry member,
      List<CaseDefinition.StructureEntry> earlier,
      Optional<Domain> domain) {
    if (member.first() + member.count() > CaseKeys.MOST_STRUCTURES) {
      throw new InputException(
          "a case has at most " + CaseKeys.MOST_STRUCTURES + " structures, all copies counted",
          "structures",
          member.name());
    }
    for (CaseDefinition.StructureEntry other : earlier) {
      if (isCopy(member, other) || isCopy(other, member)) {
        throw new InputException(
            "an array's copies are called NAME-0, NAME-1, ..., so this clashes with '%s'"
                .formatted(other.name()),
            "structures",
            member.name(),
            "name");
      }
    }
    try {
      member.array().ifPresent(lattice -> lattice.requireApart(domain));
    } catch (InputException e) {
      throw e.under("structures", member.name(), CaseKeys.ARRAY.name());
    }
  }

  private static boolean isCopy(
      CaseDefinition.StructureEntry named, CaseDefinition.StructureEntry array) {
    return array.array().isPresent()
        && named.name().startsWith(array.name())
        && array.names().contains(named.name());
  }

  private static boolean contains(Flow flow, Vec3 point, Set<Integer> travelling) {
    for (int i = 0; i < flow.domain().dimensions(); i++) {
      Axis axis = flow.domain().axis(i);
      if (!travelling.contains(i)
          && !(Math.abs((point.get(i) - axis.origin()) / axis.length() - 0.5) <= 0.5 + 1e-12)) {
        return false;
      }
    }
    return true;
  }

  /** Names that differ only in letter case share a file on some systems. */
  private static void claim(
      String name,
      boolean hasShape,
      Map<String, String> taken,
      List<String> path,
      List<Problem> problems) {
    if (name.isBlank() || name.length() > FileNames.LONGEST_NAME) {
      problems.add(new Problem(path, "a name has 1 to " + FileNames.LONGEST_NAME + " characters"));
      return;
    }
    String file = name.toLowerCase(Locale.ROOT);
    String other = taken.putIfAbsent(file, name);
    if (other == null && hasShape) {
      other = taken.putIfAbsent(file + "-shape", name);
    }
    if (other != null) {
      problems.add(
          new Problem(
              path, "'%s' would share a result file with '%s'; rename one".formatted(name, other)));
    }
  }
}
