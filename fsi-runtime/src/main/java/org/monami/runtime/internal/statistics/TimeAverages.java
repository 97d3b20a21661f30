package org.monami.runtime.internal.statistics;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.coupler.Simulation;
import org.monami.runtime.internal.io.Json;

/**
 * Means over a {@link AveragingWindow} of time: of samples by the trapezoidal rule, and of the
 * forces.
 */
final class TimeAverages {
  private static final String LATEST = "statistics/latest";
  private static final String INTEGRAL = "statistics/integral";
  private static final String WINDOW = "statistics/totals";

  private final Flow flow;
  private final FlowSample latest;
  private final double[] integral;
  private AveragingWindow window = AveragingWindow.NOT_OPEN;

  TimeAverages(Flow flow, int normal) {
    this.flow = flow;
    latest = new FlowSample(flow.domain(), normal);
    integral = new double[latest.values.length];
  }

  /** Of the fluid that would fill the domain, in kg. */
  static double mass(Flow flow) {
    Domain box = flow.domain();
    return flow.density() * box.axis(0).length() * box.axis(1).length() * box.axis(2).length();
  }

  /** By the names in a checkpoint. */
  Map<String, double[]> state() {
    return new TreeMap<>(
        Map.of(LATEST, latest.values, INTEGRAL, integral, WINDOW, window.stored()));
  }

  void restore(Map<String, double[]> state) {
    System.arraycopy(requireNonNull(state.get(LATEST)), 0, latest.values, 0, integral.length);
    System.arraycopy(requireNonNull(state.get(INTEGRAL)), 0, integral, 0, integral.length);
    window = AveragingWindow.restored(requireNonNull(state.get(WINDOW)));
  }

  boolean started() {
    return window.samples() > 0;
  }

  /** Whether a step has been added since the latest sample. */
  boolean lagging() {
    return window.stepped() > window.sampled();
  }

  /** Adds the step that has just been taken. */
  void addStep(Simulation simulation) {
    window = window.withStep(simulation, mass(flow));
  }

  void addSample(Simulation simulation, FlowSampler sampler) {
    if (!started()) {
      window = AveragingWindow.opening(simulation.time(), simulation.flow().meanVelocity());
    }
    double half = (simulation.time() - window.sampled()) / 2;
    accumulate(half);
    sampler.take(latest);
    accumulate(half);
    window = window.withSample(simulation.time());
  }

  FlowSample mean() {
    FlowSample mean = new FlowSample(flow.domain(), latest.normal);
    double span = window.sampled() - window.start();
    Arrays.setAll(mean.values, i -> span > 0 ? integral[i] / span : latest.values[i]);
    return mean;
  }

  /** The window and the balance of forces, as summary.json has them. */
  Map<String, Object> figures() {
    FlowSample mean = mean();
    Vec3 driving =
        window.force(window.holding()).plus(mean.vector(mean.acceleration()).times(mass(flow)));
    Vec3 drag = window.force(window.drag());
    Vec3 walls = mean.vector(mean.wallShear());
    Map<String, Object> json = Json.object("from", window.start(), "to", window.sampled());
    json.put("samples", window.samples());
    json.put("driving_force", components(driving));
    json.put("drag", components(drag));
    json.put("wall_shear", components(walls));
    json.put("momentum_gain", components(window.force(window.gain())));
    if (driving.norm() > 0) {
      json.put("imbalance", 1 - drag.plus(walls).dot(driving) / driving.dot(driving));
    }
    return json;
  }

  private void accumulate(double span) {
    for (int i = 0; i < integral.length; i++) {
      integral[i] += span * latest.values[i];
    }
  }

  private static List<Double> components(Vec3 vector) {
    return List.of(vector.x() + 0.0, vector.y() + 0.0, vector.z() + 0.0);
  }
}
