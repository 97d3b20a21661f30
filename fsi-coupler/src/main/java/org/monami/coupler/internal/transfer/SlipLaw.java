package org.monami.coupler.internal.transfer;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.api.fluid.Flow;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.api.structure.SolidSlice;

/**
 * The slip U − u = R f of a fibre or particle that is thinner than its markers can show. On the
 * grid it has the hydrodynamic radius b of its {@link KernelRadius}, and not its own radius a. R is
 * the mobility that Stokes flow has between the two:
 *
 * <pre>
 * a sphere                (1/a − 1/b) / (6π μ)
 * a length l of a fibre   ln(b/a) / (4π μ l) across it, and twice that along it</pre>
 *
 * Markers this close together would ask more of the grid than it can give, which makes a body up to
 * a third too large. Some slip prevents that, so they are moved outwards until b is at least 1.2 a.
 */
public final class SlipLaw {
  private static final double LEAST_RATIO = 1.2;

  /** A particle that reaches further than this many of its radii is far from round. */
  private static final double ROUND = 1.3;

  /** In cells. A closed body is a fibre if it is this close to an axis, and reaches beyond one. */
  private static final double FIBRE_RADIUS = 0.5;

  private final KernelRadius kernel;
  private final double cell;
  private final double viscosity;
  private final boolean planar;
  private final double depth;

  /** By marker, R across a fibre, in m/(N s). */
  private final double[] across;

  /** By marker, where it stands in its element's frame. */
  private final Vec3[] offsets;

  /** By element, a fibre's direction in its frame; zero for any other. */
  private final Vec3[] axes;

  /** About the drag of all that slips, per speed through the fluid, in N s/m. */
  private double resistance;

  private boolean round = true;

  private SlipLaw(List<Element> elements, KernelRadius kernel, Flow flow) {
    this.kernel = kernel;
    cell = flow.domain().axis(0).spacing();
    viscosity = flow.density() * flow.viscosity();
    planar = flow.domain().dimensions() == 2;
    depth = flow.domain().axis(2).length();
    offsets =
        elements.stream()
            .flatMap(e -> e.markers().stream())
            .map(Marker::offset)
            .toArray(Vec3[]::new);
    across = new double[offsets.length];
    axes = new Vec3[elements.size()];
    for (int e = 0, first = 0; e < axes.length; first += elements.get(e++).markers().size()) {
      axes[e] = add(elements.get(e), first);
    }
  }

  /** Empty if no marker slips. An inviscid fluid has no such law. */
  public static Optional<SlipLaw> of(List<Element> elements, KernelTable kernel, Flow flow) {
    return flow.viscosity() > 0
        ? Optional.of(new SlipLaw(elements, kernel.radius, flow)).filter(law -> law.resistance > 0)
        : Optional.empty();
  }

  /**
   * Adapts the law of the whole elements to markers that stand for only the wetted parts of their
   * tiles. Such a marker carries that share of the tile's force, and must slip as the whole tile
   * does.
   */
  void restrictTo(List<Element> whole, List<Element> wetted) {
    int n = 0;
    for (int e = 0; e < whole.size(); e++) {
      for (int k = 0; k < whole.get(e).markers().size(); k++, n++) {
        Marker tile = whole.get(e).markers().get(k);
        Marker part = wetted.get(e).markers().get(k);
        if (!part.equals(tile)) {
          double share = (part.area() + part.length()) / (tile.area() + tile.length());
          across[n] = share > 0 ? across[n] / share : 0;
          offsets[n] = offsets[n].plus(part.offset().minus(tile.offset()));
        }
      }
    }
  }

  /** Whether all its particles are about as round as the law assumes. */
  public boolean round() {
    return round;
  }

  /** The Reynolds number of a cell, with the speed through the fluid that gives this drag in N. */
  public double cellReynolds(double drag, Flow flow) {
    return drag / resistance * cell / flow.viscosity();
  }

  /** Where a marker should stand in its element's frame. */
  Vec3 offset(int marker) {
    return offsets[marker];
  }

  /** The largest R of a marker in any direction. */
  double largest(int marker, int element) {
    return across[marker] * (1 + axes[element].norm());
  }

  /** R f, on an element that is turned so. */
  Vec3 slip(int marker, int element, Quaternion turn, Vec3 force) {
    Vec3 axis = turn.rotate(axes[element]);
    return force.plus(axis.times(axis.dot(force))).times(across[marker]);
  }

