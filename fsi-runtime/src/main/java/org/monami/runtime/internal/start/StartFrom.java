package org.monami.runtime.internal.start;

import static org.monami.runtime.internal.io.NumberText.rounded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.monami.api.Formula;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.coupler.Scenario;
import org.monami.coupler.Simulation;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.casefile.CaseKeys;
import org.monami.runtime.internal.casefile.Fingerprint;
import org.monami.runtime.internal.checkpoint.CheckpointReader;
import org.monami.runtime.internal.folder.ExistingResults;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.FileErrors;
import org.monami.runtime.internal.process.Ranks;

/**
 * A case whose key {@code start-from} has been carried out. A case without it stays as it is.
 *
 * @param spec has the earlier velocity as its initial one, so that any solver projects it, and says
 *     among its warnings what is taken over
 * @param completion gives a simulation of that case the pressure and the structures' state
 */
public record StartFrom(CaseDefinition spec, Consumer<Simulation> completion) {
  /** The mark in a checkpoint that holds the bits of the speed that its run began with. */
  private static final String SPEED = "start-from/speed";

  /** The cause with which a valid case is refused as a scenario. A sweep checks it further. */
  public static final class NeedsRun extends Exception {
    private static final long serialVersionUID = 1;
    private final transient CaseDefinition spec;

    private NeedsRun(CaseDefinition spec) {
      this.spec = spec;
    }

    public CaseDefinition spec() {
      return spec;
    }
  }

  /** The scenario of a case without the key. One with it would lack the structures' state. */
  public static Scenario scenarioWithout(CaseDefinition spec) {
    if (spec.startFrom().isPresent()) {
      InputException refusal =
          spec.rejectStartFrom("needs a run; a scenario alone cannot hold an earlier run's state");
      refusal.initCause(new NeedsRun(spec));
      throw refusal;
    }
    return spec.scenario();
  }

  /** For a case that is only looked at. It sends no message to other ranks. */
  public static CaseDefinition previewed(CaseDefinition spec) {
    return located(spec, () -> read(spec, Ranks.ALONE)).spec();
  }

  /** For a run into this folder, which is left alone. All ranks call this together. */
  public static StartFrom forRun(
      CaseDefinition spec, Path folder, ExistingResults existing, Ranks ranks) {
    return located(
        spec,
        () -> {
          List<Path> own = ResultFiles.checkpoints(folder, ranks);
          if (existing == ExistingResults.RESUME && !own.isEmpty()) {
            return resumed(spec, own, ranks);
          }
          ranks.together(() -> {
            if (isSameFolder(spec.startFrom().orElseThrow(), folder)) {
              throw new InputException(
                  "is this run's own folder, whose results it would replace; choose another --out");
            }
          });
          return read(spec, ranks);
        });
  }

  /** Refuses an earlier run that lies directly in this folder, where a sweep would replace it. */
  public static void requireOutside(CaseDefinition spec, Path sweep) {
    located(
        spec,
        () -> {
          if (isSameFolder(spec.startFrom().orElseThrow().resolve(".."), sweep)) {
            throw new InputException(
                "lies in this sweep's folder, whose runs it replaces; choose another --out");
          }
          return new StartFrom(spec, _ -> {});
        });
  }

  /**
   * Notes in a checkpoint's marks all that a resumed run needs of its start. The speed sets the
   * estimate of the first step, and that the scales of the integrators' errors.
   */
  public static void mark(CaseDefinition spec, Map<String, Long> marks) {
    if (spec.startFrom().isPresent()) {
      marks.put(SPEED, Double.doubleToLongBits(spec.preview().speed()));
    }
  }

