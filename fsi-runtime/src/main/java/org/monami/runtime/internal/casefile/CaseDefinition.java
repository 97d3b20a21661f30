package org.monami.runtime.internal.casefile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.monami.api.Configured;
import org.monami.api.InputException;
import org.monami.api.InputException.Problem;
import org.monami.api.Plugin;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidPlugin;
import org.monami.api.scheme.SchemePlugin;
import org.monami.coupler.Preview;
import org.monami.coupler.Scenario;
import org.monami.runtime.internal.notation.Input;
import org.monami.runtime.internal.yaml.YamlWriter;

/**
 * A case that has passed all checks.
 *
 * @param solver the fluid's plug-in, unless in vacuum
 * @param followed the structure that the grid travels with
 * @param startFrom the folder of an earlier run, of which the scenario knows nothing yet
 * @param written the case's tree with the defaults filled in
 * @param warnings the reader's and the preview's, those about the copies of an array only once
 */
public record CaseDefinition(
    CaseTree tree,
    Scenario scenario,
    Preview preview,
    Optional<Flow> flow,
    Optional<Configured<FluidPlugin>> solver,
    Optional<String> followed,
    Vec3 gravity,
    SchemePlugin scheme,
    List<StructureEntry> structures,
    List<JointEntry> joints,
    TimeSettings time,
    OutputSettings output,
    Optional<Path> startFrom,
    Map<String, Object> written,
    List<String> warnings) {

  /** How a case.yaml starts, by which a result folder is known. */
  public static final String AS_RUN = "# The case as Monami ran it, with all defaults filled in.";

  /**
   * A structure, or an array of them, and its plug-ins. In vacuum it has no kernel.
   *
   * @param first its place, or that of its first copy, among the simulation's structures
   */
  public record StructureEntry(
      String name,
      Plugin model,
      Optional<Plugin> kernel,
      Plugin integrator,
      Optional<ArrayLayout> array,
      int first) {
    public int count() {
      return array.map(ArrayLayout::size).orElse(1);
    }

    /** Its own part of a list that has an item for each of the simulation's structures. */
    public <T> List<T> among(List<T> all) {
      return all.subList(first, first + count());
    }

    /** What the simulation calls it, or each of its copies. */
    public List<String> names() {
      return array.isEmpty()
          ? List.of(name)
          : IntStream.range(0, count()).mapToObj(copy -> name + "-" + copy).toList();
    }
  }

  /**
   * A joint, or one for each copy of an array.
   *
   * @param first its place, or that of its first copy, among the simulation's joints
   * @param held for each copy, the one or two structures that it holds, as the simulation calls
   *     them
   */
  public record JointEntry(
      String name, Optional<ArrayLayout> array, int first, List<Set<String>> held) {
    public int count() {
      return array.map(ArrayLayout::size).orElse(1);
    }

    /** Tells whether any of these joints holds a structure, or a copy of an array. */
    public static Predicate<StructureEntry> anyHolds(List<JointEntry> joints) {
      Set<String> named = new HashSet<>();
      joints.forEach(joint -> joint.held().forEach(named::addAll));
      return member -> member.names().stream().anyMatch(named::contains);
    }

    /** What the simulation calls a copy. */
    String name(int copy) {
      return array.isEmpty() ? name : name + "-" + copy;
    }
  }

  public String name() {
    return tree.source().name();
  }

  /** The structures that get a file with this suffix after their name. */
  public List<StructureEntry> structuresWithFile(String suffix) {
    Set<String> taken = fileNames(structures);
    return structures.stream()
        .filter(member -> !taken.contains((member.name() + suffix).toLowerCase(Locale.ROOT)))
        .toList();
  }

  static Set<String> fileNames(List<StructureEntry> structures) {
    return structures.stream()
        .map(member -> member.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.toSet());
  }

  /** The case's inputs by name, with their present values. */
  public Map<String, Input> inputs() {
    return tree.notation().parameters().inputs();
  }

  /** About the memory of this rank's part of the run. */
  public long bytes() {
    return preview.bytes()
        + output.bytes(flow) / flow.map(present -> present.domain().ranks().size()).orElse(1);
  }

  /** Zero in vacuum. */
  public long cells() {
    return flow.map(present -> present.domain().cellCount()).orElse(0L);
  }

  /** The width of the narrowest cell, in m; empty in vacuum. */
  public Optional<Double> narrowestCell() {
    return flow.map(Flow::domain)
        .map(domain ->
            IntStream.range(0, domain.dimensions())
                .mapToDouble(axis -> domain.axis(axis).spacing())
                .min()
                .orElseThrow());
  }

  /** Those that the case uses, each once. */
  public List<Plugin> plugins() {
    List<Plugin> used = new ArrayList<>();
    solver.ifPresent(chosen -> used.add(chosen.plugin()));
    for (StructureEntry member : structures) {
      used.add(member.model());
      member.kernel().ifPresent(used::add);
      used.add(member.integrator());
    }
    if (flow.isPresent() && !structures.isEmpty()) {
      used.add(scheme);
    }
    return used.stream().distinct().toList();
  }

  /** This case with another initial velocity and further warnings. Its scenario is changed. */
  public CaseDefinition startingWith(VectorFormula velocity, List<String> notes) {
    Flow changed = flow.orElseThrow().withInitialVelocity(velocity);
    Preview after = Preview.of(scenario.flow(changed, solver.orElseThrow()));
    ArrayMessages copies = new ArrayMessages(structures, joints);
    List<String> all = new ArrayList<>(warnings);
    all.removeAll(copies.warnings(preview.warnings()));
    all.addAll(copies.warnings(after.warnings()));
    all.addAll(notes);
    return new CaseDefinition(
        tree,
        scenario,
        after,
        Optional.of(changed),
        solver,
        followed,
        gravity,
        scheme,
        structures,
        joints,
        time,
        output,
        startFrom,
        written,
        all);
  }

  /** A mistake in the key {@code start-from}, with its place in the case. */
  public InputException rejectStartFrom(String message) {
    return tree.located(List.of(new Problem(List.of(CaseKeys.START_FROM.name()), message)));
  }

  /** The simulation's mistakes, each with its place in the case. */
  public InputException located(List<Problem> problems) {
    return tree.located(new ArrayMessages(structures, joints).mistakes(problems));
  }

  /** A case file that runs the same. */
  public String asRun() {
    return AS_RUN + "\n" + YamlWriter.document(written);
  }

  public Fingerprint fingerprint() {
    return Fingerprint.of(this);
  }
}
