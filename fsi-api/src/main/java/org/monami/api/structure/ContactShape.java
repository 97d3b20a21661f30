package org.monami.api.structure;

/**
 * What collides of a structure: all points within {@code radius} of a mesh. So one vertex makes a
 * sphere, a chain of lines a fibre, and polygons a sheet or the skin of a body, convex or not.
 *
 * @param core its cells are points, lines or convex polygons; in 2D, points or lines. Cells that
 *     meet should share their vertices
 * @param radius in m; it may be zero for lines and polygons
 */
public record ContactShape(Mesh core, double radius) {
  /** Refuses a shape that nothing could touch. */
  public ContactShape {
    if (!(radius >= 0 && Double.isFinite(radius))) {
      throw new IllegalArgumentException("a contact shape's radius cannot be " + radius);
    }
    if (core.cells().isEmpty()) {
      throw new IllegalArgumentException("a contact shape needs cells");
    }
    if (radius == 0 && core.cells().stream().allMatch(cell -> cell.length == 1)) {
      throw new IllegalArgumentException("a contact shape of points alone needs a radius");
    }
  }
}
