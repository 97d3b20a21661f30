package org.monami.runtime.internal.film;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.runtime.internal.casefile.FilmSettings;
import org.monami.runtime.internal.output.RunContext;

/** One layer of cells, normal to an axis. */
record Slice(int normal, int layer, Tracking tracking) {
  /** Whether it moves with a structure. Checkpoints hold the ordinals. */
  enum Tracking {
    /** It stays until the structure travels away, so that one that only swings does not move it. */
    NOT_YET,
    FOLLOWING,
    NEVER
  }

  /** That of a run in 2D or in vacuum. */
  static final Slice PLANE = new Slice(2, 0, Tracking.NEVER);

  /**
   * Those that the case asks for, or else one normal to each axis. Unless the case gives its place,
   * each passes through this structure, or else through the middle of the domain.
   */
  static List<Slice> of(RunContext run, Domain domain, Optional<Vec3> structure) {
    List<FilmSettings.Plane> planes = run.spec().output().film().slices();
    if (planes.isEmpty()) {
      planes =
          normals(run, domain)
              .map(normal -> new FilmSettings.Plane(normal, Optional.empty()))
              .toList();
    }
    List<Slice> slices = new ArrayList<>();
    for (FilmSettings.Plane plane : planes) {
      Axis axis = domain.axis(plane.normal());
      Slice middle = new Slice(plane.normal(), axis.cells() / 2, Tracking.NOT_YET);
      slices.add(
          plane
              .at()
              .map(at -> new Slice(plane.normal(), axis.cellAt(at), Tracking.NEVER))
              .or(() -> structure.map(point -> middle.through(point, domain)))
              .orElse(middle));
    }
    return slices;
  }

  /**
   * The axes, first that along which the mean flow, gravity and the first rod point least, and by
   * preference a periodic one.
   */
  private static Stream<Integer> normals(RunContext run, Domain domain) {
    Vec3 flow = run.simulation().flow().meanVelocity();
    Vec3 rod =
        run.simulation().structures().stream()
            .findFirst()
            .map(first -> Extent.reach(first, domain))
            .orElse(Vec3.ZERO);
    Comparator<Integer> interest =
        Comparator.comparingDouble(axis ->
            Math.rint(
                    4 * share(flow, axis, 1e-9)
                        + 3 * share(run.spec().gravity(), axis, 0)
                        + 2 * share(rod, axis, 0))
                + (domain.axis(axis).periodic() ? 0 : 0.5));
    return Stream.of(2, 1, 0).sorted(interest);
  }

  /** As it was when it left its {@link #mark}. */
  static Slice restore(Map<String, Long> marks, String suffix) {
    return new Slice(
        marks.getOrDefault("film/normal" + suffix, 2L).intValue(),
        marks.getOrDefault("film/layer" + suffix, 0L).intValue(),
        Tracking.values()[marks.getOrDefault("film/tracking" + suffix, 0L).intValue()]);
  }

  @SuppressWarnings("EnumOrdinal") // Marks are numbers.
  void mark(Map<String, Long> marks, String suffix) {
    marks.put("film/normal" + suffix, (long) normal);
    marks.put("film/layer" + suffix, (long) layer);
    marks.put("film/tracking" + suffix, (long) tracking.ordinal());
  }

  /** The axis that points to the right in a picture that has this normal. */
  static int across(int normal) {
    return normal == 0 ? 1 : 0;
  }

  static int up(int normal) {
    return normal == 2 ? 1 : 2;
  }

  int across() {
    return across(normal);
  }

  int up() {
    return up(normal);
  }

  /** Through the middle of a structure, from the time at which that is half its size away. */
  Slice following(Extent structure, Domain domain) {
    Vec3 middle = structure.middle();
    boolean away = Math.abs(middle.get(normal) - position(domain)) > structure.size() / 2;
    return tracking == Tracking.FOLLOWING || (tracking == Tracking.NOT_YET && away)
        ? new Slice(normal, layer, Tracking.FOLLOWING).through(middle, domain)
        : this;
  }

  Slice through(Vec3 point, Domain domain) {
    Vec3 inside = point.minus(Poses.periods(point, domain));
    return new Slice(normal, domain.axis(normal).cellAt(inside.get(normal)), tracking);
  }

  /** In m, along the normal. */
  double position(Domain domain) {
    return domain.axis(normal).centre(layer);
  }

  private static double share(Vec3 vector, int axis, double negligible) {
    return vector.norm() > negligible ? Math.pow(vector.get(axis) / vector.norm(), 2) : 0;
  }
}
