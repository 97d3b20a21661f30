package org.monami.rigid.internal.shape;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.api.structure.Mesh;
import org.monami.api.structure.Solid;
import org.monami.api.structure.Surroundings;
import org.monami.numerics.mesh.AxisAlignedBox;
import org.monami.numerics.mesh.Triangle;
import org.monami.numerics.mesh.TriangleMesh;

/** A body in 3D that is bounded by triangles, or a thin shell made of them. */
final class Faceted {
  /** Lower than for other shapes, since each marker is averaged from some twenty samples. */
  private static final int MAX_MARKERS = 500_000;

  /** A surface counts as symmetric if its image strays by less than this share of a spacing. */
  private static final double SYMMETRY_TOLERANCE = 0.02;

  private static final int SYMMETRY_SAMPLES = 20_000;

  private final TriangleMesh surface;
  private final AxisAlignedBox bounds;
  private final double spacing;
  private final boolean sharp;
  private final double markersWanted;

  private Faceted(TriangleMesh centred, Surroundings surroundings) {
    surface = centred;
    bounds = surface.bounds();
    double area = surface.triangles().mapToDouble(Triangle::area).sum();
    spacing = Math.min(surroundings.markerSpacing(), bounds.size() / 2);
    sharp = surroundings.sharp();
    markersWanted = area / (spacing * spacing);
    if (!(Math.max(markersWanted, bounds.size() / spacing) <= MAX_MARKERS)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "it is %.3g m across and would need more markers than the limit of %d; is scale right?",
              bounds.size(),
              MAX_MARKERS));
    }
  }

  /** If {@code closed}, the surface must be watertight and face outward. */
  static Shape shape(TriangleMesh surface, boolean closed, Surroundings surroundings) {
    SimplexMoments moments = moments(surface, closed);
    Vec3 centre = moments.centre();
    Faceted body = new Faceted(surface.map(vertex -> vertex.minus(centre)), surroundings);
    Element element = Element.patch(body.markers());
    if (closed) {
      Solid inside = body.surface.inside(body.bounds, body.spacing, false);
      element = element.displacing(moments.measure()).enclosing(inside);
    }
    Mesh mesh =
        DisplayMesh.of(
            body.surface.vertices(), new ComputedList<>(surface.facets(), body.surface::cell));
    return new Shape(
        element,
        Optional.of(moments.secondMoments()),
        body.bounds.size(),
        Optional.of(mesh),
        () -> closed ? ContactShapes.closed(mesh) : ContactShapes.thin(mesh),
        centre);
  }

  private static SimplexMoments moments(TriangleMesh surface, boolean closed) {
    Vec3 apex = surface.triangles().findFirst().orElseThrow().a();
    SimplexMoments moments = new SimplexMoments(apex);
    if (closed) {
      surface.triangles().forEach(t -> moments.add(t.volumeOver(apex), apex, t.a(), t.b(), t.c()));
    } else {
      surface.triangles().forEach(t -> moments.add(t.area(), t.a(), t.b(), t.c()));
    }
    if (!(moments.measure() > 1e-12 * Math.pow(surface.bounds().size(), closed ? 3 : 2))) {
      throw new InputException(
          closed ? "it encloses no volume; use treat-as: open for a thin shell" : "it has no area");
    }
    return moments;
  }

  /** Spread over one side of each mirror plane and then reflected, so they cause no false lift. */
  private List<Marker> markers() {
    List<Mirror> mirrors = IntStream.range(0, 3).mapToObj(Mirror::new).filter(this::has).toList();
    int images = 1 << mirrors.size();
    List<Marker> markers =
        surface
            .markers(spacing, markersWanted / images, sharp, sample -> fold(sample, mirrors))
            .stream()
            .map(patch -> Marker.onSurface(surface.nearest(patch.offset()), patch.area() / images))
            .toList();
    for (Mirror mirror : mirrors) {
      markers = mirror.complete(markers);
    }
    return markers;
  }

  private boolean has(Mirror mirror) {
    double tolerance = SYMMETRY_TOLERANCE * spacing;
    boolean inPlane = bounds.high().get(mirror.axis()) <= tolerance;
    List<Vec3> vertices = surface.vertices();
    List<Vec3> points =
        new ComputedList<>(
            vertices.size() + surface.facets(),
            n ->
                n < vertices.size()
                    ? vertices.get(n)
                    : surface.triangle(n - vertices.size()).centroid());
    // The markers are far fewer than the points of a fine surface, so a sample decides for them.
    int stride = Math.ceilDiv(points.size(), SYMMETRY_SAMPLES);
    return !inPlane
        && IntStream.iterate(0, n -> n < points.size(), n -> n + stride)
            .mapToObj(n -> mirror.image(points.get(n)))
            .allMatch(image -> surface.nearest(image).minus(image).norm() <= tolerance);
  }

  private static Vec3 fold(Vec3 point, List<Mirror> mirrors) {
    Vec3 folded = point;
    for (Mirror mirror : mirrors) {
      folded = folded.get(mirror.axis()) < 0 ? mirror.image(folded) : folded;
    }
    return folded;
  }
}
