package org.monami.coupler.internal.transfer;

import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.coupler.internal.parallel.ThreadSlab;

/**
 * The points of a field along one axis that the coupler may touch. Those on the boundary and beyond
 * it are not among them. Coordinates are right in the uniform part of the axis.
 *
 * @param zero the coordinate of point 0, in m
 * @param first the lowest index; the highest is {@code cells - 1}
 * @param from this rank holds the points {@code [from, to)}
 */
record GridLine(
    double zero, double spacing, int first, int cells, boolean periodic, int from, int to) {
  static GridLine of(Domain domain, int axis, boolean onFaces) {
    Axis line = domain.axis(axis);
    int uniform = line.uniformFrom();
    return new GridLine(
        (onFaces ? line.face(uniform) : line.centre(uniform)) - uniform * line.spacing(),
        line.spacing(),
        onFaces && !line.periodic() ? 1 : 0,
        line.cells(),
        line.periodic(),
        domain.from(axis),
        domain.to(axis));
  }

  /** This line, of which only the points in a thread's slab count as held. */
  GridLine within(ThreadSlab slab) {
    return new GridLine(zero, spacing, first, cells, periodic, slab.from(), slab.to());
  }

  /** A coordinate in cells from point 0. */
  double place(double coordinate) {
    return (coordinate - zero) / spacing;
  }

  /** The point that stands in for any index: its periodic image, or else the nearest one. */
  int standIn(int index) {
    if (index >= first && index < cells) {
      return index;
    }
    return periodic ? Math.floorMod(index, cells) : Math.clamp(index, first, cells - 1);
  }

  /** The mirror image of a point on or beyond a side that is not periodic. */
  int mirrored(int index) {
    return (index < first ? 0 : 2 * cells) - 1 + first - index;
  }

  boolean holds(int index) {
    return index >= from && index < to;
  }
}
