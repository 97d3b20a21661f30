package org.monami.rigid.internal.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.monami.api.Vec3;
import org.monami.api.structure.ContactShape;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.api.structure.Mesh;
import org.monami.api.structure.Surroundings;
import org.monami.numerics.geometry.Tiling;

/**
 * An ellipsoid or sphere; in 2D an ellipse or circle. Markers lie on rings of latitude, at equal
 * steps of arc, in one octant and its mirror images.
 */
final class Ellipsoid {
  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(5);

  private final Surroundings surroundings;
  private final Vec3 radii;

  /** The axis about which the body is most nearly round. */
  private final int pole;

  Ellipsoid(Vec3 diameters, Surroundings surroundings) {
    this.surroundings = surroundings;
    radii = diameters.times(0.5);
    Comparator<Integer> byRoundness =
        Comparator.comparingDouble(axis -> Math.abs(Math.log(radius(axis + 1) / radius(axis + 2))));
    pole = isPlanar() ? 2 : List.of(2, 0, 1).stream().min(byRoundness).orElseThrow();
  }

  Shape shape() {
    QuarterEllipse equator = new QuarterEllipse(radius(pole + 1), radius(pole + 2));
    List<Marker> markers = isPlanar() ? quadrant(equator) : octant(equator);
    for (int axis = 0; axis < surroundings.dimensions(); axis++) {
      markers = new Mirror(axis).complete(markers);
    }
    double height = isPlanar() ? surroundings.depth() : 4 * radii.z() / 3;
    double longest = Math.max(radii.x(), Math.max(radii.y(), radii.z()));
    // On the equator of an ellipsoid whose third radius is the longest, the nearest point is too.
    Vec3 solid = isPlanar() ? new Vec3(radii.x(), radii.y(), longest) : radii;
    return new Shape(
            Element.patch(markers)
                .displacing(Math.PI * radii.x() * radii.y() * height)
                .enclosing(new SolidEllipsoid(solid, 2 * surroundings.markerSpacing())),
            Tensor.ofSquares(radii).times(1.0 / (surroundings.dimensions() + 2)),
            2 * longest,
            isPlanar() ? DisplayMesh.polygon(outline(DisplayMesh.SIDES)) : globe(DisplayMesh.SIDES),
            () -> contactShape(longest))
        .withWall(this::faceted);
  }

  private List<Marker> quadrant(QuarterEllipse equator) {
    int count = surroundings.divisions(equator.length());
    Tiling.checkCount(4.0 * count);
    double area = equator.length() * surroundings.depth() / count;
    return IntStream.range(0, count)
        .mapToObj(i -> Marker.onSurface(point(0, equator.angle((i + 0.5) / count)), area))
        .toList();
  }

  private List<Marker> octant(QuarterEllipse equator) {
    QuarterEllipse meridian =
        new QuarterEllipse(Math.max(radius(pole + 1), radius(pole + 2)), radius(pole));
    int rings = surroundings.divisions(meridian.length());
    Tiling.checkCount(16 / Math.PI * rings * surroundings.divisions(equator.length()));
    List<Marker> markers = new ArrayList<>();
    for (int ring = 0; ring < rings; ring++) {
      double south = meridian.angle((double) ring / rings);
      double latitude = meridian.angle((ring + 0.5) / rings);
      double north = meridian.angle((ring + 1.0) / rings);
      int count = surroundings.divisions(equator.length() * Math.cos(latitude));
      for (int i = 0; i < count; i++) {
        double west = equator.angle((double) i / count);
        double east = equator.angle((i + 1.0) / count);
        double area = integral(south, north, a -> integral(west, east, b -> stretch(a, b)));
        markers.add(Marker.onSurface(point(latitude, equator.angle((i + 0.5) / count)), area));
      }
    }
    return markers;
  }

  private Vec3 point(double latitude, double longitude) {
    return semiAxis(pole + 1)
        .times(Math.cos(longitude))
        .plus(semiAxis(pole + 2).times(Math.sin(longitude)))
        .times(Math.cos(latitude))
        .plus(semiAxis(pole).times(Math.sin(latitude)));
  }

  /** The area per unit of latitude and longitude. */
  private double stretch(double latitude, double longitude) {
    Vec3 northward = point(latitude + Math.PI / 2, longitude);
    Vec3 eastward = point(0, longitude + Math.PI / 2).times(Math.cos(latitude));
    return northward.cross(eastward).norm();
  }

  private ContactShape contactShape(double longest) {
    if (IntStream.range(0, surroundings.dimensions()).allMatch(axis -> radius(axis) == longest)) {
      return ContactShapes.ball(longest);
    }
    return faceted();
  }

  private ContactShape faceted() {
    return isPlanar()
        ? ContactShapes.loop(outline(4 * ContactShapes.SIDES))
        : ContactShapes.closed(globe(ContactShapes.SIDES / 2));
  }

  private List<Vec3> outline(int sides) {
    return IntStream.range(0, sides).mapToObj(i -> point(0, DisplayMesh.angle(i, sides))).toList();
  }

  private Mesh globe(int sides) {
    return DisplayMesh.rings(
        sides / 2 + 1,
        sides,
        (row, column) ->
            point(DisplayMesh.angle(row - sides / 4, sides), DisplayMesh.angle(column, sides)));
  }

  private boolean isPlanar() {
    return surroundings.dimensions() == 2;
  }

  private double radius(int axis) {
    return radii.get(axis % 3);
  }

  private Vec3 semiAxis(int axis) {
    return Vec3.unit(axis % 3).times(radius(axis));
  }

  private static double integral(double from, double to, UnivariateFunction f) {
    double half = (to - from) / 2;
    return half * GAUSS.integrate(x -> f.value(from + half * (1 + x)));
  }
}
