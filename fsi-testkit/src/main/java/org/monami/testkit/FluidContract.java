package org.monami.testkit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.monami.testkit.FieldErrors.deviation;
import static org.monami.testkit.FieldErrors.difference;
import static org.monami.testkit.FieldErrors.haloError;
import static org.monami.testkit.FieldErrors.slabError;
import static org.monami.testkit.PeriodicBox.STEP;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.monami.api.Formula;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.Workers;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidPlugin;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.fluid.GridMotion;
import org.monami.numerics.internal.ThreadRanks;
import org.monami.numerics.internal.ThreadTeam;
import org.monami.testkit.PeriodicBox.Force;

/**
 * What the coupler relies on in a fluid solver, tried in a small periodic box. The exact solutions
 * here hold with and without advection.
 */
public abstract class FluidContract extends PluginContract<FluidPlugin> {
  private static final Axis SIDE = Axis.of(2 * Math.PI, 16);
  private static final double DENSITY = 3;
  private static final double VISCOSITY = 0.5;
  private static final Formula ZERO = (x, y, z, t, s) -> 0;
  private static final Formula WAVE = (x, y, z, t, s) -> Math.sin(y);
  private static final Force STIRRING = (axis, p) -> Math.sin(p.x() + axis) * Math.cos(2 * p.y());

  /** The number of dimensions to test in. */
  protected int dimensions() {
    return 3;
  }

  @Test
  public void subStepsMakeUpTheStep() {
    double[] fractions = start(atRest()).solver.subSteps();
    require(
        Math.abs(Arrays.stream(fractions).sum() - 1) < 1e-12
            && Arrays.stream(fractions).allMatch(fraction -> fraction > 0),
        "subSteps() must be positive fractions of the step that sum to one, not %s.",
        Arrays.toString(fractions));
  }

  @Test
  public void startsFreeOfDivergence() {
    PeriodicBox box = start(atRest().withInitialVelocity(new VectorFormula(WAVE, WAVE, ZERO)));
    require(
        box.divergence() < 1e-8,
        "The initial flow has a divergence of %.3g. create() must project it.",
        box.divergence());
  }

  @Property(seed = "1", tries = 5, shrinking = ShrinkingMode.OFF)
  public void endsEveryStepFreeOfDivergence(@ForAll Random random) {
    PeriodicBox box = start(atRest()).run(0, 2, (axis, position) -> random.nextGaussian() / STEP);
    require(
        box.divergence() < 1e-8,
        "After a rough force the divergence is %.3g. The coupler adds its force to velocity()"
            + " between predict() and correct(), inside the block only; correct() must refresh the"
            + " halos and then project.",
        box.divergence());
    double stale = haloError(box.solver.pressure());
    for (int axis = 0; axis < dimensions(); axis++) {
      stale += haloError(box.solver.velocity(axis));
    }
    require(
        stale < 1e-12,
        "Halos are stale after a step, so probes near the sides would be wrong. Call wrapHalos() on"
            + " the velocities and the pressure at the end of correct().");
  }

  @Test
  public void gainsTheMomentumOfAForce() {
    Flow driven = atRest().withAcceleration(VectorFormula.constant(Vec3.Y));
    PeriodicBox box = start(driven).run(0, 10, (axis, position) -> axis == 0 ? 1 : 0);
    for (int axis = 0; axis < 2; axis++) {
      double error = deviation(box.solver.velocity(axis), position -> 10 * STEP);
      require(
          error < 1e-10,
          "1 m/s^2 for 0.1 s should give 0.1 m/s, but the flow is %.3g m/s off. %s",
          error,
          axis == 0
              ? "correct() must keep what the coupler added to velocity()."
              : "predict() must add flow.acceleration() times the length of the sub-step.");
    }
  }

  @Test
  public void balancesAGradientForceByPressure() {
    Force gradient = (axis, position) -> axis == 0 ? Math.cos(position.x()) : 0;
    PeriodicBox box = start(atRest()).run(0, 10, gradient);
    Field p = box.solver.pressure();
    double level = p.get(0, 0, 0) - Math.sin(p.coordinate(0, 0));
    double error = deviation(p, position -> level + Math.sin(position.x()));
    require(
        error < 0.05,
        "The force cos(x) should be balanced by the pressure sin(x), but pressure() is %.3g off. It"
            + " is the whole pressure divided by the density, not the last correction.",
        error);
  }

