package org.monami.runtime.internal.film;

/**
 * When frames are taken. Reel 0 spans the run. Each further reel is four times as dense and covers
 * only the end, so that an oscillation too fast for one reel can be followed on the next. A reel's
 * times are multiples of the next one's.
 *
 * @param end of the run, in s
 * @param stepsPerFrame fewer would cost too much of the run's time
 * @param fixedStep whether intervals can be whole numbers of steps
 */
record FrameSchedule(double end, int stepsPerFrame, boolean fixedStep) {
  static final int CLOSE_UPS = 3;

  private static final int MOST_FRAMES = 180;
  private static final int FEWEST_FRAMES = 60;
  private static final int CLOSE_UP_FRAMES = 48;
  private static final int RATIO = 4;

  /** The interval in s of a reel, at a time step of {@code dt}. */
  double interval(int reel, double dt) {
    int closeUps = closeUps(dt);
    double finest = overview(dt) / Math.pow(RATIO, closeUps);
    double whole = fixedStep ? Math.max(1, Math.ceil(finest / dt - 1e-6)) * dt : finest;
    return whole * Math.pow(RATIO, closeUps - reel);
  }

  /** The densest reel that runs at time {@code t}. */
  int densest(double t, double dt) {
    int reel = 0;
    while (reel < closeUps(dt) && t >= end - CLOSE_UP_FRAMES * interval(reel + 1, dt)) {
      reel++;
    }
    return reel;
  }

  /** A run with too few steps for its frames makes them coarser: the share of pixels it keeps. */
  double effort(double dt) {
    return Math.clamp(interval(0, dt) / dt / stepsPerFrame, 0.25, 1);
  }

  /** Reel 0 has at most one frame in each such part of the run. */
  long slot(double t) {
    return (long) (t / end * MOST_FRAMES + 1e-6);
  }

  private double overview(double dt) {
    double shortest = end / MOST_FRAMES;
    return shortest
        * Math.clamp(
            (long) Math.ceil(stepsPerFrame * dt / shortest), 1, MOST_FRAMES / FEWEST_FRAMES);
  }

  private int closeUps(double dt) {
    int reels = 0;
    for (double steps = overview(dt) / dt / RATIO;
        reels < CLOSE_UPS && 2 * steps >= stepsPerFrame;
        steps /= RATIO) {
      reels++;
    }
    return reels;
  }
}
