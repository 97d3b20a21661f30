package org.monami.coupler.internal.structure;

import java.util.Arrays;
import java.util.Optional;
import org.monami.api.InputException;
import org.monami.api.SimulationException;
import org.monami.api.Vec3;
import org.monami.api.fluid.SubStep;
import org.monami.api.structure.Placement;
import org.monami.api.structure.Structure;

/** Finds values of a structure model that are not finite, so that a failure names the model. */
public final class ModelValueCheck {
  private static final String NOT_FINITE = " that is not finite, for the structure '";

  /** Beyond this a state has diverged, and a sound model may overflow on it. */
  private static final double HUGE = 1e30;

  private ModelValueCheck() {}

  /** Whether a failure's message is one of this class. */
  public static boolean isNamedIn(String message) {
    return message.contains(NOT_FINITE);
  }

  /** Refuses a model that starts with such a value. */
  public static void requireFiniteStart(StructureModel model) {
    Structure structure = model.structure();
    double[] q = structure.initialPositions();
    double[] v = structure.initialVelocities();
    Optional<String> what =
        allFinite(q) && allFinite(v) && allFinite(model.radii())
            ? inPose(structure, 0, q, v)
            : Optional.of("an initial position, velocity or marker");
    if (what.isPresent()) {
      throw new InputException(
          "the model '%s' gave %s that is not finite".formatted(model.plugin(), what.get()));
    }
  }

  /** Of a state that the integrator has left finite, and the model has then normalised. */
  static void requireFinitePose(StructureModel model, double t, double[] q, double[] v) {
    Optional<String> what =
        allFinite(q) ? inPose(model.structure(), t, q, v) : Optional.of("a position");
    if (what.isPresent()) {
      throw failure(model, what.get());
    }
  }

  /** Whether the model answered a reasonable state with such a value. */
  static boolean isAtFault(double[] q, double[] v, double[] answer) {
    return !allFinite(answer) && isModerate(q) && isModerate(v);
  }

  /**
   * Looks for the cause of a failed sub-step: at its start, and where its velocities lead.
   *
   * @param metNonFinite whether the integrator has met such a force or rate on its way
   */
  static void requireFiniteOver(
      StructureModel model, SubStep subStep, double[] q, double[] v, boolean metNonFinite) {
    if (!isModerate(q) || !isModerate(v)) {
      return;
    }
    Structure structure = model.structure();
    double[] ahead = new double[q.length];
    structure.kinematics(subStep.start(), q, v, ahead);
    Arrays.setAll(ahead, i -> q[i] + subStep.length() * ahead[i]);
    Optional<String> what =
        inEquation(structure, subStep.start(), q, v)
            .or(() -> inEquation(structure, subStep.end(), ahead, v))
            .or(() -> Optional.of("a force or velocity").filter(_ -> metNonFinite));
    if (what.isPresent()) {
      throw failure(model, what.get());
    }
  }

  private static SimulationException failure(StructureModel model, String what) {
    return new SimulationException(
        "the model '%s' gave %s%s%s'. Check the formulas among its keys, or else the plug-in"
            .formatted(model.plugin(), what, NOT_FINITE, model.name()));
  }

  private static Optional<String> inEquation(
      Structure structure, double t, double[] q, double[] v) {
    double[] rate = new double[q.length];
    structure.kinematics(t, q, v, rate);
    double[] force = new double[v.length];
    structure.forces(t, q, v, force);
    double[] mass = {0};
    structure.mass(q, (_, _, value) -> mass[0] += value);
    if (!allFinite(rate)) {
      return Optional.of("a velocity");
    }
    if (!allFinite(force)) {
      return Optional.of("a force");
    }
    return allFinite(mass) ? inPose(structure, t, q, v) : Optional.of("a mass");
  }

  private static Optional<String> inPose(Structure structure, double t, double[] q, double[] v) {
    Sums sums = new Sums();
    structure.place(t, q, sums);
    structure
        .monitor(t, q, v)
        .ifPresent(motion -> {
          sums.position(0, motion.position());
          sums.drive(0, motion.velocity(), motion.angularVelocity());
        });
    if (!Double.isFinite(sums.poses)) {
      return Optional.of("a position");
    }
    return Double.isFinite(sums.motions) ? Optional.empty() : Optional.of("a velocity");
  }

  private static boolean allFinite(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return Double.isFinite(sum);
  }

  private static boolean isModerate(double[] values) {
    return Arrays.stream(values).allMatch(value -> Math.abs(value) < HUGE);
  }

  /** A sum is finite only if all its terms are. */
  private static final class Sums implements Placement {
    double poses;
    double motions;

    @Override
    public void position(int element, double x, double y, double z) {
      poses += x + y + z;
    }

    @Override
    public void orientation(int element, double w, double x, double y, double z) {
      poses += w + x + y + z;
    }

    @Override
    public void translation(int element, int velocity, double x, double y, double z) {
      motions += x + y + z;
    }

    @Override
    public void rotation(int element, int velocity, double x, double y, double z) {
      motions += x + y + z;
    }

    @Override
    public void drive(int element, Vec3 velocity, Vec3 angularVelocity) {
      motions += velocity.norm() + angularVelocity.norm();
    }
  }
}
