package org.monami.runtime.internal.start;

import static org.monami.runtime.internal.io.NumberText.rounded;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.monami.api.InputException.Problem;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.coupler.Preview;
import org.monami.coupler.Simulation;
import org.monami.coupler.StructureState;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.casefile.CaseDefinition.StructureEntry;
import org.monami.runtime.internal.casefile.Fingerprint;

/**
 * Which structures go on from where an earlier run left them. Only a model knows what its unknowns
 * mean, so a structure must have the same name and the same keys, but for those that are known to
 * leave its geometry alone. The others start as the case says.
 */
final class StructureTakeover {
  private static final Pattern MATERIAL_OR_LOAD =
      Pattern.compile(
          "kernel|integrator|density|mass|.*-modulus|poisson-ratio|.*-factor|damping.*"
              + "|rest-curvature|(.*-)?(spring|damper|force|moment)");
  private static final Pattern STRUCTURE_KEY = Pattern.compile("(structures\\.\\d+)(.*)");

  private final CaseDefinition spec;
  private final EarlierRun earlier;
  private final Map<String, String> values;
  private final List<String> keysInTime;
  private final List<String> changedKeys;
  private final List<StructureEntry> taken = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  StructureTakeover(CaseDefinition spec, Fingerprint now, EarlierRun earlier) {
    this.spec = spec;
    this.earlier = earlier;
    values = now.values();
    keysInTime = now.keysInTime();
    changedKeys =
        renumbered(earlier.head().fingerprint()).differences(spec).stream()
            .map(Problem::path)
            .map(path -> String.join(".", path))
            .toList();
    Predicate<StructureEntry> joined = CaseDefinition.JointEntry.anyHolds(spec.joints());
    Optional<String> ofJoints = obstacleOfJoints(joined);
    for (int n = 0; n < spec.structures().size(); n++) {
      StructureEntry member = spec.structures().get(n);
      obstacle(member, "structures." + n + ".")
          .or(() -> ofJoints.filter(_ -> joined.test(member)))
          .ifPresentOrElse(
              why ->
                  notes.add(
                      "'%s' starts as the case says, which may not fit that flow: %s"
                          .formatted(member.name(), why)),
              () -> taken.add(member));
    }
    if (!taken.isEmpty()) {
      notes.addFirst(
          "taken over with their positions and velocities: "
              + taken.stream().map(m -> "'" + m.name() + "'").collect(Collectors.joining(", ")));
    }
  }

  /** What happens to each structure of either run. */
  List<String> notes() {
    return notes;
  }

  /** How far the new grid has travelled at its start: with the structure that it follows. */
  Vec3 gridOffset() {
    return taken.stream().anyMatch(this::isFollowed) ? earlier.gridOffset() : Vec3.ZERO;
  }

  /** Gives them their state, and refuses any that the new grid cannot hold where it then is. */
  void applyTo(Simulation simulation) {
    Map<String, double[]> state = simulation.state();
    overwrite(state);
    simulation.restore(state);
    for (StructureEntry member : taken) {
      for (StructureState structure : member.among(simulation.structures())) {
        if (earlier.state(key(structure.name(), "velocities")).length > 0 && !onGrid(structure)) {
          Vec3 place = structure.motion().position();
          throw spec.rejectStartFrom(
              "the earlier run left '%s' at (%s, %s, %s) m, outside this case's box or its uniform part; widen that, or rename the structure to start it anew"
                  .formatted(
                      structure.name(),
                      rounded(place.x()),
                      rounded(place.y()),
                      rounded(place.z())));
        }
      }
    }
  }

  /** Whether some of its surface is in the box, and all of that on uniform cells. */
  private boolean onGrid(StructureState structure) {
    Domain domain = spec.flow().orElseThrow().domain();
    Vec3 offset = gridOffset();
    boolean any = false;
    for (StructureState.SurfacePoint point : structure.surface().points()) {
      boolean inside = true;
      boolean uniform = true;
      for (int a = 0; a < domain.dimensions(); a++) {
        Axis axis = domain.axis(a);
        double x = point.position().get(a) - offset.get(a) - axis.origin();
        x -= axis.periodic() ? Math.floor(x / axis.length()) * axis.length() : 0;
        int cell = axis.cellAt(axis.origin() + x);
        inside &= x >= 0 && x <= axis.length();
        uniform &= cell >= axis.uniformFrom() && cell < axis.uniformTo();
      }
      if (inside && !uniform) {
        return false;
      }
      any |= inside;
    }
    return any;
  }

