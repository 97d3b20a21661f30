package org.monami.projection.internal.boundary;

import java.util.ArrayList;
import java.util.List;
import org.monami.api.Communicator;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Field;
import org.monami.projection.internal.grid.FormulaTable;
import org.monami.projection.internal.grid.Layout;

/**
 * The geometry of this rank's part of one side of the domain. Its points form lines: p counts along
 * a line, q counts the lines. Unless the side caps the stack of layers, line q belongs to layer q.
 *
 * <p>Sides are filled in the order x, mid, outer, and each also covers the halos of the earlier
 * ones, which gives edges and corners their values.
 */
record DomainSide(Layout grid, int axis, boolean upper) {
  /** All sides, each at its {@link #index}. */
  static List<DomainSide> all(Layout grid) {
    List<DomainSide> sides = new ArrayList<>();
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      sides.add(new DomainSide(grid, axis, false));
      sides.add(new DomainSide(grid, axis, true));
    }
    return sides;
  }

  int index() {
    return 2 * axis + (upper ? 1 : 0);
  }

  Boundary boundary() {
    Axis normal = grid.domain().axis(axis);
    return upper ? normal.upper() : normal.lower();
  }

  /** Whether the flow sets the velocity on it. */
  boolean open() {
    return boundary() instanceof Boundary.Outflow || boundary() instanceof Boundary.Pressure;
  }

  /** +1 or −1: the direction along the axis that leads out of the domain. */
  int outward() {
    return upper ? 1 : -1;
  }

  /** The outward velocity at which it travels with the grid, in m/s. */
  double speed() {
    return outward() * grid.velocity(axis);
  }

  /** The axis of p. */
  int along() {
    return axis == 0 ? grid.mid() : 0;
  }

  /** The axis of q. */
  int across() {
    return axis == grid.outer() ? grid.mid() : grid.outer();
  }

  /** The number of halo points at each end of a line. */
  int pointMargin() {
    return axis == 0 ? 0 : 1;
  }

  /** The number of halo lines at each edge. */
  int lineMargin() {
    return axis == grid.outer() && !grid.planar() ? 1 : 0;
  }

  int points() {
    return grid.cells(along()) + 2 * pointMargin();
  }

  /** The number of lines; none where another rank lies beyond this end of the stack. */
  int lines() {
    int beyond = upper ? grid.rankAbove() : grid.rankBelow();
    boolean joined = axis == grid.outer() && grid.shared() && beyond != Communicator.NOBODY;
    return joined ? 0 : grid.cells(across()) + 2 * lineMargin();
  }

  /** The mean area of the cells' faces on a line, in m². */
  double faceArea(int line) {
    return grid.meanSize(along()) * grid.size(across(), line - lineMargin());
  }

  /** The area of the face at a point of a line, over that mean. */
  double weight(int point) {
    return grid.weight(along(), point - pointMargin());
  }

  /** The area of the whole side, on all ranks. */
  double area() {
    return grid.domain().axis(along()).length() * grid.domain().axis(across()).length();
  }

  /** The middle of the whole side. */
  Vec3 middle() {
    double[] point = new double[3];
    for (int a = 0; a < 3; a++) {
      Axis line = grid.domain().axis(a);
      point[a] = line.origin() + line.length() * (a != axis ? 0.5 : upper ? 1 : 0);
    }
    return Vec3.read(point, 0);
  }

  /** The width along the axis of the cells next to this side, in m. */
  double cellSize() {
    Axis normal = grid.domain().axis(axis);
    return normal.width(upper ? normal.cells() - 1 : 0);
  }

  /** That of the next cells inwards. */
  double secondCellSize() {
    Axis normal = grid.domain().axis(axis);
    return normal.width(upper ? normal.cells() - 2 : 1);
  }

  /** The index along the axis of the values that the condition sets: a ghost cell or a face. */
  int outside(int faceAxis) {
    return upper ? grid.cells(axis) : faceAxis == axis && !grid.periodic(axis) ? 0 : -1;
  }

  /** The place in the field's array of the first point of a line, both counted with halos. */
  int start(Field field, int line) {
    return grid.start(field, 0, 0)
        + outside(field.faceAxis()) * field.stride(axis)
        + (line - lineMargin()) * field.stride(across())
        - pointMargin() * field.stride(along());
  }

  /** A formula at the points of this side that belong to a velocity component. */
  FormulaTable sample(Formula formula, int component) {
    int[] extent = {1, 1, 1};
    extent[along()] = points();
    extent[across()] = lines();
    return new FormulaTable(
        formula,
        grid,
        extent,
        (a, index) -> coordinate(a, index, component),
        "domain",
        "boundaries");
  }

  /** Halo points are wrapped or moved inside: outside, a formula may have no value. */
  private double coordinate(int direction, int index, int component) {
    Axis line = grid.domain().axis(direction);
    if (direction == axis) {
      return line.face(upper ? line.cells() : 0);
    }
    boolean face = direction == component;
    int margin = direction == along() ? pointMargin() : lineMargin();
    int i = grid.domain().from(direction) + index - margin;
    int last = face ? line.cells() : line.cells() - 1;
    int inside = line.periodic() ? Math.floorMod(i, line.cells()) : Math.clamp(i, 0, last);
    return face ? line.face(inside) : line.centre(inside);
  }
}
