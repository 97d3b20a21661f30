package org.monami.runtime.internal.analysis;

/**
 * What a quantity does once the start has died away.
 *
 * @param amplitude half the distance from peak to peak, averaged over the cycles
 * @param frequency the dominant one in Hz, or zero if it does not oscillate
 * @param from the time at which the measured part starts; it lasts to the end
 * @param cycles the whole cycles in that part
 * @param drift the relative change of mean or amplitude from its first half to its second
 * @param settled whether the drift is small; if not, the figures describe the end of a transient
 */
public record SettledFigures(
    double mean,
    double amplitude,
    double frequency,
    boolean settled,
    double from,
    int cycles,
    double drift) {

  /**
   * Measures the end of a history that is not empty.
   *
   * @param origin what the size of the mean is counted from
   * @param negligible changes are judged against at least this size
   */
  public static SettledFigures of(History history, double origin, double negligible) {
    return new SettlingDetector(history, origin, negligible).measure();
  }

  /** The larger of its amplitude and its mean's distance from {@code origin}. */
  public double size(double origin) {
    return Math.max(amplitude, Math.abs(mean - origin));
  }

  /** Whether it has settled as one component of a vector, of whose size it has this share. */
  public boolean settledAsShare(double share) {
    return settled || (share < 1 && drift * share <= SettlingDetector.tolerance(frequency));
  }
}
