package org.monami.runtime.internal.statistics;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.monami.api.Vec3;
import org.monami.coupler.Simulation;
import org.monami.coupler.StructureState;

/**
 * The time that is averaged over, and the forces that the simulation gives exactly for each step.
 *
 * @param start the time of the first sample, in s
 * @param sampled that of the latest sample
 * @param stepped that of the latest step
 * @param holding the impulse of the force that holds the bulk velocity, in N s
 * @param drag the impulse of the fluid on all structures, in N s
 * @param gain of the fluid's momentum, in N s
 * @param firstVelocity the fluid's mean velocity at the start, in m/s
 */
record AveragingWindow(
    double start,
    double sampled,
    double stepped,
    long samples,
    Vec3 holding,
    Vec3 drag,
    Vec3 gain,
    Vec3 firstVelocity) {
  static final AveragingWindow NOT_OPEN = opening(0, Vec3.ZERO);

  /** Before its first sample. */
  static AveragingWindow opening(double time, Vec3 meanVelocity) {
    return new AveragingWindow(time, time, time, 0, Vec3.ZERO, Vec3.ZERO, Vec3.ZERO, meanVelocity);
  }

  /** From what {@link #stored} gave. */
  static AveragingWindow restored(double[] stored) {
    return new AveragingWindow(
        stored[0],
        stored[1],
        stored[2],
        (long) stored[3],
        Vec3.read(stored, 4),
        Vec3.read(stored, 7),
        Vec3.read(stored, 10),
        Vec3.read(stored, 13));
  }

  /** As a checkpoint has it. */
  double[] stored() {
    return DoubleStream.concat(
            DoubleStream.of(start, sampled, stepped, (double) samples),
            Stream.of(holding, drag, gain, firstVelocity)
                .flatMapToDouble(vector -> DoubleStream.of(vector.x(), vector.y(), vector.z())))
        .toArray();
  }

  AveragingWindow withSample(double time) {
    return new AveragingWindow(
        start, time, stepped, samples + 1, holding, drag, gain, firstVelocity);
  }

  /** With the step that has just been taken, of a fluid of this mass in kg. */
  AveragingWindow withStep(Simulation simulation, double mass) {
    double dt = simulation.stepSize();
    Vec3 force =
        simulation.structures().stream().map(StructureState::force).reduce(Vec3.ZERO, Vec3::plus);
    return new AveragingWindow(
        start,
        sampled,
        simulation.time(),
        samples,
        holding.plus(simulation.holdingAcceleration().times(mass * dt)),
        drag.plus(force.times(dt)),
        simulation.flow().meanVelocity().minus(firstVelocity).times(mass),
        firstVelocity);
  }

  /** The mean force that has this impulse over all steps. */
  Vec3 force(Vec3 impulse) {
    return impulse.times(stepped > start ? 1 / (stepped - start) : 0);
  }
}
