package org.monami.coupler.internal.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.monami.api.SimulationException;
import org.monami.api.Vec3;
import org.monami.api.fluid.SubStep;
import org.monami.api.ode.Stability;
import org.monami.coupler.internal.ErrorText;
import org.monami.coupler.internal.joint.JointLoad;

/**
 * The structures of an {@link AssemblyModel} in a run, seen as one: their q and v one after
 * another, and then the joints' unknowns, which it owns. Every rank has it, but only one integrates
 * it.
 */
public final class Assembly {
  public final AssemblyModel model;
  public final List<SimulatedStructure> members = new ArrayList<>();

  /** The rank that integrates it, and that alone has its {@link #solver}. */
  final int owner;

  /** What that rank sends to all after each sub-step. */
  final double[][] afterSubStep;

  /** See {@link Integrator#history}. */
  public final double[] history;

  private final @Nullable StructureSolver solver;
  private final double[] jointState;

  // Copies that are gathered on demand.
  private final double[] q;
  private final double[] v;
  private final double[] target;

  Assembly(AssemblyModel model, int owner, @Nullable StructureSolver solver, boolean planar) {
    this.model = model;
    this.owner = owner;
    this.solver = solver;
    List<double[]> sent = new ArrayList<>();
    for (StructureModel member : model.members()) {
      members.add(
          new SimulatedStructure(
              member, owner, solver == null ? null : solver.members.get(members.size()), planar));
      sent.addAll(List.of(members.getLast().afterSubStep));
    }
    q = model.structure().initialPositions().clone();
    v = model.structure().initialVelocities().clone();
    target = new double[v.length];
    jointState =
        new double[q.length - members.stream().mapToInt(member -> member.positions().length).sum()];
    history = new double[model.integrator().plugin().historyLength(v.length)];
    sent.addAll(List.of(jointState, history));
    afterSubStep = sent.toArray(double[][]::new);
    setVelocities(v, target);
  }

  public boolean isMovable() {
    return v.length > 0;
  }

  /** Whether this rank integrates it. */
  public boolean isOwned() {
    return solver != null;
  }

  /** Its structures leave the domain together. */
  public boolean isRetired() {
    return members.getFirst().report.retired();
  }

  /** Only on the rank that {@linkplain #isOwned owns} it. */
  public StructureSolver solver() {
    return Objects.requireNonNull(solver);
  }

  /** The present positions, which stay valid until the next call. */
  public double[] positions() {
    System.arraycopy(jointState, 0, q, q.length - jointState.length, jointState.length);
    return gathered(SimulatedStructure::positions, q);
  }

  public double[] velocities() {
    return gathered(SimulatedStructure::velocities, v);
  }

  /** See {@link SimulatedStructure#targetVelocities}. */
  public double[] targetVelocities() {
    return gathered(SimulatedStructure::targetVelocities, target);
  }

  public void setPositions(double[] positions) {
    int first = 0;
    for (int n = 0; n < members.size(); n++) {
      members.get(n).setPositions(positions, first);
      first += members.get(n).positions().length;
    }
    System.arraycopy(positions, first, jointState, 0, jointState.length);
  }

  public void setVelocities(double[] velocities, double[] targetVelocities) {
    int first = 0;
    for (int n = 0; n < members.size(); n++) {
      members.get(n).setVelocities(velocities, targetVelocities, first);
      first += members.get(n).velocities().length;
    }
  }

  /** Adds factor · change to the velocities, and to those that the fluid is forced to. */
  public void addToVelocities(double factor, double[] change) {
    velocities();
    targetVelocities();
    for (int j = 0; j < v.length; j++) {
      v[j] += factor * change[j];
      target[j] += factor * change[j];
    }
    setVelocities(v, target);
  }

  /** Of each of its joints, at present. */
  public List<JointLoad> jointLoads() {
    double t = members.getFirst().time();
    return model
        .joined()
        .map(joined -> joined.loads(t, positions(), velocities()))
        .orElse(List.of());
  }

  /** Hands each member's meter the power that the joints put into that member at present. */
  void measure(ObjDoubleConsumer<QuantityMeter> action) {
    double[] powers = new double[members.size()];
    if (members.stream().anyMatch(member -> member.poses().driven())) {
      model
          .joined()
          .ifPresent(joined ->
              joined.addPowers(members.getFirst().time(), positions(), velocities(), powers));
    }
    for (int n = 0; n < powers.length; n++) {
      action.accept(members.get(n).quantities, powers[n]);
    }
  }

  /** Adds the live arrays that carry over from one step to the next. */
  void exposeState(Map<String, double[]> state) {
    if (jointState.length > 0) {
      state.put(members.getFirst().key("joints"), jointState);
    }
    if (history.length > 0) {
      state.put(members.getFirst().key("history"), history);
    }
  }

  /**
   * Integrates over a sub-step, and says whose fault a failure is. A trial leaves q and v alone.
   */
  void integrate(SubStep subStep, boolean trial) {
    try {
      solver()
          .advance(subStep, positions(), velocities(), target, trial ? history.clone() : history);
    } catch (SimulationException e) {
      requireFiniteModels(subStep);
      String advice =
          model.integrator().plugin().stability() == Stability.CONDITIONAL
              ? "The structure is probably too stiff for an explicit method: choose an implicit one"
              : "Its loads may be too large for its stiffness and elements, or the time step too long";
      String ofJoints =
          jointState.length > 0 ? ", or a drive may have reached a dead point of the joints" : "";
      throw new SimulationException(
          "%s could not integrate %s: %s. %s%s"
              .formatted(integratorName(), label(), e.getMessage(), advice, ofJoints),
          e);
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      if (solver().metNonFinite()) {
        requireFiniteModels(subStep);
      }
      String plugins =
          members.stream()
              .map(member -> member.model.plugin())
              .distinct()
              .collect(Collectors.joining("', '"));
      throw new SimulationException(
          "the model '%s' or %s threw %s, for %s"
              .formatted(plugins, integratorName(), ErrorText.describe(e), label()),
          e);
    }
    setVelocities(trial ? velocities() : v, target);
    if (!trial) {
      setPositions(q);
      for (int n = 0; n < members.size(); n++) {
        SimulatedStructure member = members.get(n);
        ModelValueCheck.requireFinitePose(
            member.model, subStep.end(), member.positions(), member.velocities());
      }
    }
  }

  /** That the integrator has met a bad value does not say which of several models gave it. */
  private void requireFiniteModels(SubStep subStep) {
    for (SimulatedStructure member : members) {
      ModelValueCheck.requireFiniteOver(
          member.model,
          subStep,
          member.positions(),
          member.velocities(),
          jointState.length == 0 && solver().metNonFinite());
    }
  }

  private double[] gathered(Function<SimulatedStructure, double[]> part, double[] all) {
    int first = 0;
    for (int n = 0; n < members.size(); n++) {
      double[] own = part.apply(members.get(n));
      System.arraycopy(own, 0, all, first, own.length);
      first += own.length;
    }
    return all;
  }

  private String integratorName() {
    return "the integrator '" + model.integrator().plugin().name() + "'";
  }

  private String label() {
    SimulatedStructure first = members.getFirst();
    Vec3 middle = first.poses().origin(first.poses().elements() / 2);
    return "the structure '%s' near %s%s"
        .formatted(
            first.name(),
            ErrorText.point(middle),
            members.size() > 1 ? " with those joined to it" : "");
  }
}