  /** Sets R for an element's markers, which begin at {@code first}, and returns its axis. */
  private Vec3 add(Element element, int first) {
    List<Marker> markers = element.markers();
    if (element.fibreRadius().isPresent()) {
      for (int n = 0; n < markers.size(); n++) {
        addFibre(first + n, Vec3.X, element.fibreRadius().getAsDouble(), markers.get(n).length());
      }
      return Vec3.X;
    }
    if (element.solid().filter(solid -> !(solid instanceof SolidSlice)).isEmpty()
        || !(sum(markers, _ -> 1) > 0)) {
      return Vec3.ZERO;
    }
    if (element.reach() < cell) {
      addParticle(element, first);
      return Vec3.ZERO;
    }
    return planar ? Vec3.ZERO : addSlenderBody(markers, first);
  }

  private void addParticle(Element element, int first) {
    List<Marker> markers = element.markers();
    double area = sum(markers, _ -> 1);
    double radius = planar ? area / depth / (2 * Math.PI) : Math.sqrt(area / (4 * Math.PI));
    double shell = sum(markers, marker -> marker.offset().norm()) / area;
    round &= element.reach() < ROUND * radius;
    DoubleUnaryOperator onGrid = planar ? kernel::ofRing : kernel::ofShell;
    double scale = widening(onGrid, radius, shell);
    double ratio = cell * onGrid.applyAsDouble(scale * shell / cell) / radius;
    for (int n = 0; n < markers.size(); n++) {
      double share = markers.get(n).area() / area;
      offsets[first + n] = offsets[first + n].times(scale);
      if (planar) {
        set(first + n, StrictMath.log(ratio), 4 * Math.PI * viscosity * depth * share);
      } else {
        set(first + n, 1 - 1 / ratio, 6 * Math.PI * viscosity * radius * share);
      }
    }
  }

  /** Takes each marker's distance from the body's axis as the radius there. */
  private Vec3 addSlenderBody(List<Marker> markers, int first) {
    Vec3 axis = longestAxis(markers);
    ToDoubleFunction<Marker> distance = marker -> marker.offset().cross(axis).norm();
    if (markers.stream().mapToDouble(distance).max().orElseThrow() > FIBRE_RADIUS * cell) {
      return Vec3.ZERO;
    }
    // Markers on the ends may lie on the axis.
    double least = sum(markers, distance) / sum(markers, _ -> 1) / 4;
    for (int n = 0; n < markers.size(); n++) {
      double radius = Math.max(least, distance.applyAsDouble(markers.get(n)));
      addFibre(first + n, axis, radius, markers.get(n).area() / (2 * Math.PI * radius));
    }
    return axis;
  }

  private void addFibre(int marker, Vec3 axis, double radius, double length) {
    Vec3 outwards = offsets[marker].minus(axis.times(axis.dot(offsets[marker])));
    double scale = widening(kernel::ofRing, radius, outwards.norm());
    offsets[marker] = offsets[marker].plus(outwards.times(scale - 1));
    double onGrid = cell * kernel.ofRing(scale * outwards.norm() / cell);
    set(marker, StrictMath.log(onGrid / radius), 4 * Math.PI * viscosity * length);
  }

  /** The factor on the markers' distance from the centre or axis. Those on it stay there. */
  private double widening(DoubleUnaryOperator onGrid, double radius, double distance) {
    double scale = 1;
    while (distance > radius / 2
        && scale < 2
        && cell * onGrid.applyAsDouble(scale * distance / cell) < LEAST_RATIO * radius) {
      scale *= 1.01;
    }
    return scale;
  }

  /** A negative R would be unstable. It arises only for a thick fibre with one line of markers. */
  private void set(int marker, double excess, double drag) {
    if (excess > 0 && drag > 0) {
      across[marker] = excess / drag;
      resistance += drag;
    }
  }

  /** By power iteration on the surface's second moments, which is quick for a slender body. */
  private static Vec3 longestAxis(List<Marker> markers) {
    Vec3 axis = Vec3.ZERO;
    for (Marker marker : markers) {
      axis = marker.offset().norm() > axis.norm() ? marker.offset() : axis;
    }
    for (int iteration = 0; iteration < 5; iteration++) {
      Vec3 next = Vec3.ZERO;
      for (Marker marker : markers) {
        next = next.plus(marker.offset().times(marker.area() * marker.offset().dot(axis)));
      }
      axis = next.times(1 / next.norm());
    }
    return axis;
  }

  /** The integral over the markers' area. */
  private static double sum(List<Marker> markers, ToDoubleFunction<Marker> value) {
    return markers.stream().mapToDouble(m -> m.area() * value.applyAsDouble(m)).sum();
  }
}
