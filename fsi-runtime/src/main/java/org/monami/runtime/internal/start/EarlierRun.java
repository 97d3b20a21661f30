package org.monami.runtime.internal.start;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.monami.api.Formula;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.GridMotion;
import org.monami.runtime.internal.casefile.Fingerprint;
import org.monami.runtime.internal.checkpoint.CheckpointHead;
import org.monami.runtime.internal.checkpoint.CheckpointReader;
import org.monami.runtime.internal.checkpoint.StoredField;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.FileErrors;
import org.monami.runtime.internal.process.Ranks;

/**
 * The latest sound checkpoint in a result folder. It needs nothing else of that run: its grid
 * follows from the values of the case that it holds.
 *
 * @param damage what is wrong with each later checkpoint
 */
record EarlierRun(
    CheckpointHead head, Domain domain, Map<String, StoredField> fields, List<String> damage) {
  /** The entry of a simulation's state that holds the time, offset and velocity of its grid. */
  static final String GRID_MOTION = "grid-motion";

  private static final List<String> VELOCITIES = List.of("u", "v", "w");
  private static final String PRESSURE = "p";

  /**
   * All ranks call this together.
   *
   * @throws InputException if the folder holds no flow
   */
  static EarlierRun open(Path folder, Ranks ranks) throws IOException {
    ranks.together(() -> {
      if (!Files.isDirectory(folder)) {
        throw new InputException(
            Files.exists(folder)
                ? folder + " is a file; name the result folder"
                : "there is no folder " + folder);
      }
    });
    List<String> damage = new ArrayList<>();
    for (Path file : ResultFiles.checkpoints(folder, ranks)) {
      try {
        CheckpointHead head = CheckpointReader.read(file, ranks);
        Domain domain =
            new Fingerprint(head.fingerprint())
                .grid()
                .orElseThrow(() ->
                    new InputException("the run in " + folder + " was in vacuum, and has no flow"));
        EarlierRun run =
            new EarlierRun(
                head, domain, ranks.each(() -> CheckpointReader.mapFields(file)), damage);
        run.requireFlow(file);
        return run;
      } catch (IOException e) {
        damage.add("the checkpoint " + file + " is damaged: " + FileErrors.reason(e));
      }
    }
    if (!damage.isEmpty()) {
      throw new InputException(String.join("; ", damage));
    }
    throw new InputException(
        ResultFiles.holdsRun(folder)
            ? folder + " has no checkpoint; a run of fewer than ten steps leaves none"
            : folder + " is not the result folder of a run");
  }

  /** The entry of the simulation's state with this name; empty if there is none. */
  double[] state(String name) {
    return head.state().getOrDefault(name, new double[0]);
  }

  /** In s. */
  double time() {
    return state("clock")[1];
  }

  long steps() {
    return (long) state("clock")[0];
  }

  /** How far its grid had travelled, in m. */
  Vec3 gridOffset() {
    double[] motion = state(GRID_MOTION);
    return motion.length == 0
        ? Vec3.ZERO
        : new GridMotion(motion[0], Vec3.read(motion, 1), Vec3.read(motion, 4)).offsetAt(time());
  }

  /** In m/s, over the coordinates of a grid that has travelled by {@code offset}. */
  VectorFormula velocity(Vec3 offset) {
    return new VectorFormula(component(0, offset), component(1, offset), component(2, offset));
  }

  /** The same for the pressure over the density, in m²/s²; zero if the solver stores none. */
  Formula pressure(Vec3 offset) {
    return holds(PRESSURE) ? interpolant(PRESSURE, Field.CENTRED, offset) : Formula.constant(0);
  }

  /** A solver may store its state under any names, and on a grid of its own. */
  private void requireFlow(Path file) {
    for (String name : VELOCITIES.subList(0, domain.dimensions())) {
      if (!holds(name)) {
        throw new InputException(
            "%s holds no field '%s' on its case's grid, so its solver's flow cannot be read"
                .formatted(file, name));
      }
    }
  }

  private boolean holds(String name) {
    StoredField field = fields.get(name);
    return field != null
        && IntStream.range(0, 3).allMatch(axis -> field.cells(axis) == domain.axis(axis).cells());
  }

  private Formula component(int axis, Vec3 offset) {
    return axis < domain.dimensions()
        ? interpolant(VELOCITIES.get(axis), axis, offset)
        : Formula.constant(0);
  }

  private Formula interpolant(String name, int faceAxis, Vec3 offset) {
    return new FieldInterpolant(
        requireNonNull(fields.get(name)), domain, faceAxis, offset.minus(gridOffset()));
  }
}
