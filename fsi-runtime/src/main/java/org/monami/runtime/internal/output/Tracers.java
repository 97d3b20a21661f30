package org.monami.runtime.internal.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.runtime.internal.casefile.TracerSource;

/**
 * The particles of {@code output.tracers}, which move with the flow's velocity. Every rank has all
 * of them. They follow the trapezoidal rule, which unlike an explicit one keeps closed orbits
 * closed.
 */
public final class Tracers implements OutputWriter {
  /** Of that rule. Each gains the factor Δt |∇u| / 2. */
  private static final int ITERATIONS = 4;

  /**
   * Where it is, not wrapped across periodic sides, and its velocity. Numbers count the releases.
   */
  public record Tracer(int number, Vec3 position, Vec3 velocity) {}

  private static final String PREFIX = "tracers/";
  private static final int STORED = 7;

  private final RunContext run;
  private final Map<String, List<Tracer>> sets = new LinkedHashMap<>();
  private final Map<String, Integer> released = new HashMap<>();

  public Tracers(RunContext run) {
    this.run = run;
    run.spec().output().tracers().keySet().forEach(name -> sets.put(name, List.of()));
  }

  /** Those that are still in the domain, by the name of their set. */
  public Map<String, List<Tracer>> sets() {
    return Collections.unmodifiableMap(sets);
  }

  /** Where each tracer is now within the domain. */
  public Function<Tracer, Vec3> wrapping() {
    FlowInterpolator flow = new FlowInterpolator(run);
    Vec3 offset = run.simulation().gridOffset();
    return tracer -> flow.onGrid(tracer.position).plus(offset);
  }

  @Override
  public void start() {
    run.spec().output().tracers().forEach(this::release);
  }

  @Override
  public void resume(Map<String, Long> marks) {}

  @Override
  public void step() {
    sets.replaceAll((_, tracers) -> advance(tracers));
    run.spec()
        .output()
        .tracers()
        .forEach((name, source) -> {
          if (source.every().filter(run::passed).isPresent()) {
            release(name, source);
          }
        });
  }

  /**
   * For each set the number released so far, and then each tracer's number, position and velocity.
   */
  @Override
  public Map<String, double[]> state() {
    Map<String, double[]> state = new LinkedHashMap<>();
    sets.forEach((name, tracers) -> {
      double[] values = new double[1 + STORED * tracers.size()];
      values[0] = released.getOrDefault(name, 0);
      for (int n = 0, at = 1; n < tracers.size(); n++, at += STORED) {
        values[at] = tracers.get(n).number;
        tracers.get(n).position.write(values, at + 1);
        tracers.get(n).velocity.write(values, at + 4);
      }
      state.put(PREFIX + name, values);
    });
    return state;
  }

  @Override
  public void restore(Map<String, double[]> state) {
    sets.replaceAll((name, _) -> {
      double[] values = state.getOrDefault(PREFIX + name, new double[1]);
      released.put(name, (int) values[0]);
      return IntStream.iterate(1, at -> at < values.length, at -> at + STORED)
          .mapToObj(at ->
              new Tracer((int) values[at], Vec3.read(values, at + 1), Vec3.read(values, at + 4)))
          .toList();
    });
  }

  private void release(String name, TracerSource source) {
    int first = released.getOrDefault(name, 0);
    released.put(name, first + source.points().size());
    List<Tracer> all = new ArrayList<>(sets.getOrDefault(name, List.of()));
    all.addAll(inside(source.points(), velocities(source.points()), n -> first + n));
    sets.put(name, all);
  }

  private List<Tracer> advance(List<Tracer> tracers) {
    double half = run.simulation().stepSize() / 2;
    List<Vec3> ends = List.of();
    List<Vec3> velocities = tracers.stream().map(Tracer::velocity).toList();
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      List<Vec3> latest = velocities;
      ends =
          IntStream.range(0, tracers.size())
              .mapToObj(n ->
                  tracers
                      .get(n)
                      .position
                      .plus(tracers.get(n).velocity.plus(latest.get(n)).times(half)))
              .map(this::withinWalls)
              .toList();
      velocities = velocities(ends);
    }
    return inside(ends, velocities, n -> tracers.get(n).number);
  }

  private static List<Tracer> inside(
      List<Vec3> points, List<Vec3> velocities, IntUnaryOperator numbers) {
    return IntStream.range(0, points.size())
        .filter(n -> !Double.isNaN(velocities.get(n).norm()))
        .mapToObj(n -> new Tracer(numbers.applyAsInt(n), points.get(n), velocities.get(n)))
        .toList();
  }

  private List<Vec3> velocities(List<Vec3> points) {
    FlowInterpolator flow = new FlowInterpolator(run);
    double[] values = new double[3 * points.size()];
    run.simulation()
        .workers()
        .split(
            points.size(),
            (_, from, to) -> {
              for (int n = from; n < to; n++) {
                flow.velocity(points.get(n)).write(values, 3 * n);
              }
            });
    run.ranks().all().sum(values);
    return IntStream.range(0, points.size()).mapToObj(n -> Vec3.read(values, 3 * n)).toList();
  }

  /** A step may overshoot a wall, through which no tracer can leave. */
  private Vec3 withinWalls(Vec3 point) {
    Domain domain = run.spec().flow().orElseThrow().domain();
    Vec3 offset = run.simulation().gridOffset();
    double[] place = new double[3];
    point.write(place, 0);
    for (int a = 0; a < domain.dimensions(); a++) {
      Axis axis = domain.axis(a);
      double low = axis.origin() + offset.get(a);
      place[a] = isWall(axis.lower()) ? Math.max(place[a], low) : place[a];
      place[a] = isWall(axis.upper()) ? Math.min(place[a], low + axis.length()) : place[a];
    }
    return Vec3.read(place, 0);
  }

  private static boolean isWall(Boundary side) {
    return side instanceof Boundary.Wall || side instanceof Boundary.Slip;
  }
}
