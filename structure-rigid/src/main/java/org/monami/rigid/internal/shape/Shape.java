package org.monami.rigid.internal.shape;

import java.util.Optional;
import java.util.function.Supplier;
import org.monami.api.Vec3;
import org.monami.api.structure.ContactShape;
import org.monami.api.structure.Element;
import org.monami.api.structure.Mesh;

/**
 * A body's geometry in its own frame, whose origin is the centre of mass.
 *
 * @param secondMoments the mean of r rᵀ over the mass, in m²; unknown for a cloud of points
 * @param size the length on which a Reynolds number is based, in m
 * @param contactShape makes the contact shape, which most cases never ask for
 * @param wall makes the contact shape as a surface of facets, for a container; a ball's own is a
 *     point with a radius
 * @param defaultCentre where the centre lies unless the case says otherwise
 * @param source what was read, if it comes from a file
 */
public record Shape(
    Element element,
    Optional<Tensor> secondMoments,
    double size,
    Optional<Mesh> mesh,
    Supplier<ContactShape> contactShape,
    Supplier<ContactShape> wall,
    Vec3 defaultCentre,
    Optional<String> source) {

  Shape(
      Element element,
      Optional<Tensor> secondMoments,
      double size,
      Optional<Mesh> mesh,
      Supplier<ContactShape> contactShape,
      Vec3 defaultCentre) {
    this(
        element,
        secondMoments,
        size,
        mesh,
        contactShape,
        contactShape,
        defaultCentre,
        Optional.empty());
  }

  Shape(
      Element element,
      Tensor secondMoments,
      double size,
      Mesh mesh,
      Supplier<ContactShape> contactShape) {
    this(element, Optional.of(secondMoments), size, Optional.of(mesh), contactShape, Vec3.ZERO);
  }

  Shape withWall(Supplier<ContactShape> surface) {
    return new Shape(
        element, secondMoments, size, mesh, contactShape, surface, defaultCentre, source);
  }

  Shape withSource(String text) {
    return new Shape(
        element, secondMoments, size, mesh, contactShape, wall, defaultCentre, Optional.of(text));
  }

  /** This closed shape with the fluid inside it. Pictures show a 2D one as a line. */
  Shape asContainer(boolean planar) {
    Optional<Mesh> shown = planar ? mesh.map(DisplayMesh::edges) : mesh;
    Supplier<ContactShape> hollow = () -> ContactShapes.hollow(wall.get(), planar ? 2 : 3);
    return new Shape(
        element.asContainer(), secondMoments, size, shown, hollow, hollow, defaultCentre, source);
  }
}
