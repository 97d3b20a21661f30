package org.monami.runtime.internal.film;

import java.util.Optional;

/**
 * When frames are taken. Sequence 0 spans the run. Each further sequence is four to eight times as
 * dense and covers only the end, down to a few steps between frames. So whatever oscillation the
 * steps resolve can be followed on one of them. A sequence's times are multiples of the next one's.
 *
 * @param end of the run, in s
 * @param stepsPerFrame the fewest steps between frames at which they cost little of the run's time
 * @param fixedStep whether intervals can be whole numbers of steps
 * @param every the interval in s that the case sets; sequence 0 has it, and there is no other
 */
record FrameSchedule(double end, int stepsPerFrame, boolean fixedStep, Optional<Double> every) {
  static final int REFINEMENTS = 3;

  private static final int MOST_FRAMES = 180;
  private static final int FEWEST_FRAMES = 60;
  private static final int REFINED_FRAMES = 48;
  private static final int LEAST_RATIO = 4;
  private static final int GREATEST_RATIO = 8;

  /** Frames so many steps apart follow a cycle of 18 steps. */
  private static final int FEW_STEPS = 3;

  /** The interval in s of a sequence, at a time step of {@code dt}. */
  double interval(int sequence, double dt) {
    if (every.isPresent()) {
      return every.get();
    }
    int refinements = refinements(dt);
    double finest = overview(dt) / Math.pow(ratio(dt), refinements);
    double whole = fixedStep ? Math.max(1, Math.ceil(finest / dt - 1e-6)) * dt : finest;
    return whole * Math.pow(ratio(dt), refinements - sequence);
  }

  /** The densest sequence that runs at time {@code t}. */
  int densest(double t, double dt) {
    int sequence = 0;
    while (every.isEmpty()
        && sequence < refinements(dt)
        && t >= end - REFINED_FRAMES * interval(sequence + 1, dt)) {
      sequence++;
    }
    return sequence;
  }

  /** The share of its pixels that a frame keeps. It is below 1 if frames come every few steps. */
  double pixelShare(double dt) {
    return every.isPresent() ? 1 : Math.clamp(interval(0, dt) / dt / stepsPerFrame, 0.25, 1);
  }

  /** Sequence 0 has at most one frame in each such part of the run. */
  long slot(double t) {
    return (long) (t / end * MOST_FRAMES + 1e-6);
  }

  private double overview(double dt) {
    double shortest = end / MOST_FRAMES;
    return shortest
        * Math.clamp(
            (long) Math.ceil(stepsPerFrame * dt / shortest), 1, MOST_FRAMES / FEWEST_FRAMES);
  }

  private int ratio(double dt) {
    double needed = Math.pow(overview(dt) / dt / FEW_STEPS, 1.0 / REFINEMENTS);
    return Math.clamp((long) Math.ceil(needed), LEAST_RATIO, GREATEST_RATIO);
  }

  private int refinements(double dt) {
    int sequences = 0;
    for (double steps = overview(dt) / dt;
        sequences < REFINEMENTS && steps > FEW_STEPS;
        steps /= ratio(dt)) {
      sequences++;
    }
    return sequences;
  }
}