  @Test
  public void dampsAShearWaveAtTheViscousRate() {
    Flow wave = atRest().withInitialVelocity(new VectorFormula(WAVE, ZERO, ZERO));
    double left = Math.exp(-VISCOSITY * 50 * STEP);
    Field u = start(wave).run(0, 50, Force.NONE).solver.velocity(0);
    double error = deviation(u, position -> left * Math.sin(position.y()));
    require(
        error < 0.01,
        "u = sin(y) should decay like exp(-nu t), but is %.3g off. flow.viscosity() is kinematic.",
        error);
  }

  @Test
  public void resumesFromItsState() {
    PeriodicBox unbroken = start(atRest()).run(0, 3, STIRRING);
    PeriodicBox resumed = start(atRest());
    PeriodicBox.copyState(unbroken.solver, resumed.solver);
    resumed.solver.restored();
    require(
        sameBits(unbroken.run(3, 6, STIRRING), resumed.run(3, 6, STIRRING)),
        "A run resumed from state() differs from the unbroken one. List there every field that one"
            + " step leaves for the next.");
  }

  @Test
  public void givesTheSameBitsOnAnyThreadCount() {
    try (ThreadTeam team = new ThreadTeam(3)) {
      require(
          sameBits(start(atRest()).run(0, 3, STIRRING), start(atRest(), team).run(0, 3, STIRRING)),
          "Three threads give other bits than one. Sum in an order that does not depend on the"
              + " split, and give each worker its own scratch space.");
    }
  }

  @Test
  public void givesTheSameFlowOnSeveralRanks() {
    assumeTrue(plugin().plugin().distributes(), "it keeps to one process");
    Force force = (axis, p) -> STIRRING.along(axis, p) * (1 + Math.sin(2 * p.z()));
    FluidSolver whole = start(atRest()).run(0, 3, force).solver;
    List<Double> energies =
        ThreadRanks.run(
            3,
            ranks -> {
              Flow slab = Flow.of(whole.domain().sharedAmong(ranks), DENSITY, VISCOSITY);
              FluidSolver part = start(slab).run(0, 3, force).solver;
              double error = slabError(part.pressure(), whole.pressure());
              for (int axis = 0; axis < dimensions(); axis++) {
                error += slabError(part.velocity(axis), whole.velocity(axis));
              }
              require(
                  error < 1e-9,
                  "On three ranks the flow is %.3g off that of one. Between steps the halos at the"
                      + " borders of the ranks must be valid too.",
                  error);
              return part.summary().energy();
            });
    require(
        energies.stream().allMatch(energy -> Math.abs(energy - whole.summary().energy()) < 1e-12),
        "summary() must describe the whole flow on every rank, but the energies are %s.",
        energies);
  }

  @Test
  public void keepsAStretchedGridFreeOfDivergence() {
    assumeTrue(plugin().plugin().stretches(), "it keeps to equal cells");
    Flow flow = Flow.of(box(SIDE.clustered(1)), DENSITY, VISCOSITY);
    double divergence = start(flow).run(0, 2, STIRRING).divergence();
    require(
        divergence < 1e-8,
        "On a stretched grid the divergence is %.3g. Use Axis.width(i), not spacing().",
        divergence);
  }

  @Test
  public void solvesAGridThatIsStretchedAlongEveryAxis() {
    assumeTrue(plugin().plugin().stretchesEveryAxis(), "it stretches one axis at most");
    require(plugin().plugin().stretches(), "stretchesEveryAxis() implies stretches().");
    Axis graded = SIDE.withCore(2, 3, 0.25, 1.15);
    Domain domain =
        dimensions() == 2 ? Domain.planar(graded, graded, 1) : Domain.of(graded, graded, graded);
    Flow flow = Flow.of(domain, DENSITY, VISCOSITY);
    double divergence = start(flow).run(0, 2, STIRRING).divergence();
    require(
        divergence < 1e-8,
        "With every axis stretched the divergence is %.3g. Use Axis.width(i) along each.",
        divergence);
    Formula alongX = (x, y, z, t, s) -> Math.sin(x);
    Flow wave = flow.withInitialVelocity(new VectorFormula(ZERO, alongX, ZERO));
    double left = Math.exp(-VISCOSITY * 50 * STEP);
    Field v = start(wave).run(0, 50, Force.NONE).solver.velocity(1);
    double error = deviation(v, position -> left * Math.sin(position.x()));
    require(
        error < 0.01,
        "On a stretched x, v = sin(x) should decay like exp(-nu t), but is %.3g off.",
        error);
  }

