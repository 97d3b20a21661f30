package org.monami.coupler.internal.structure;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monami.api.SimulationException;
import org.monami.api.fluid.SubStep;
import org.monami.api.ode.Integrator;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.ode.OdeSystem;
import org.monami.api.ode.SecondOrderPlugin;
import org.monami.api.ode.SecondOrderSystem;
import org.monami.api.ode.Stability;
import org.monami.api.parameter.Arguments;
import org.monami.api.structure.Structure;
import org.monami.coupler.internal.joint.JoinedStructure;

/** Sets up an assembly's modified equation for each sub-step, and has its integrator solve it. */
public final class StructureSolver {
  /** An implicit method that needs this many evaluations for a sub-step of the flow has failed. */
  private static final int IMPLICIT_EVALUATIONS = 20_000;

  /** Explicit ones are cheaper, and in vacuum a step may span many periods. */
  private static final int ANY_EVALUATIONS = 200_000;

  /**
   * Of the tolerance, for joined rigid bodies. The velocity errors of an elastic structure swing
   * back within a step, but a pendulum keeps them.
   */
  private static final double OF_MECHANISM = 0.01;

  final List<StructureLoads> members;

  private final AssemblyModel model;
  private final @Nullable JointStiffness joints;
  private final int evaluationLimit;
  private final Inertia inertia;
  private final StateScaling scaling;
  private final ModifiedEquation equation;
  private final OdeSystem system;
  private final double[] y;

  private final double[] contactForce;
  private Integrator integrator;
  private long stepsBeforeRestart;
  private long rejectionsBeforeRestart;

  /**
   * @param cell the grid spacing in m, or NaN in vacuum
   * @param step about the time step, in s
   */
  StructureSolver(AssemblyModel model, double cell, double step) {
    this.model = model;
    Structure structure = model.structure();
    IntegratorPlugin method = model.integrator().plugin();
    boolean implicit = method.stability() != Stability.CONDITIONAL;
    evaluationLimit = implicit && !Double.isNaN(cell) ? IMPLICIT_EVALUATIONS : ANY_EVALUATIONS;
    double[] q = structure.initialPositions().clone();
    members = model.members().stream().map(member -> new StructureLoads(member, cell)).toList();
    inertia = new Inertia(members);
    inertia.restart(q);
    ModelDerivatives derivatives;
    if (structure instanceof JoinedStructure joined) {
      joints = new JointStiffness(joined, members, inertia);
      joints.adapt(step, 0);
      scaling = new StateScaling(structure, model.initialPoses(), cell);
      double[] generic = scaling.genericNear(q);
      // Multipliers of their full scale would drown the other forces in round-off.
      for (int i = joined.memberPositions(); i < q.length; i++) {
        generic[i] /= JointStiffness.RATIO;
      }
      derivatives = new ModelDerivatives(structure, scaling, generic, step);
      joints.measure(derivatives);
      scaling.widenPositions(structure);
      if (structure.elements().size() == members.size()) {
        scaling.span *= OF_MECHANISM;
      }
    } else {
      joints = null;
      scaling = members.getFirst().scaling;
      derivatives = new ModelDerivatives(structure, scaling, scaling.genericNear(q), step);
    }
    equation =
        method instanceof SecondOrderPlugin
            ? new SecondOrderForm(model.form(), structure, scaling, inertia, derivatives)
            : model.form().equation(structure, scaling, inertia, derivatives);
    y = new double[equation.size()];
    contactForce = new double[equation.load.length];
    system =
        equation instanceof VelocityForm withMass && !method.takesMassMatrix()
            ? new UnitMassSystem(withMass)
            : equation;
    integrator = newIntegrator();
  }

  /** Sets a generalised force that acts until it is set again; it may be longer than v. */
  public void setContactForce(double[] force) {
    System.arraycopy(force, 0, contactForce, 0, contactForce.length);
  }

  /** A new model of how the structure yields, with the fluid's layer of the latest sub-step. */
  public Compliance compliance() {
    return new Compliance(model.structure(), inertia, scaling, equation.newton.graph());
  }

  /** All since this object was made. */
  public long count(WorkMeter.Counter counter) {
    return switch (counter) {
      case EVALUATIONS -> equation.evaluations();
      case JACOBIANS -> equation.newton.jacobians();
      case FACTORIZATIONS -> equation.newton.factorizations();
      case STEPS -> stepsBeforeRestart + integrator.steps();
      case REJECTIONS -> rejectionsBeforeRestart + integrator.rejections();
    };
  }

  /**
   * Takes q and v over the sub-step, and uses up the fluid's loads. It also writes the velocities
   * that the fluid is to be forced to, and brings the integrator's history up to date.
   */
  void advance(SubStep subStep, double[] q, double[] v, double[] target, double[] history) {
    if (y.length == 0) {
      return;
    }
    takeLoads(subStep);
    equation.begin(subStep, q, v, y, evaluationLimit);
    double[] live = integrator.history();
    if (live.length != history.length) {
      throw new IllegalStateException(
          "history() has %d numbers, but historyLength() says %d"
              .formatted(live.length, history.length));
    }
    System.arraycopy(history, 0, live, 0, live.length);
    integrator.advance(0, subStep.length(), y);
    System.arraycopy(live, 0, history, 0, live.length);
    for (double value : y) {
      if (!Double.isFinite(value)) {
        throw new SimulationException("its state is no longer finite");
      }
    }
    equation.unpack(subStep.length(), y);
    System.arraycopy(equation.q, 0, q, 0, q.length);
    System.arraycopy(equation.v, 0, v, 0, v.length);
    equation.fluidTarget(y, target);
    model.normalize(subStep.end(), q);
  }

  private void takeLoads(SubStep subStep) {
    int first = 0;
    double layerMass = 0;
    equation.layerIsDrag = false;
    for (int n = 0; n < members.size(); n++) {
      StructureLoads member = members.get(n);
      for (int j = 0; j < member.load.length; j++) {
        equation.load[first + j] = member.load[j] + contactForce[first + j];
      }
      System.arraycopy(member.surplus, 0, equation.surplus, first, member.surplus.length);
      Arrays.fill(member.load, 0);
      equation.layerIsDrag |= member.layerIsDrag;
      first += member.load.length;
      layerMass += member.layerMass;
    }
    inertia.collect();
    if (joints != null && joints.adapt(subStep.step(), layerMass)) {
      restartIntegrator();
    }
  }

  /** Whether the model has given a force or rate in the latest sub-step that is not finite. */
  boolean metNonFinite() {
    return equation.metNonFinite;
  }

  /** Drops all that the integrator remembers, at the positions q. */
  void restart(double[] q) {
    inertia.restart(q);
    restartIntegrator();
  }

  private void restartIntegrator() {
    stepsBeforeRestart += integrator.steps();
    rejectionsBeforeRestart += integrator.rejections();
    if (!integrator.reset()) {
      integrator = newIntegrator();
    }
  }

  private Integrator newIntegrator() {
    if (y.length == 0) {
      return (start, end, state) -> {};
    }
    Arguments arguments = model.integrator().arguments();
    return model.integrator().plugin() instanceof SecondOrderPlugin method
        ? method.create((SecondOrderSystem) equation, arguments)
        : model.integrator().plugin().create(system, arguments);
  }
}
