package org.monami.coupler;

import java.util.List;
import java.util.Optional;
import org.monami.api.Vec3;
import org.monami.api.structure.Motion;
import org.monami.api.structure.Quantity;
import org.monami.api.structure.Table;

/** A live view of one structure between steps. All vectors are global and in SI units. */
public interface StructureState {
  /** Its name in the scenario. */
  String name();

  /** A body's centre or a rod's tip. Positions are not wrapped across periodic sides. */
  Motion motion();

  /** The force that the real fluid exerted, averaged over the last step, without buoyancy. */
  Vec3 force();

  /** The moment of that load about a body's centre or a rod's start. */
  Vec3 moment();

  /** The r.m.s. difference between the velocities of fluid and structure at the markers. */
  double slip();

  /**
   * Its orientation, contact force, powers and energies, and then the model's own quantities. The
   * names are those of the result file NAME-quantities.csv.
   */
  default List<Quantity> quantities() {
    return List.of();
  }

  /** The value of one of the {@link #quantities}. */
  default double quantity(String name) {
    return quantities().stream()
        .filter(quantity -> quantity.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("'" + name() + "' has no quantity '" + name + "'"))
        .value();
  }

  /** What the model records of its shape and inner state, if anything. */
  Optional<Table> shape();

  /** The surface where it is now, for pictures. */
  Surface surface();

  /** The same with its true thickness, where that is a rod's mid-surface or centre line. */
  default Surface outerSurface() {
    return surface();
  }

  /** The fluid's load on each element. */
  List<ElementLoad> loads();

  /** Where its markers are and how they move, unless it has none. */
  default Optional<Envelope> envelope() {
    return Optional.empty();
  }

  /** Whether it has left the domain, and is no longer moved or felt. */
  boolean retired();

  /** The form of the equation that its integrator solves. */
  Form form();

  /** What its integrator has done so far. */
  Work work();

  /**
   * One element's share of the {@link #force}, and where it acts.
   *
   * @param low the lowest corner of a box around the element's markers, in m
   * @param force in N
   */
  record ElementLoad(Vec3 low, Vec3 high, Vec3 force) {}

  /**
   * A structure's mesh or, where it has none, its markers.
   *
   * @param cells indices into {@code points}: one is a dot, two a line, more a polygon
   */
  record Surface(List<SurfacePoint> points, List<int[]> cells) {}

  /**
   * One point of a {@link Surface}.
   *
   * @param load its share of the {@link #force}, in N
   */
  record SurfacePoint(Vec3 position, Vec3 velocity, Vec3 load) {}
}
