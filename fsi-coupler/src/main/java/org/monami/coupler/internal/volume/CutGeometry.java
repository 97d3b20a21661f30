package org.monami.coupler.internal.volume;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.api.structure.Element;
import org.monami.api.structure.Mesh;
import org.monami.api.structure.Structure;
import org.monami.coupler.internal.MarkerBounds;
import org.monami.coupler.internal.PeriodicLattice;
import org.monami.coupler.internal.SidePlane;
import org.monami.coupler.internal.structure.ElementPoses;
import org.monami.numerics.mesh.AxisAlignedBox;

/** Where a structure starts, against the domain's sides and its own periodic images. */
final class CutGeometry {
  final Domain domain;
  final double cell;
  final List<Element> elements;
  final ElementPoses poses;
  final SolidElements solids;
  final MarkerCloud markers;

  private final Structure structure;
  private final double tolerance;

  CutGeometry(Structure structure, Domain domain) {
    this.structure = structure;
    this.domain = domain;
    cell = domain.axis(0).spacing();
    tolerance = SolidElements.TOUCHING * cell;
    elements = structure.elements();
    poses = new ElementPoses(structure, structure.initialPositions());
    solids = new SolidElements(structure, cell);
    markers = new MarkerCloud(elements, poses);
  }

  /** Whether it is one closed element. */
  boolean isBody() {
    return elements.size() == 1 && solids.closed.length == 1;
  }

  int markersOutside() {
    AxisAlignedBox bounds = MarkerBounds.inDomain(domain);
    return (int) markers.points.stream().filter(point -> !bounds.contains(point)).count();
  }

  int markerCount() {
    return markers.points.size();
  }

  /** Whether it reaches beyond a side by more than touching. */
  boolean crosses(SidePlane side) {
    return markers.points.stream().anyMatch(point -> side.height(point) < -tolerance);
  }

  /** Whether it has a volume around markers that all lie in a side, as a fibre's may. */
  boolean liesIn(SidePlane side) {
    return elements.stream().anyMatch(element -> element.volume() > 0)
        && !markers.points.isEmpty()
        && markers.points.stream().allMatch(point -> Math.abs(side.height(point)) <= tolerance);
  }

  /** Whether its surface touches or crosses a side. */
  boolean reaches(SidePlane side) {
    return extent(side.normal()).getMin() - side.level() <= tolerance;
  }

  /** The places of its surface along a unit direction, in m. */
  DoubleSummaryStatistics extent(Vec3 direction) {
    DoubleSummaryStatistics places =
        markers.points.stream().mapToDouble(direction::dot).summaryStatistics();
    // The last marker of a thin surface stands inside its edge.
    for (Mesh.Vertex vertex : structure.mesh().map(Mesh::vertices).orElse(List.of())) {
      places.accept(direction.dot(poses.point(vertex.element(), vertex.offset())));
    }
    return places;
  }

  /** Its symmetry about the plane {@code x · normal = level}, if it has that. */
  Optional<Reflection> symmetry(Vec3 normal, double level) {
    return Reflection.find(elements, poses, normal, level, cell);
  }

  /** Whether it is the same all along a unit direction, as far as its markers can tell. */
  boolean isPrismAlong(Vec3 direction) {
    DoubleSummaryStatistics extent = extent(direction);
    double middle = (extent.getMin() + extent.getMax()) / 2;
    double quarter = (extent.getMax() - extent.getMin()) / 4;
    return symmetry(direction, middle).filter(Reflection::pairsEachWithItself).isPresent()
        && markers.points.stream()
            .filter(point -> Math.abs(point.dot(direction) - middle) < quarter)
            .allMatch(point -> markers.hasMarkerWithin(cell, point.plus(direction.times(quarter))));
  }

  /** The shifts to the periodic images that it overlaps; of each and its opposite, one. */
  List<Vec3> overlappedImages() {
    if (markers.points.isEmpty()) {
      return List.of();
    }

    AxisAlignedBox box =
        IntStream.range(0, elements.size())
            .mapToObj(
                e -> MarkerBounds.around(elements.get(e)).moved(poses.origin(e), poses.turn(e)))
            .reduce(AxisAlignedBox::with)
            .orElseThrow();
    return PeriodicLattice.of(domain).ownShifts(box.grown(cell)).stream()
        .filter(this::overlapsImage)
        .toList();
  }

  private boolean overlapsImage(Vec3 shift) {
    DoubleSummaryStatistics extent = extent(shift.normalized());
    if (extent.getMax() - extent.getMin() <= shift.norm() + tolerance) {
      return false;
    }
    return isBody()
        ? solids.overlap(poses, solids, poses, shift)
        : markers.points.stream().anyMatch(p -> markers.hasMarkerWithin(cell, p.plus(shift)));
  }
}
