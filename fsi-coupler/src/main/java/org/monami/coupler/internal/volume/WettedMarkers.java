package org.monami.coupler.internal.volume;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.coupler.internal.SidePlane;
import org.monami.coupler.internal.structure.StructureModel;

/**
 * Markers that stand for only the part of their tiles that the fluid in the domain wets. A tile may
 * lie within an overlapping body or a periodic image, or partly beyond a wall.
 */
final class WettedMarkers {
  /** In cells: a marker this near a side lies on it. */
  private static final double ON_SIDE = 1e-3;

  /** In cells: how far in front of a surface the fluid is looked for. */
  private static final double PROBE = 0.2;

  /** A solid that overlaps a body, and whether its markers count where the surfaces coincide. */
  record Neighbour(PlacedSolid solid, boolean owns) {}

  private final CutGeometry geometry;
  private final List<SidePlane> walls;
  private final List<Neighbour> neighbours;
  private final List<Window> windows = new ArrayList<>();

  /** One period of a prism, between two places along it. */
  private record Window(Vec3 along, double from, double to) {}

  private WettedMarkers(StructureModel model, List<Neighbour> others, Domain domain) {
    geometry = new CutGeometry(model.structure(), domain);
    walls =
        SidePlane.of(domain).stream()
            .filter(side -> side.isClosed() && model.cut().sides().contains(side.number()))
            .toList();
    neighbours = new ArrayList<>(others);
    for (Vec3 shift : model.cut().images()) {
      if (geometry.isBody()) {
        PlacedSolid body = geometry.solids.placed(geometry.poses, 0);
        neighbours.add(new Neighbour(body.shifted(shift), true));
        neighbours.add(new Neighbour(body.shifted(shift.times(-1)), false));
      } else if (windows.stream().allMatch(known -> Math.abs(known.along.dot(shift)) < 1e-9)) {
        DoubleSummaryStatistics extent = geometry.extent(shift.normalized());
        double from = (extent.getMin() + extent.getMax() - shift.norm()) / 2;
        windows.add(new Window(shift.normalized(), from, from + shift.norm()));
      }
    }
  }

  /** The structure's elements with such markers, in the same order. Decided as it starts. */
  static List<Element> of(StructureModel model, List<Neighbour> neighbours, Domain domain) {
    List<Element> elements = model.structure().elements();
    if (neighbours.isEmpty() && model.cut().sides().isEmpty() && model.cut().images().isEmpty()) {
      return elements;
    }
    WettedMarkers wetted = new WettedMarkers(model, neighbours, domain);
    return IntStream.range(0, elements.size()).mapToObj(wetted::element).toList();
  }

  private Element element(int number) {
    Element whole = geometry.elements.get(number);
    Element part =
        Element.patch(whole.markers().stream().map(marker -> wetted(number, marker)).toList())
            .displacing(whole.volume());
    if (whole.fibreRadius().isPresent()) {
      part = part.fibre(whole.fibreRadius().getAsDouble());
    }
    part = whole.solid().map(part::enclosing).orElse(part);
    return whole.isContainer() ? part.asContainer() : part;
  }

  private Marker wetted(int element, Marker marker) {
    Quaternion turn = geometry.poses.turn(element);
    Vec3 point = geometry.poses.point(element, marker.offset());
    Vec3 offset = marker.offset();
    double width = width(marker);
    double share = neighbours.isEmpty() ? 1 : exposedShare(point, width);
    for (SidePlane wall : walls) {
      double height = wall.height(point);
      if (Math.abs(height) < ON_SIDE * geometry.cell) {
        share /= 2;
      } else if (Math.abs(height) < width / 2 && isCutSquarely(wall, point, width)) {
        // Without this part of its tile, the gap to the wall could be a whole spacing.
        share *= 0.5 + height / width;
        offset =
            offset.plus(turn.conjugate().rotate(wall.normal()).times(Math.max(0, -2 * height)));
      }
    }
    for (Window window : windows) {
      double place = point.dot(window.along);
      share *= Math.clamp(0.5 + Math.min(place - window.from, window.to - place) / width, 0, 1);
    }
    return new Marker(offset, share * marker.area(), share * marker.length());
  }

  /** Whether the surface runs along a wall's normal at a marker that has no mirror image in it. */
  private boolean isCutSquarely(SidePlane wall, Vec3 point, double width) {
    double height = wall.height(point);
    Vec3 image = point.minus(wall.normal().times(2 * height));
    Vec3 across = point.minus(wall.normal().times(Math.copySign(width, height)));
    return !geometry.markers.hasMarkerWithin(ON_SIDE * geometry.cell, image)
        && geometry.markers.hasMarkerWithin(width / 3, across);
  }

  /** From three points along each side of the tile, so that no gap opens where surfaces cross. */
  private double exposedShare(Vec3 centre, double width) {
    PlacedSolid body = geometry.solids.placed(geometry.poses, 0);
    boolean planar = geometry.domain.dimensions() == 2;
    Vec3 normal = normal(body, centre);
    Vec3 across = (Math.abs(normal.z()) < 0.8 ? Vec3.Z : Vec3.X).cross(normal).normalized();
    Vec3 along = normal.cross(across);
    int exposed = 0;
    for (int i = -1; i <= 1; i++) {
      for (int j = planar ? 0 : -1; j <= (planar ? 0 : 1); j++) {
        Vec3 point = centre.plus(across.times(i * width / 3)).plus(along.times(j * width / 3));
        Vec3 outward = normal(body, point);
        exposed += isExposed(point.minus(outward.times(body.distance(point))), outward) ? 1 : 0;
      }
    }
    return exposed / (planar ? 3.0 : 9.0);
  }

  private boolean isExposed(Vec3 point, Vec3 outward) {
    double tolerance = SolidElements.TOUCHING * geometry.cell;
    Vec3 inFront = point.plus(outward.times(PROBE * geometry.cell));
    for (Neighbour neighbour : neighbours) {
      double distance = neighbour.solid.distance(point);
      boolean coincides = Math.abs(distance) <= tolerance;
      if (distance < -tolerance
          || (coincides && (neighbour.owns || neighbour.solid.distance(inFront) < -tolerance))) {
        return false;
      }
    }
    return true;
  }

  private Vec3 normal(PlacedSolid body, Vec3 point) {
    double[] gradient = new double[3];
    for (int axis = 0; axis < geometry.domain.dimensions(); axis++) {
      Vec3 step = Vec3.unit(axis).times(1e-3 * geometry.cell);
      gradient[axis] = body.distance(point.plus(step)) - body.distance(point.minus(step));
    }
    Vec3 direction = Vec3.read(gradient, 0);
    return direction.norm() > 0 ? direction.normalized() : Vec3.X;
  }

  /** Of a marker's tile, in m. */
  private double width(Marker marker) {
    Domain domain = geometry.domain;
    double across =
        domain.dimensions() == 2
            ? marker.area() / domain.axis(2).length()
            : Math.sqrt(marker.area());
    return Math.max(Math.max(across, marker.length()), ON_SIDE * geometry.cell);
  }
}
