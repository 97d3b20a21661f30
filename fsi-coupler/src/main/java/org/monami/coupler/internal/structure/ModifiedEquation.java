package org.monami.coupler.internal.structure;

import java.util.Arrays;
import java.util.Optional;
import org.monami.api.SimulationException;
import org.monami.api.fluid.SubStep;
import org.monami.api.ode.Linearization;
import org.monami.api.ode.OdeSystem;
import org.monami.api.structure.Structure;
import org.monami.numerics.internal.linear.Stages;

/**
 * A structure's equation over one sub-step, with the fluid's load in it, in the time τ since the
 * sub-step's start. The state y holds the positions q and then one unknown for each velocity; what
 * that is, and how the fluid's layer enters, is up to the form.
 */
abstract sealed class ModifiedEquation implements OdeSystem
    permits VelocityForm, AccretionForm, SecondOrderForm {
  /**
   * The share of a step for which a velocity error displaces the structure. Such errors lie in
   * modes that the step barely resolves, and those reverse this soon.
   */
  private static final double ERROR_DURATION = 0.1;

  /** The generalised force that is constant over the sub-step. */
  final double[] load;

  /** D = Jᵀ m (ũ − U₀): the momentum by which the fluid's layer is ahead of the structure. */
  final double[] surplus;

  final Inertia inertia;
  final CondensedNewton newton;
  final double[] startVelocity;

  /** The state that was last {@linkplain #unpack unpacked}. */
  final double[] q;

  final double[] v;

  /** Room for q̇. */
  final double[] positionRate;

  /** Whether this is an implicit step; see {@link VelocityForm}. */
  boolean layerIsDrag;

  SubStep subStep = new SubStep(0, 0, 1, 1);

  /** Whether the model has given a force or rate in this sub-step that is not finite. */
  boolean metNonFinite;

  private final Structure structure;
  private final StateScaling scaling;

  private final double[] force;
  private long evaluations;
  private long evaluationsAtStart;
  private int allowance;

  /** The speed that counts as large, in lengths of the {@link StateScaling} a second. */
  private double speedScale = 1;

  ModifiedEquation(
      Structure structure, StateScaling scaling, Inertia inertia, ModelDerivatives derivatives) {
    this.structure = structure;
    this.scaling = scaling;
    this.inertia = inertia;
    q = new double[scaling.position.length];
    v = new double[scaling.travel.length];
    positionRate = new double[q.length];
    startVelocity = new double[v.length];
    force = new double[v.length];
    load = new double[v.length];
    surplus = new double[v.length];
    newton = new CondensedNewton(this, derivatives);
  }

  /**
   * Makes this the equation of a sub-step that starts from (q₀, v₀), and writes its first y.
   *
   * @param limit the evaluations after which the integrator is stopped
   */
  void begin(SubStep next, double[] q0, double[] v0, double[] y, int limit) {
    metNonFinite = false;
    allowance = limit;
    subStep = next;
    speedScale = scaling.span / (ERROR_DURATION * next.step());
    evaluationsAtStart = evaluations;
    System.arraycopy(v0, 0, startVelocity, 0, v.length);
    System.arraycopy(q0, 0, y, 0, q.length);
    pack(y);
  }

  /** Completes the first y of a sub-step, whose positions are in place. */
  abstract void pack(double[] y);

  /** Sets {@link #q}, {@link #v} and the mass matrix to those of the state y. */
  abstract void unpack(double tau, double[] y);

  /** Adds the layer's effect to f, which holds all other forces on the unpacked state, or to v. */
  abstract void addLayer(double tau, double[] f);

  /** How much of A is inertia at a stage with this time. */
  abstract double layerAsMass(double tau);

  /** How much of A, per second, is damping at a stage with this time. */
  abstract double layerAsDamping(double tau);

  /** Turns a Newton step, solved for positions and velocities, into one of this form's unknowns. */
  void completeNewtonStep(Stages stages, double[][] x) {}

  /**
   * The velocities that the fluid is forced to, given the unpacked state y at the sub-step's end.
   */
  void fluidTarget(double[] y, double[] target) {
    System.arraycopy(v, 0, target, 0, v.length);
  }

  /** {@link #magnitude} for the unknown j, given the size of a significant velocity. */
  abstract double magnitudeOfUnknown(int j, double velocity, double value);

  long evaluations() {
    return evaluations;
  }

  @Override
  public int size() {
    return q.length + v.length;
  }

  @Override
  public void rate(double tau, double[] y, double[] f) {
    if (++evaluations - evaluationsAtStart > allowance) {
      throw new SimulationException(
          "it took " + allowance + " evaluations for one sub-step and did not get through");
    }
    unpack(tau, y);

    Arrays.fill(force, 0);
    structure.forces(subStep.start() + tau, q, v, force);
    metNonFinite |= ModelValueCheck.isAtFault(q, v, force);
    for (int j = 0; j < v.length; j++) {
      f[q.length + j] = force[j] + load[j];
    }
    addLayer(tau, f);
    structure.kinematics(subStep.start() + tau, q, v, positionRate);
    metNonFinite |= ModelValueCheck.isAtFault(q, v, positionRate);
    System.arraycopy(positionRate, 0, f, 0, q.length);
  }

  /**
   * Errors count by the displacement that they cause, relative to the structure's size. A position
   * error does not depend on the position, or the result would depend on where the origin is.
   */
  @Override
  public double magnitude(int i, double value) {
    int j = i - q.length;
    return j < 0
        ? scaling.span * scaling.position[i]
        : magnitudeOfUnknown(j, speedScale * scaling.travel[j], value);
  }

  @Override
  public Optional<Linearization> linearization() {
    return Optional.of(newton);
  }
}