  private static StartFrom located(CaseDefinition spec, Ranks.Query<StartFrom> work) {
    try {
      return spec.startFrom().isEmpty() ? new StartFrom(spec, _ -> {}) : work.get();
    } catch (InputException e) {
      throw spec.rejectStartFrom(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw spec.rejectStartFrom(FileErrors.reason(e));
    }
  }

  private static boolean isSameFolder(Path a, Path b) throws IOException {
    return Files.exists(a) && Files.exists(b) && Files.isSameFile(a, b);
  }

  /** The resume itself reports a checkpoint that is damaged, or of another case. */
  private static StartFrom resumed(CaseDefinition spec, List<Path> checkpoints, Ranks ranks) {
    for (Path file : checkpoints) {
      try {
        long bits = CheckpointReader.read(file, ranks).marks().getOrDefault(SPEED, 0L);
        Vec3 sameSpeed = Vec3.X.times(Double.longBitsToDouble(bits));
        return new StartFrom(
            spec.startingWith(VectorFormula.constant(sameSpeed), List.of()), _ -> {});
      } catch (IOException _) {
        // The one before it holds the same mark.
      }
    }
    return new StartFrom(spec, _ -> {});
  }

  private static StartFrom read(CaseDefinition spec, Ranks ranks) throws IOException {
    Path folder = spec.startFrom().orElseThrow();
    EarlierRun earlier = EarlierRun.open(folder, ranks);
    Domain domain = spec.flow().orElseThrow().domain();
    if (domain.dimensions() != earlier.domain().dimensions()) {
      throw new InputException(
          "the flow in %s is %dD, and this case is %dD"
              .formatted(folder, earlier.domain().dimensions(), domain.dimensions()));
    }
    Fingerprint keys = spec.fingerprint();
    StructureTakeover structures = new StructureTakeover(spec, keys, earlier);
    Vec3 offset = structures.gridOffset();
    List<String> notes = new ArrayList<>();
    notes.add(
        "the flow of %s at t = %s s (step %d) replaces fluid.initial-velocity; the clock starts at zero"
            .formatted(folder, rounded(earlier.time(), 6), earlier.steps()));
    earlier.damage().forEach(note -> notes.add(note + "; starting from the one before"));
    notes.addAll(uncoveredParts(domain, offset, earlier));
    if (!keys.values().getOrDefault("fluid.initial-noise", "0").equals("0")) {
      notes.add("fluid.initial-noise is added to that flow");
    }
    notes.addAll(structures.notes());
    List<String> inTime = keys.keysInTime();
    if (inTime.stream().anyMatch(key -> key.matches("domain.*|fluid.acceleration|structures.*"))) {
      notes.add("the formulas in t begin again at t = 0");
    }
    notes.replaceAll(note -> CaseKeys.START_FROM.name() + ": " + note);
    return new StartFrom(
        spec.startingWith(earlier.velocity(offset), notes),
        simulation -> {
          fill(simulation.fluid().orElseThrow().pressure(), earlier.pressure(offset));
          structures.applyTo(simulation);
        });
  }

  /** Says how the flow is continued where the box, at this offset, exceeds the earlier one. */
  private static List<String> uncoveredParts(Domain domain, Vec3 offset, EarlierRun earlier) {
    List<String> notes = new ArrayList<>();
    for (int a = 0; a < domain.dimensions(); a++) {
      Axis old = earlier.domain().axis(a);
      double oldFrom = old.origin() + earlier.gridOffset().get(a);
      double oldTo = oldFrom + old.length();
      double from = domain.axis(a).origin() + offset.get(a);
      double to = from + domain.axis(a).length();
      String spans =
          "along %s the box spans %s to %s m, and the earlier flow %s to %s m"
              .formatted(
                  "xyz".charAt(a), rounded(from), rounded(to), rounded(oldFrom), rounded(oldTo));
      if (!old.periodic() && (to <= oldFrom || from >= oldTo)) {
        throw new InputException(spans + ", so they have nothing in common");
      }
      if (Math.max(oldFrom - from, to - oldTo) > 1e-6 * old.length()) {
        String rule = old.periodic() ? "is repeated" : "keeps the values of its nearest side";
        notes.add(spans + "; beyond that it " + rule);
      }
    }
    return notes;
  }

  /** With the halo. A solver that began without its pressure would jolt the structures. */
  private static void fill(Field field, Formula formula) {
    int haloZ = field.domain().dimensions() - 2;
    for (int k = field.from(2) - haloZ; k < field.to(2) + haloZ; k++) {
      double z = centre(field, 2, k);
      for (int j = field.from(1) - 1; j <= field.to(1); j++) {
        double y = centre(field, 1, j);
        for (int i = field.from(0) - 1; i <= field.to(0); i++) {
          field.set(i, j, k, formula.at(centre(field, 0, i), y, z, 0, 0));
        }
      }
    }
  }

  /** That of a cell, or of the one that it repeats across a periodic side. */
  private static double centre(Field field, int a, int cell) {
    Axis axis = field.domain().axis(a);
    return axis.centre(axis.periodic() ? Math.floorMod(cell, axis.cells()) : cell);
  }
}
