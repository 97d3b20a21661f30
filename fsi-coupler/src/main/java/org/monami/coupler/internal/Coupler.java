package org.monami.coupler.internal;

import static org.monami.coupler.Phase.COUPLING;
import static org.monami.coupler.Phase.FLUID;
import static org.monami.coupler.Phase.STRUCTURES;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.monami.api.Vec3;
import org.monami.api.fluid.FlowSummary;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.fluid.SubStep;

/** Fluid and structures together, by the five steps of Tschisgale and Fröhlich (2020). */
final class Coupler implements Stepper {
  private static final String HOLDING = "holding-acceleration";

  private final FluidSolver fluid;
  private final Bodies bodies;
  private final Skins skins;
  private final Stopwatch stopwatch;
  private final Departures departures;
  private final double[] fractions;
  private FlowSummary summary;

  /** The mean over the last step, which therefore pushes thin structures a step late. */
  private Vec3 holding = Vec3.ZERO;

  Coupler(FluidSolver fluid, Bodies bodies, Skins skins, Stopwatch stopwatch) {
    this.fluid = fluid;
    this.bodies = bodies;
    this.skins = skins;
    this.stopwatch = stopwatch;
    fractions = fluid.subSteps().clone();
    summary = fluid.summary();
    bodies.report();
    skins.start();
    bodies.report();
    departures = new Departures(fluid.domain(), skins.all, bodies.contact);
  }

  @Override
  public void advance(double start, double step, double end) {
    skins.begin(step);
    stopwatch.lap(COUPLING);
    double done = 0;
    Vec3 held = Vec3.ZERO;
    for (int index = 0; index < fractions.length; index++) {
      advance(new SubStep(index, start + done * step, fractions[index] * step, step));
      done += fractions[index];
      held = held.plus(fluid.holdingAcceleration().times(fractions[index]));
    }
    holding = held;
    summary = fluid.summary();
    stopwatch.lap(FLUID);
    bodies.movedTo(end);
    skins.finish();
    bodies.finish(step);
    departures.requireServed();
    stopwatch.lap(COUPLING);
  }

  private void advance(SubStep subStep) {
    // 1. The preliminary velocity ũ, with no forcing but what is carried over.
    fluid.predict(subStep);
    stopwatch.lap(FLUID);
    skins.locate(subStep);

    // 2. ũ goes to the markers, and its sums over each element to the structures.
    skins.load(subStep, holding);
    stopwatch.lap(COUPLING);

    // 3. Each structure's integrator solves the modified equation.
    bodies.advance(subStep);
    stopwatch.lap(STRUCTURES);

    // 4. The new velocities U give the marker forces m (U − ũ)/d.
    skins.respond(subStep, summary.courantRate());

    // 5. The forces are spread, and the fluid completes its sub-step.
    skins.spread(subStep);
    stopwatch.lap(COUPLING);
    fluid.correct(subStep);
    stopwatch.lap(FLUID);
    skins.weigh(subStep, subStep.index() == fractions.length - 1);
    stopwatch.lap(COUPLING);
  }

  @Override
  public Optional<FluidSolver> fluid() {
    return Optional.of(fluid);
  }

  @Override
  public FlowSummary summary() {
    return summary;
  }

  @Override
  public Vec3 holdingAcceleration() {
    return holding;
  }

  @Override
  public void restart() {
    skins.restart();
  }

  @Override
  public void expose(Map<String, double[]> state) {
    skins.all.forEach(immersed -> state.putAll(immersed.carriedOver()));
  }

  @Override
  public void complete(Map<String, double[]> copy) {
    if (holding.norm() != 0) {
      copy.put(HOLDING, new double[] {holding.x(), holding.y(), holding.z()});
    }
    skins.pool(copy);
    bodies.publish(
        skins.all,
        immersed -> immersed.body,
        immersed ->
            immersed.carriedOver().keySet().stream().map(copy::get).toArray(double[][]::new));
  }

  @Override
  public void restored(Map<String, double[]> state) {
    holding = Vec3.read(Arrays.copyOf(state.getOrDefault(HOLDING, new double[0]), 3), 0);
    fluid.restored();
    summary = fluid.summary();
    bodies.report();
    skins.restored();
    bodies.report();
  }

  @Override
  public void addWarnings(double time, List<String> notices) {
    departures.watch(time, notices);
  }
}
