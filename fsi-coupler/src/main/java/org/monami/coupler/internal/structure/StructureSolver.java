package org.monami.coupler.internal.structure;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.monami.api.Configured;
import org.monami.api.SimulationException;
import org.monami.api.fluid.SubStep;
import org.monami.api.ode.Integrator;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.ode.OdeSystem;
import org.monami.api.ode.Stability;
import org.monami.api.structure.Structure;
import org.monami.coupler.Form;
import org.monami.coupler.Scheme;
import org.monami.coupler.Work;

/** A structure's state, and the integration of its modified equation from sub-step to sub-step. */
public final class StructureSolver {
  /** An implicit method that needs this many evaluations for a sub-step of the flow is lost. */
  private static final int IMPLICIT_EVALUATIONS = 20_000;

  /** Explicit ones are cheaper, and in vacuum a step may span many periods. */
  private static final int ANY_EVALUATIONS = 200_000;

  public final double[] q;
  public final double[] v;

  /** The velocities that the fluid is forced to after a sub-step: v, or very nearly. */
  public final double[] target;

  private final Structure structure;
  private final Configured<IntegratorPlugin> method;
  private final Form form;
  private final int evaluationLimit;
  private final Inertia inertia;
  private final StateScaling scaling;
  private final ModifiedEquation equation;
  private final OdeSystem system;
  private final double[] y;
  private final double[] wrenches;
  private Integrator integrator;
  private long stepsBeforeRestart;
  private long rejectionsBeforeRestart;

  /**
   * @param cell the grid spacing in m, or NaN in vacuum
   * @param step about the time step, in s
   */
  public StructureSolver(
      Structure structure,
      Configured<IntegratorPlugin> method,
      Scheme scheme,
      Form form,
      double cell,
      double step) {
    this.structure = structure;
    this.method = method;
    this.form = form;
    boolean implicit = method.plugin().stability() != Stability.CONDITIONAL;
    evaluationLimit = implicit && !Double.isNaN(cell) ? IMPLICIT_EVALUATIONS : ANY_EVALUATIONS;
    q = structure.initialPositions().clone();
    v = structure.initialVelocities().clone();
    target = new double[v.length];
    ElementPoses poses = new ElementPoses(structure, q);
    wrenches = new double[6 * poses.elements()];
    scaling = new StateScaling(structure, poses, cell);
    double[] generic = genericPositions(scaling);
    inertia = new Inertia(structure, poses, scaling, q, generic);
    inertia.restart(q);
    ModelDerivatives derivatives = new ModelDerivatives(structure, scaling, generic, step);
    boolean secondOrder = scheme == Scheme.INCREMENTAL;
    if (form == Form.ACCRETION) {
      equation = new AccretionForm(secondOrder, structure, scaling, inertia, derivatives);
    } else if (form == Form.SECANT && secondOrder) {
      equation = new BalancedSecant(structure, scaling, inertia, derivatives);
    } else {
      equation = new VelocityForm(form, structure, scaling, inertia, derivatives);
    }
    y = new double[equation.size()];
    system =
        equation instanceof VelocityForm withMass && !method.plugin().takesMassMatrix()
            ? new UnitMassSystem(withMass)
            : equation;
    integrator = newIntegrator();
  }

  /** Adds wrenches on the elements, times a factor, to the load of the coming sub-step. */
  public void addLoad(ElementPoses poses, double factor, double[] elementWrenches) {
    poses.addGeneralized(factor, elementWrenches, equation.load);
  }

  /** Puts the fluid's layer into the equation of the coming sub-step. */
  public void surround(ElementPoses poses, MarkerFluidMoments layer) {
    if (v.length == 0) {
      return;
    }
    poses.twists(v, wrenches);
    layer.replaceByDeficit(wrenches);
    Arrays.fill(equation.surplus, 0);
    poses.addGeneralized(-1, wrenches, equation.surplus);
    if (form != Form.PLAIN) {
      inertia.surround(poses, layer);
    }
  }

  /** Integrates over the sub-step, and uses up the loads. */
  public void advance(SubStep subStep) {
    if (y.length == 0) {
      return;
    }
    equation.begin(subStep, q, v, y, evaluationLimit);
    integrator.advance(0, subStep.length(), y);
    for (double value : y) {
      if (!Double.isFinite(value)) {
        throw new SimulationException("its state is no longer finite");
      }
    }
    equation.unpack(subStep.length(), y);
    System.arraycopy(equation.q, 0, q, 0, q.length);
    System.arraycopy(equation.v, 0, v, 0, v.length);
    equation.fluidTarget(y, target);
    structure.normalize(q);
    Arrays.fill(equation.load, 0);
  }

  /** Adds a generalised force to the load of the coming sub-step. */
  public void addLoad(double[] force) {
    for (int j = 0; j < v.length; j++) {
      equation.load[j] += force[j];
    }
  }

  /** A new model of how the structure yields, with the fluid's layer of the latest sub-step. */
  public Compliance compliance() {
    return new Compliance(structure, inertia, scaling, equation.newton.halfBandwidth());
  }

  /** Drops all that the integrator remembers. */
  public void restart() {
    inertia.restart(q);
    stepsBeforeRestart += integrator.steps();
    rejectionsBeforeRestart += integrator.rejections();
    if (!integrator.reset()) {
      integrator = newIntegrator();
    }
  }

  /** All since this object was made. */
  public Work work() {
    return new Work(
        equation.evaluations(),
        equation.newton.jacobians(),
        equation.newton.factorizations(),
        stepsBeforeRestart + integrator.steps(),
        rejectionsBeforeRestart + integrator.rejections());
  }

  private Integrator newIntegrator() {
    return y.length == 0
        ? (start, end, state) -> {}
        : method.plugin().create(system, method.arguments());
  }

  /** Near the initial positions, but with none of their symmetries, which would hide couplings. */
  private double[] genericPositions(StateScaling scaling) {
    SplittableRandom random = new SplittableRandom(1);
    double[] generic = new double[q.length];
    Arrays.setAll(generic, i -> q[i] + scaling.position[i] * random.nextDouble(-0.05, 0.05));
    return generic;
  }
}
