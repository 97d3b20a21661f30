package org.monami.coupler.internal.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.structure.ContactShape;
import org.monami.api.structure.Element;
import org.monami.api.structure.Mesh;
import org.monami.coupler.internal.contact.ClosestPoints;
import org.monami.coupler.internal.contact.Simplex;
import org.monami.coupler.internal.structure.ElementPoses;
import org.monami.coupler.internal.structure.StructureModel;
import org.monami.numerics.geometry.SpatialIndex;
import org.monami.numerics.mesh.AxisAlignedBox;

/** Where a structure is at time zero, as far as joints and supports need to know. */
final class PartGeometry {
  final StructureModel model;
  final ElementPoses poses;

  /** About its largest extent, in m. */
  final double size;

  final AxisAlignedBox box;

  /** The points, lines and triangles of its contact shape or, failing that, its markers. */
  private final List<Vec3[]> simplices = new ArrayList<>();

  private final double radius;
  private final SpatialIndex index;

  PartGeometry(StructureModel model) {
    this.model = model;
    poses = model.initialPoses();
    Optional<ContactShape> shape = model.structure().contactShape();
    radius = shape.map(ContactShape::radius).orElse(0.0);
    shape.map(ContactShape::core).or(model.structure()::mesh).ifPresent(this::addCells);
    if (simplices.isEmpty()) {
      model.markers().forEach(marker -> simplices.add(new Vec3[] {place(marker)}));
      IntStream.range(0, poses.elements())
          .forEach(e -> simplices.add(new Vec3[] {poses.origin(e)}));
    }
    index = SpatialIndex.of(simplices.size(), n -> List.of(simplices.get(n)));
    box = AxisAlignedBox.around(simplices.stream().flatMap(Arrays::stream).toList()).grown(radius);
    size = box.size();
  }

  boolean isRigid() {
    return poses.elements() == 1;
  }

  boolean isFixed() {
    return model.structure().initialPositions().length == 0 && !poses.driven();
  }

  /** From a point to its surface, in m; zero or less inside. */
  double distance(Vec3 point) {

    Vec3[] single = {point};
    IntToDoubleFunction squared =
        n -> Math.pow(ClosestPoints.of(single, simplices.get(n)).distance(), 2);
    double outside = Math.sqrt(squared.applyAsDouble(index.nearest(point, 1, squared)[0])) - radius;
    boolean inside =
        outside > 0
            && IntStream.range(0, poses.elements()).anyMatch(e -> distanceToElement(e, point) < 0);
    return inside ? 0 : outside;
  }

  int nearestElement(Vec3 point) {
    return IntStream.range(0, poses.elements())
        .boxed()
        .min(
            Comparator.comparingDouble(
                e -> Math.min(distanceToElement(e, point), point.minus(poses.origin(e)).norm())))
        .orElseThrow();
  }

  /** In m; negative inside a closed element. */
  static double distanceToElement(StructureModel model, ElementPoses poses, int index, Vec3 point) {
    Element element = model.structure().elements().get(index);
    Vec3 local = poses.local(index, point);
    return element
        .solid()
        .map(solid -> solid.signedDistance(local.x(), local.y(), local.z()))
        .map(distance -> element.isContainer() ? Math.abs(distance) : distance)
        .orElseGet(() ->
            element.markers().stream()
                .mapToDouble(m -> m.offset().minus(local).norm())
                .min()
                .orElse(Double.POSITIVE_INFINITY));
  }

  private double distanceToElement(int element, Vec3 point) {
    return distanceToElement(model, poses, element, point);
  }

  private void addCells(Mesh mesh) {
    for (int[] cell : mesh.cells()) {
      for (int[] part : Simplex.partsOf(cell)) {
        simplices.add(
            Arrays.stream(part)
                .mapToObj(mesh.vertices()::get)
                .map(this::place)
                .toArray(Vec3[]::new));
      }
    }
  }

  private Vec3 place(Mesh.Vertex vertex) {
    return poses.point(vertex.element(), vertex.offset());
  }
}