  /** Overwrites the entries of a simulation's state at time zero. */
  private void overwrite(Map<String, double[]> state) {
    boolean sameCoupling =
        Stream.of("coupling.scheme", "fluid.density")
            .allMatch(
                key -> Objects.equals(values.get(key), earlier.head().fingerprint().get(key)));
    for (StructureEntry member : taken) {
      for (String name : member.names()) {
        for (String entry : List.of("positions", "velocities")) {
          state.put(key(name, entry), earlier.state(key(name, entry)));
        }
        state.computeIfPresent(
            key(name, "joints"),
            (entry, own) -> earlier.state(entry).length == own.length ? earlier.state(entry) : own);
        // Without the loads that the coupling carries from step to step, a light body would jump.
        for (String entry : List.of("marker-forces", "enclosed-rate")) {
          double[] loads = earlier.state(key(name, entry));
          if (sameCoupling) {
            state.computeIfPresent(
                key(name, entry), (_, own) -> own.length == loads.length ? loads : own);
          }
        }
      }
    }
    if (taken.stream().anyMatch(this::isFollowed)) {
      double[] motion = earlier.state(EarlierRun.GRID_MOTION).clone();
      motion[0] = 0;
      gridOffset().write(motion, 1);
      state.put(EarlierRun.GRID_MOTION, motion);
    }
  }

  /** Why a structure, whose keys start with {@code prefix}, cannot be taken over. */
  private Optional<String> obstacle(StructureEntry member, String prefix) {
    if (earlier.state(key(member.names().getFirst(), "status")).length == 0) {
      return Optional.of("the earlier run has no structure of this name");
    }
    for (Preview.Part part : member.among(spec.preview().structures())) {
      double[] status = earlier.state(key(part.name(), "status"));
      if (status.length > 0 && status[1] != 0) {
        return Optional.of("'" + part.name() + "' had left the domain");
      }
    }
    if (isFollowed(member)
        && !followedBy(values).equals(followedBy(earlier.head().fingerprint()))) {
      return Optional.of("the earlier run has not the same domain.follow");
    }
    return geometric(changedKeys, prefix)
        .map(key -> "its key '" + key + "' has changed")
        .or(() -> geometric(keysInTime, prefix).map(key -> "its key '" + key + "' depends on t"))
        .or(() ->
            Optional.of("its number of unknowns has changed")
                .filter(
                    _ -> !member.among(spec.preview().structures()).stream().allMatch(this::fits)));
  }

  /** Joined structures go on only all together, or their joints would be torn open. */
  private Optional<String> obstacleOfJoints(Predicate<StructureEntry> joined) {
    Optional<String> key =
        Stream.concat(changedKeys.stream(), keysInTime.stream())
            .filter(name -> name.startsWith("joints.") && !name.matches(".*\\.(spring|damper)"))
            .findFirst();
    if (key.isPresent()) {
      return Optional.of("the key '" + key.get() + "' has changed or depends on t");
    }
    for (int n = 0; n < spec.structures().size(); n++) {
      StructureEntry member = spec.structures().get(n);
      String place = "structures." + n;
      if (!joined.test(member)) {
        continue;
      }
      if (obstacle(member, place + ".").isPresent()) {
        return Optional.of("it has joints, and so has '" + member.name() + "', which starts anew");
      }
      // A checkpoint keeps the joints' angles with the first structure of those that they connect.
      if (!Objects.equals(values.get(place), earlier.head().fingerprint().get(place))) {
        return Optional.of("it has joints, and '" + member.name() + "' has moved in the list");
      }
    }
    return Optional.empty();
  }

  private boolean fits(Preview.Part part) {
    return part.unknowns()
        == earlier.state(key(part.name(), "positions")).length
            + earlier.state(key(part.name(), "velocities")).length;
  }

  /** The first of a structure's keys among these that may place it, shape it or drive it. */
  private static Optional<String> geometric(List<String> keys, String prefix) {
    return keys.stream()
        .filter(key -> key.startsWith(prefix))
        .map(key -> key.substring(prefix.length()).replaceFirst("\\..*", ""))
        .filter(key -> !MATERIAL_OR_LOAD.matcher(key).matches())
        .findFirst();
  }

  private boolean isFollowed(StructureEntry member) {
    return spec.followed().filter(member.names()::contains).isPresent();
  }

  /** The followed structure and the directions, however a case spells them. */
  private List<String> followedBy(Map<String, String> keys) {
    String all = "xyz".substring(0, earlier.domain().dimensions());
    String directions = keys.getOrDefault("domain.follow.directions", all);
    return Stream.concat(
            Stream.of(
                keys.getOrDefault(
                    "domain.follow.structure", keys.getOrDefault("domain.follow", ""))),
            Stream.of("x", "y", "z").filter(directions::contains))
        .toList();
  }

  /** The earlier case's values, with each structure in the place that its name has now. */
  private Fingerprint renumbered(Map<String, String> before) {
    Map<String, String> places = new HashMap<>();
    for (int n = 0; n < spec.structures().size(); n++) {
      places.put(values.get("structures." + n), "structures." + n);
    }
    Map<String, String> moved = new LinkedHashMap<>();
    before.forEach((key, value) -> {
      Matcher structure = STRUCTURE_KEY.matcher(key);
      if (structure.matches() && places.containsKey(before.get(structure.group(1)))) {
        moved.put(places.get(before.get(structure.group(1))) + structure.group(2), value);
      } else if (structure.matches() && structure.group(2).isEmpty()) {
        notes.add("'" + value + "' of the earlier run is not in this case, but its wake is");
      } else if (!structure.matches()) {
        moved.put(key, value);
      }
    });
    return new Fingerprint(moved);
  }

  private static String key(String structure, String entry) {
    return "structures/" + structure + "/" + entry;
  }
}
