package org.monami.coupler.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.monami.api.InputException;
import org.monami.api.SimulationException;
import org.monami.api.Vec3;
import org.monami.api.Workers;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.FlowSummary;
import org.monami.api.fluid.FluidSolver;
import org.monami.coupler.Phase;
import org.monami.coupler.Simulation;
import org.monami.coupler.StructureState;
import org.monami.numerics.internal.ThreadTeam;

/** Run control: the clock, restart points, failures and the state for checkpoints. */
final class Run implements Simulation {
  /** Long enough to spread the cost of fresh Jacobians, short enough to wait for at a signal. */
  private static final int STEPS_BETWEEN_RESTARTS = 10;

  private final Stepper stepper;
  private final Bodies bodies;
  private final Clock clock;
  private final Stopwatch stopwatch;
  private final ThreadTeam threads;
  private final Watchdog watchdog;
  private final List<String> warnings;

  Run(
      Blueprint blueprint,
      Stepper stepper,
      Bodies bodies,
      Stopwatch stopwatch,
      ThreadTeam threads) {
    this.stepper = stepper;
    this.bodies = bodies;
    this.stopwatch = stopwatch;
    this.threads = threads;
    clock = new Clock(blueprint.setup().stepping(), blueprint.preview().step());
    watchdog = new Watchdog(blueprint.setup().scheme());
    warnings = new ArrayList<>(blueprint.preview().warnings());
  }

  @Override
  public void step() {
    stopwatch.start();
    double start = clock.time();
    FlowSummary before = flow();
    try {
      clock.tick(this::courantRate, fluid().map(FluidSolver::longestStep).orElse(Double.MAX_VALUE));
      advance(start);
      fluid().ifPresent(fluid -> watchdog.check(fluid, before, flow(), stepSize(), warnings));
    } catch (SimulationException e) {
      throw new SimulationException(when() + e.getMessage(), e);
    } catch (RuntimeException | LinkageError e) {
      throw new SimulationException(when() + "a plug-in threw " + Blame.describe(e), e);
    }
    stepper.addWarnings(time(), warnings);
    bodies.contact.addWarnings(warnings);
    if (atRestartPoint()) {
      restart();
    }
    stopwatch.lap(Phase.STRUCTURES);
  }

  private void advance(double start) {
    try {
      stepper.advance(start, stepSize(), time());
    } catch (SimulationException e) {
      throw new SimulationException(e.getMessage() + watchdog.suspicion(flow(), stepSize()), e);
    }
  }

  private String when() {
    return "In step " + steps() + ", at t = " + Blame.number(time()) + " s, ";
  }

  /**
   * The Courant number per second: the flow's, or that of a wall or a body about to drag it along.
   */
  private double courantRate(double t) {
    Domain domain = fluid().orElseThrow().domain();
    double speed = Math.max(Speeds.onBoundaries(domain, t), Body.topSpeed(bodies.all));
    if (!Double.isFinite(speed)) {
      throw new SimulationException("the velocity of a boundary is not finite");
    }
    return Math.max(flow().courantRate(), speed / Speeds.finestSpacing(domain));
  }

  @Override
  public boolean reached(double end) {
    return clock.reached(end);
  }

  @Override
  public double time() {
    return clock.time();
  }

  @Override
  public long steps() {
    return clock.steps();
  }

  @Override
  public double stepSize() {
    return clock.step();
  }

  @Override
  public Optional<FluidSolver> fluid() {
    return stepper.fluid();
  }

  @Override
  public FlowSummary flow() {
    return stepper.summary();
  }

  @Override
  public Vec3 holdingAcceleration() {
    return stepper.holdingAcceleration();
  }

  @Override
  public List<StructureState> structures() {
    return Collections.unmodifiableList(bodies.all);
  }

  @Override
  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  @Override
  public Workers workers() {
    return threads;
  }

  @Override
  public double seconds(Phase phase) {
    return stopwatch.seconds(phase);
  }

  @Override
  public int stepsToRestartPoint() {
    return Math.floorMod(-steps(), STEPS_BETWEEN_RESTARTS);
  }

  @Override
  public Map<String, double[]> state() {
    if (!atRestartPoint()) {
      throw new IllegalStateException("the state can be taken only at a restart point");
    }
    Map<String, double[]> copy = liveState();
    copy.replaceAll((name, values) -> values.clone());
    stepper.complete(copy);
    return copy;
  }

  @Override
  public void restore(Map<String, double[]> state) {
    liveState()
        .forEach((name, live) -> {
          double[] stored = state.get(name);
          if (stored == null || stored.length != live.length) {
            throw new InputException(
                "the stored state does not fit this case: %s needs %d numbers and has %d"
                    .formatted(name, live.length, stored == null ? 0 : stored.length));
          }
          System.arraycopy(stored, 0, live, 0, live.length);
        });
    bodies.all.forEach(body -> body.movedTo(time()));
    restart();
    stepper.restored(state);
  }

  private void restart() {
    bodies.restart();
    stepper.restart();
  }

  private Map<String, double[]> liveState() {
    Map<String, double[]> state = new LinkedHashMap<>();
    state.put("clock", clock.state);
    bodies.expose(state);
    stepper.expose(state);
    return state;
  }

  @Override
  public void close() {
    threads.close();
  }
}
