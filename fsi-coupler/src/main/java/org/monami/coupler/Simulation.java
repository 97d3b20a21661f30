package org.monami.coupler;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.monami.api.Vec3;
import org.monami.api.Workers;
import org.monami.api.fluid.FlowSummary;
import org.monami.api.fluid.FluidSolver;
import org.monami.coupler.internal.setup.ValidatedSetup;

/**
 * A running simulation. Start it, step it, look at it between steps, and close it to end its
 * threads. One thread at a time may use it. Times are in s.
 *
 * <p>If several ranks share the domain, all of them call {@link #start}, {@link #step}, {@link
 * #state} and {@link #restore} together. Each sees all structures, and its own slab of the fields.
 */
public interface Simulation extends AutoCloseable {
  /**
   * The steps from one {@linkplain #stepsToRestartPoint restart point} to the next: enough to
   * spread the cost of fresh Jacobians, and few enough to wait for at a signal.
   */
  int RESTART_INTERVAL = 10;

  /**
   * Sets a scenario up at time zero. The results do not depend on the number of threads.
   *
   * @throws org.monami.api.InputException if the scenario cannot be run
   */
  static Simulation start(Scenario scenario, int threads) {
    return new RunningSimulation(ValidatedSetup.of(scenario.setup()), threads);
  }

  /** Sets a scenario up with one thread for each processor. */
  static Simulation start(Scenario scenario) {
    return start(scenario, Runtime.getRuntime().availableProcessors());
  }

  /**
   * Advances by one whole time step.
   *
   * @throws org.monami.api.SimulationException naming the step, the place and the likely cause, if
   *     the run diverges or a plug-in fails; the simulation is then of no further use
   */
  void step();

  /**
   * To be called before a step if a formula that {@linkplain org.monami.api.Formula#usesInputs uses
   * an input} has changed its values since the last one.
   */
  default void inputsChanged() {}

  /** Whether the time is at or past {@code end}, up to round-off. */
  boolean reached(double end);

  /** Takes whole steps until {@code end} is {@linkplain #reached reached}. */
  default void runUntil(double end) {
    while (!reached(end)) {
      step();
    }
  }

  /** The simulated time so far. */
  double time();

  /** The number of steps taken. */
  long steps();

  /** The length of the last step or, at the start, of the first. */
  double stepSize();

  /** The fluid with its fields, unless in vacuum. Do not advance it. */
  Optional<FluidSolver> fluid();

  /** The flow's summary after the last step; zeros in vacuum. */
  FlowSummary flow();

  /** The mean over the last step of the acceleration that held the bulk velocity, in m/s². */
  Vec3 holdingAcceleration();

  /**
   * How far a grid that {@linkplain Scenario#follow follows} a structure has travelled, in m. What
   * the fluid's fields place at x lies at x plus this. All else is in the laboratory's frame.
   */
  default Vec3 gridOffset() {
    return Vec3.ZERO;
  }

  /** The structures, in the scenario's order. */
  List<StructureState> structures();

  /** The structure of this name. */
  default StructureState structure(String name) {
    return structures().stream()
        .filter(structure -> structure.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no structure is called '" + name + "'"));
  }

  /**
   * The pressure and shear at each wetted marker of a structure, in the last step. There are none
   * in vacuum, or before a step. The scenario must {@linkplain Scenario#withSurfaceLoads ask for
   * them}, and all ranks call this together.
   *
   * @param structure its place among the {@link #structures}
   */
  default List<SurfaceLoad> surfaceLoads(int structure) {
    return List.of();
  }

  /**
   * The same at the nearest place on any closed surface, with no area, if the point lies in the
   * fluid within {@code reach} m of that, or less than half as far inside.
   */
  default Optional<SurfaceLoad> surfaceLoadBeside(Vec3 point, double reach) {
    return Optional.empty();
  }

  /** The joints as they are now, in the scenario's order. */
  default List<JointState> joints() {
    return List.of();
  }

  /** Those of the {@link Preview}, then those of the run, in order. The list only grows. */
  List<String> warnings();

  /** The simulation's threads, which are free between steps. */
  Workers workers();

  /** The wall time spent in a phase since this object was made. */
  double seconds(Phase phase);

  /**
   * The steps until the next restart point; zero at one. There all integrators start afresh, so
   * what follows depends on the {@linkplain #state state} alone.
   */
  int stepsToRestartPoint();

  /** Whether the {@link #state} can be taken now. */
  default boolean atRestartPoint() {
    return stepsToRestartPoint() == 0;
  }

  /**
   * A copy of everything that the run needs to go on, apart from the {@linkplain FluidSolver#state
   * fluid's fields}. Only at a restart point.
   */
  Map<String, double[]> state();

  /**
   * Goes on from a {@link #state} of the same scenario. Fill the fluid's fields first.
   *
   * @throws org.monami.api.InputException if an entry is missing or of another length
   */
  void restore(Map<String, double[]> state);

  @Override
  void close();
}
