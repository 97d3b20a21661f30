package org.monami.runtime.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/** Finds the longest end of a history whose two halves agree, in whole cycles if it has any. */
final class SettlingDetector {
  private static final double[] SHARES = {1 / 2.0, 3 / 8.0, 1 / 4.0, 1 / 6.0};
  private static final int FEWEST_SAMPLES = 16;
  private static final double CLEARLY_SETTLED = 0.002;
  private static final double SETTLED_LEVEL = 0.01;
  private static final double SETTLED_OSCILLATION = 0.03;

  private static final double ROUND_OFF = 1e-8;

  /** A ripple below this share of the mean may fade without unsettling it. */
  private static final double RIPPLE = 0.02;

  private final History history;
  private final double origin;
  private final double negligible;
  private final double end;
  private final double duration;

  SettlingDetector(History history, double origin, double negligible) {
    this.history = history;
    this.origin = origin;
    this.negligible = Math.max(negligible, Double.MIN_NORMAL);
    this.end = history.end();
    this.duration = end - history.start();
  }

  static double tolerance(double frequency) {
    return frequency > 0 ? SETTLED_OSCILLATION : SETTLED_LEVEL;
  }

  SettledFigures measure() {
    if (history.halfRange(history.start(), end) < ROUND_OFF * negligible) {
      return steadiest(0);
    }
    OptionalDouble frequency = Spectrum.frequency(history, end - duration / 2);
    if (frequency.isEmpty()) {
      SettledFigures level = steadiest(0);
      // A short run may hold two cycles only as a whole.
      frequency = level.settled() ? frequency : Spectrum.frequency(history, history.start());
      if (frequency.isEmpty() || frequency.getAsDouble() * duration > 5) {
        return level;
      }
    }
    SettledFigures rough = steadiest(frequency.getAsDouble());
    double sharp = Spectrum.frequency(history, rough.from()).orElse(rough.frequency());
    return over(end - rough.from(), sharp);
  }

  private SettledFigures steadiest(double frequency) {
    List<SettledFigures> ends = new ArrayList<>();
    for (double share : SHARES) {
      SettledFigures candidate = over(share * duration, frequency);
      if (candidate.settled() && candidate.drift() <= CLEARLY_SETTLED) {
        return candidate;
      }
      ends.add(candidate);
    }
    // A transient drifts least at its end. Irregular motion needs the longest average instead.
    double least =
        ends.stream().map(SettledFigures::drift).min(Comparator.naturalOrder()).orElseThrow();
    SettledFigures longest = ends.getFirst();
    if (frequency > 0 && longest.settled() && ends.getLast().drift() >= longest.drift()) {
      return longest;
    }
    return ends.stream()
        .filter(candidate -> candidate.settled() && candidate.drift() <= 1.5 * least)
        .findFirst()
        .orElse(ends.getLast());
  }

  private SettledFigures over(double span, double frequency) {
    boolean cyclic = frequency > 0;
    int cycles = cyclic ? Math.max(2, (int) (span * frequency + 0.01)) : 0;
    int parts = cyclic ? cycles : 2;
    double length = Math.min(cyclic ? cycles / frequency : span, duration);
    double from = end - length;
    double part = length / parts;
    int half = parts / 2;
    double mean = history.mean(from, end);
    double amplitude = cyclic ? amplitude(from, parts, part) : history.halfRange(from, end);
    double size = Math.max(negligible, Math.max(Math.abs(mean - origin), cyclic ? amplitude : 0));
    double shift = history.mean(end - half * part, end) - history.mean(from, from + half * part);
    double growth = amplitude(end - half * part, half, part) - amplitude(from, half, part);
    double drift =
        cyclic
            ? Math.max(
                Math.abs(shift) / size,
                Math.abs(growth) / Math.max(amplitude, Math.max(negligible, RIPPLE * size)))
            : Math.max(Math.abs(shift), amplitude) / size;
    boolean settled =
        history.blocksBetween(from, end) >= FEWEST_SAMPLES && drift <= tolerance(frequency);
    return new SettledFigures(mean, amplitude, frequency, settled, from, cycles, drift);
  }

  private double amplitude(double from, int cycles, double period) {
    double sum = 0;
    for (int cycle = 0; cycle < cycles; cycle++) {
      sum += history.halfRange(from + cycle * period, from + (cycle + 1) * period);
    }
    return sum / cycles;
  }
}
