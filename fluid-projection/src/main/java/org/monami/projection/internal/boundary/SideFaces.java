package org.monami.projection.internal.boundary;

import java.util.List;
import java.util.function.Predicate;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Field;
import org.monami.projection.internal.grid.Layout;

/** This rank's faces on one side, numbered by f, with the cells that lie behind them. */
final class SideFaces {
  private static final double[] AT_REST = new double[3];

  final DomainSide side;
  final int count;

  /** The axes along the side: one in 2D, two in 3D. */
  final int[] tangents;

  /** The distance in a field's array from a cell or face to the next one outwards. */
  final int outwards;

  /** The width of the cells across the side, in m. */
  final double depth;

  /** The place in a field's array of the cell behind each face. */
  final int[] cells;

  /** The place of each face among the values of a {@link Condition}. */
  final int[] slots;

  final double[] areas;

  /** By tangent, the index of each cell along it. */
  private final int[][] indices;

  private SideFaces(DomainSide side, Field like) {
    this.side = side;
    Layout grid = side.grid();
    int points = grid.cells(side.along());
    count = side.lines() == 0 ? 0 : points * grid.cells(side.across());
    int[] axes = {side.along(), side.across()};
    // In 2D one of the two is z.
    tangents = grid.planar() ? new int[] {1 - side.axis()} : axes;
    outwards = side.outward() * like.stride(side.axis());
    depth = side.cellSize();
    cells = new int[count];
    slots = new int[count];
    areas = new double[count];
    indices = new int[tangents.length][count];
    int behind = side.upper() ? grid.cells(side.axis()) - 1 : 0;
    int first = grid.start(like, 0, 0) + behind * like.stride(side.axis());
    for (int f = 0; f < count; f++) {
      int p = f % points;
      int q = f / points;
      cells[f] = first + p * like.stride(axes[0]) + q * like.stride(axes[1]);
      slots[f] = (q + side.lineMargin()) * side.points() + p + side.pointMargin();
      areas[f] = grid.size(axes[0], p) * grid.size(axes[1], q);
      for (int t = 0; t < tangents.length; t++) {
        indices[t][f] = tangents[t] == axes[0] ? p : q;
      }
    }
  }

  /** Those of all sides of one kind. */
  static List<SideFaces> of(Layout grid, Predicate<Boundary> kind, Field like) {
    return DomainSide.all(grid).stream()
        .filter(side -> kind.test(side.boundary()))
        .map(side -> new SideFaces(side, like))
        .toList();
  }

  /** The place of face f in the array of the normal velocity. */
  int face(int f) {
    return side.upper() ? cells[f] + outwards : cells[f];
  }

  /** The index along tangent t of the cell behind face f. */
  int index(int t, int f) {
    return indices[t][f];
  }

  /** The velocity out of the domain on face f. */
  double outflow(Field[] velocity, int f) {
    return side.outward() * velocity[side.axis()].data()[face(f)];
  }

  /** The same, relative to the face, which travels with the grid. */
  double passing(Field[] velocity, int f) {
    return outflow(velocity, f) - side.speed();
  }

  /**
   * The kinetic energy for each mass that central fluxes carry through face f along the side: half
   * the product of the tangential velocities inside and outside, as seen from a {@code frame} that
   * moves.
   */
  double tangentialEnergy(Field[] velocity, int f, double[] frame) {
    double sum = 0;
    for (int axis : tangents) {
      double[] v = velocity[axis].data();
      int low = cells[f];
      int high = low + velocity[axis].stride(axis);
      sum += (v[low] - frame[axis]) * (v[low + outwards] - frame[axis]);
      sum += (v[high] - frame[axis]) * (v[high + outwards] - frame[axis]);
    }
    return sum / 4;
  }

  /** The kinetic energy for each mass of what passes through face f, in m²/s². */
  double energy(Field[] velocity, int f) {
    double normal = outflow(velocity, f);
    return normal * normal / 2 + tangentialEnergy(velocity, f, AT_REST);
  }
}
