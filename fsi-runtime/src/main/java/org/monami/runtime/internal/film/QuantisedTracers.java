package org.monami.runtime.internal.film;

import static java.util.Objects.requireNonNull;

import com.google.common.math.IntMath;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.monami.api.Vec3;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.output.FlowInterpolator;
import org.monami.runtime.internal.output.RunContext;
import org.monami.runtime.internal.output.Tracers;

/** The tracers of one frame, set after set. */
final class QuantisedTracers {
  private static final int MOST_TRACERS = 10_000;

  private QuantisedTracers() {}

  /**
   * Of too many it takes every second release, or every fourth and so on, which keeps all streak
   * lines.
   */
  static Map<String, Object> write(RunContext run, Tracers tracers, ByteArrayOutputStream out) {
    int all = tracers.sets().values().stream().mapToInt(List::size).sum();
    int every = IntMath.ceilingPowerOfTwo(Math.max(1, Math.ceilDiv(all, MOST_TRACERS)));
    FlowInterpolator flow = new FlowInterpolator(run);
    List<List<Vec3>> sets = new ArrayList<>();
    run.spec()
        .output()
        .tracers()
        .forEach((name, source) -> {
          int perRelease = source.every().isPresent() ? source.points().size() : 1;
          sets.add(
              requireNonNull(tracers.sets().get(name)).stream()
                  .filter(tracer -> tracer.number() / perRelease % every == 0)
                  .map(tracer -> flow.onGrid(tracer.position()))
                  .toList());
        });
    Map<String, Object> header =
        QuantisedPoints.write(
            sets.stream().flatMap(List::stream).limit(2 * MOST_TRACERS).toList(), out);
    header.putAll(Json.object("sets", sets.stream().map(List::size).toList(), "all", all));
    return header;
  }
}
