package org.monami.runtime.internal.statistics;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.coupler.Simulation;
import org.monami.coupler.StructureState;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.results.CsvFile;

/** Means over a window of time: of samples by the trapezoidal rule, and of the forces. */
final class TimeAverages {
  private static final String LATEST = "statistics/latest";
  private static final String INTEGRAL = "statistics/integral";
  private static final String WINDOW = "statistics/totals";

  private final Flow flow;
  private final FlowSample latest;
  private final double[] integral;

  /** The times of the first sample, the latest sample and the latest step, in s. */
  private double start;

  private double sampled;
  private double stepped;
  private long samples;

  /**
   * Impulses in N s: of the force that holds the bulk velocity, and of the fluid on all structures.
   */
  private Vec3 holding = Vec3.ZERO;

  private Vec3 dragImpulse = Vec3.ZERO;

  /** The fluid's gain of momentum in N s, since it had the mean velocity {@link #firstVelocity}. */
  private Vec3 gain = Vec3.ZERO;

  private Vec3 firstVelocity = Vec3.ZERO;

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
    double[] times = {start, sampled, stepped, (double) samples};
    double[] totals =
        Doubles.concat(times, CsvFile.components(holding, dragImpulse, gain, firstVelocity));
    return new TreeMap<>(Map.of(LATEST, latest.values, INTEGRAL, integral, WINDOW, totals));
  }

  void restore(Map<String, double[]> state) {
    System.arraycopy(requireNonNull(state.get(LATEST)), 0, latest.values, 0, integral.length);
    System.arraycopy(requireNonNull(state.get(INTEGRAL)), 0, integral, 0, integral.length);
    double[] totals = requireNonNull(state.get(WINDOW));
    start = totals[0];
    sampled = totals[1];
    stepped = totals[2];
    samples = (long) totals[3];
    holding = Vec3.read(totals, 4);
    dragImpulse = Vec3.read(totals, 7);
    gain = Vec3.read(totals, 10);
    firstVelocity = Vec3.read(totals, 13);
  }

  boolean started() {
    return samples > 0;
  }

  /** Whether a step has been added since the latest sample. */
  boolean lagging() {
    return stepped > sampled;
  }

  /** Adds the step that has just been taken. */
  void addStep(Simulation simulation) {
    double dt = simulation.stepSize();
    Vec3 force =
        simulation.structures().stream().map(StructureState::force).reduce(Vec3.ZERO, Vec3::plus);
    stepped = simulation.time();
    holding = holding.plus(simulation.holdingAcceleration().times(mass(flow) * dt));
    dragImpulse = dragImpulse.plus(force.times(dt));
    gain = simulation.flow().meanVelocity().minus(firstVelocity).times(mass(flow));
  }

  void addSample(Simulation simulation, FlowSampler sampler) {
    if (!started()) {
      start = sampled = stepped = simulation.time();
      firstVelocity = simulation.flow().meanVelocity();
    }
    double half = (simulation.time() - sampled) / 2;
    accumulate(half);
    sampler.take(latest);
    accumulate(half);
    sampled = simulation.time();
    samples++;
  }

  FlowSample mean() {
    FlowSample mean = new FlowSample(flow.domain(), latest.normal);
    double span = sampled - start;
    Arrays.setAll(mean.values, i -> span > 0 ? integral[i] / span : latest.values[i]);
    return mean;
  }

  /** The window and the balance of forces, as summary.json has them. */
  Map<String, Object> figures() {
    FlowSample mean = mean();
    Vec3 driving = meanForce(holding).plus(mean.vector(mean.acceleration()).times(mass(flow)));
    Vec3 drag = meanForce(dragImpulse);
    Vec3 walls = mean.vector(mean.wallShear());
    Map<String, Object> json = Json.object("from", start, "to", sampled);
    json.put("samples", samples);
    json.put("driving_force", components(driving));
    json.put("drag", components(drag));
    json.put("wall_shear", components(walls));
    json.put("momentum_gain", components(meanForce(gain)));
    if (driving.norm() > 0) {
      json.put("imbalance", 1 - drag.plus(walls).dot(driving) / driving.dot(driving));
    }
    return json;
  }

  /** The mean force that has this impulse over all steps. */
  private Vec3 meanForce(Vec3 impulse) {
    return impulse.times(stepped > start ? 1 / (stepped - start) : 0);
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
