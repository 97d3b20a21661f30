package org.monami.runtime.internal.film;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FrameScheduleTest {
  @Property(seed = "1", tries = 40)
  void anyRunHasEnoughFramesAndNotTooMany(
      @ForAll @IntRange(min = 1, max = 300_000) int steps,
      @ForAll boolean planar,
      @ForAll boolean fixedStep) {
    double dt = 0.003;
    FrameSchedule schedule =
        new FrameSchedule(steps * dt, planar ? 32 : 8, fixedStep, Optional.empty());
    int frames = 0;
    for (int step = 1; step <= steps; step++) {
      double interval = schedule.interval(schedule.densest(step * dt, dt), dt);
      frames +=
          Math.floor((step + 1e-4) * dt / interval) > Math.floor((step - 1 + 1e-4) * dt / interval)
              ? 1
              : 0;
    }
    assertThat(frames).isBetween(Math.min(steps, 30), 306);
    // The last frames follow a cycle of 24 steps.
    assertThat(schedule.interval(schedule.densest(steps * dt, dt), dt) / dt).isLessThan(4.001);
  }
}
