package org.monami.studies.internal.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.monami.api.fluid.Domain;
import org.monami.coupler.Phase;
import org.monami.coupler.Scenario;
import org.monami.coupler.Simulation;

/**
 * What one step of a simulation costs. Times are in nanoseconds, and are medians over laps. With
 * structures a lap is the mean step from one restart point to the next, so that it counts the new
 * Jacobians and factorisations; otherwise it is one step.
 *
 * @param bytes the growth of the heap, with garbage collected, from before the simulation started
 */
record StepCost(
    Domain domain, double step, double fluid, double structures, double coupling, long bytes) {

  /**
   * How long to run. The first half is not counted: it gives the JIT time to compile.
   *
   * @param steps the fewest steps in each half
   * @param seconds the least time for each half
   */
  record Span(int steps, double seconds) {}

  static StepCost of(Scenario scenario, int threads, Span span) {
    long before = heapInUse();
    try (Simulation simulation = Simulation.start(scenario, threads)) {
      time(simulation, () -> lap(simulation), span);
      List<double[]> laps = time(simulation, () -> lap(simulation), span);
      return new StepCost(
          simulation.fluid().orElseThrow().domain(),
          median(laps, 0),
          median(laps, 1),
          median(laps, 2),
          median(laps, 3),
          heapInUse() - before);
    }
  }

  /**
   * The median time of a step of {@code tested} over that of {@code plain}. They take turns, so a
   * busy machine slows both alike.
   */
  static double ratio(Scenario tested, Scenario plain, int threads, Span span) {
    try (Simulation first = Simulation.start(tested, threads);
        Simulation second = Simulation.start(plain, threads)) {
      Supplier<double[]> pair = () -> new double[] {lap(first)[0] / lap(second)[0]};
      time(first, pair, span);
      return median(time(first, pair, span), 0);
    }
  }

  double perCell(double amount) {
    return amount / domain.cellCount();
  }

  /**
   * A time in steps of one fluid cell. The phases take turns, so a busy machine slows both alike.
   */
  double inCells(double time) {
    return time / perCell(fluid);
  }

  private static List<double[]> time(Simulation simulation, Supplier<double[]> lap, Span span) {
    List<double[]> laps = new ArrayList<>();
    long lastStep = simulation.steps() + span.steps();
    double end = (double) System.nanoTime() + 1e9 * span.seconds();
    while (simulation.steps() < lastStep || (double) System.nanoTime() < end) {
      laps.add(lap.get());
    }
    return laps;
  }

  private static double[] lap(Simulation simulation) {
    double[] before = clocks(simulation);
    int steps = 0;
    do {
      simulation.step();
      steps++;
    } while (!simulation.structures().isEmpty() && !simulation.atRestartPoint());
    double[] lap = clocks(simulation);
    for (int i = 0; i < lap.length; i++) {
      lap[i] = (lap[i] - before[i]) / steps;
    }
    return lap;
  }

  private static double[] clocks(Simulation simulation) {
    return new double[] {
      (double) System.nanoTime(),
      1e9 * simulation.seconds(Phase.FLUID),
      1e9 * simulation.seconds(Phase.STRUCTURES),
      1e9 * simulation.seconds(Phase.COUPLING)
    };
  }

  private static double median(List<double[]> laps, int clock) {
    return new Median().evaluate(laps.stream().mapToDouble(lap -> lap[clock]).toArray());
  }

  private static long heapInUse() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