  @Test
  public void acceleratesAColumnBetweenPressureSides() {
    assumeTrue(plugin().plugin().takesPressureSides(), "it has no pressure sides");
    Boundary high = new Boundary.Pressure(Formula.constant(5 + DENSITY * SIDE.length()));
    Axis open = SIDE.between(high, new Boundary.Pressure(Formula.constant(5)));
    FluidSolver solver =
        start(Flow.of(box(open), DENSITY, VISCOSITY)).run(0, 10, Force.NONE).solver;
    double error = deviation(solver.velocity(1), position -> 10 * STEP);
    require(
        error < 1e-8,
        "A pressure gradient of -1 m/s^2 for 0.1 s should give 0.1 m/s, but the flow is %.3g m/s"
            + " off. The sides' values are in Pa, and the projection must correct their faces too.",
        error);
    error = deviation(solver.pressure(), position -> 5 / DENSITY + SIDE.length() - position.y());
    require(
        error < 1e-8,
        "The pressure is %.3g off the line between the sides. They set its level, so keep its mean.",
        error);
  }

  @Test
  public void leavesTheFlowBehindAMovingGrid() {
    assumeTrue(plugin().plugin().movesGrid(), "its grid stays at rest");
    PeriodicBox box = start(atRest().withInitialVelocity(new VectorFormula(WAVE, ZERO, ZERO)));
    box.solver.moveGrid(new GridMotion(0, Vec3.ZERO, Vec3.Y));
    box.run(0, 20, Force.NONE);
    box.solver.moveGrid(new GridMotion(20 * STEP, Vec3.Y.times(20 * STEP), Vec3.Y.times(2)));
    box.run(20, 40, Force.NONE);
    double left = Math.exp(-VISCOSITY * 40 * STEP);
    double error =
        deviation(box.solver.velocity(0), position -> left * Math.sin(position.y() + 60 * STEP))
            + deviation(box.solver.velocity(1), position -> 0);
    require(
        error < 0.02,
        "A wave at rest is %.3g off as seen from a moving grid. Keep the laboratory's velocities,"
            + " and advect them by their excess over the grid's.",
        error);
    require(
        box.solver.summary().courantRate() >= 1.999 / SIDE.spacing(),
        "The Courant rate of summary() must count the velocity relative to the grid.");
  }

  @Test
  public void carriesALightPlate() {
    assumeTrue(acceptsPlanarFlow(), "the trial is two-dimensional");
    LightPlate.check(scenario -> scenario.flow(LightPlate.FLOW, plugin()));
  }

  private boolean acceptsPlanarFlow() {
    try {
      plugin().plugin().check(LightPlate.FLOW, plugin().arguments(), STEP);
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  private Flow atRest() {
    return Flow.of(box(SIDE), DENSITY, VISCOSITY);
  }

  private Domain box(Axis y) {
    return dimensions() == 2 ? Domain.planar(SIDE, y, 1) : Domain.of(SIDE, y, Axis.of(Math.PI, 8));
  }

  private PeriodicBox start(Flow flow) {
    return start(flow, Workers.SERIAL);
  }

  private PeriodicBox start(Flow flow, Workers workers) {
    plugin().plugin().check(flow, plugin().arguments(), STEP);
    return new PeriodicBox(plugin().plugin().create(flow, plugin().arguments(), workers));
  }

  private boolean sameBits(PeriodicBox one, PeriodicBox other) {
    return difference(one.solver.pressure(), other.solver.pressure()) == 0
        && IntStream.range(0, dimensions())
            .allMatch(a -> difference(one.solver.velocity(a), other.solver.velocity(a)) == 0);
  }
}
