package org.monami.coupler.internal.transfer;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.coupler.internal.parallel.ThreadSlab;

/**
 * The grid points and weights of each marker, for cell centres and for faces along each axis.
 * Interpolation and spreading share them, which makes one the adjoint of the other, with each point
 * counted by its {@linkplain SpreadingWeights volume}. Both leave out the points of other ranks.
 *
 * <p>A point beyond a periodic side is its image. One on or beyond any other side hands its weight
 * to the nearest point inside, so the weights always sum to one. At a symmetry plane that cuts the
 * structure it hands it to its mirror image instead.
 */
final class MarkerStencils {
  /** Line 2a holds the centres along axis a, line 2a + 1 the faces. */
  static final int LINES = 6;

  /** The markers on the grid, in the order in which they were placed. */
  final int[] placed;

  /** The same, in the order in which wide stencils are served. */
  final int[] served;

  final GridLine[] lines = new GridLine[LINES];

  /** The points of a stencil along an axis. */
  final int support;

  /** The same, padded to whole vectors. */
  final int width;

  /** The points of a stencil along z. */
  final int planes;

  /** The axis along which threads share the grid. */
  final int lastAxis;

  /** The index of the first point, at entry marker · LINES + line. */
  final int[] firsts;

  /** At entry · width + j. The single plane of a 2D grid has a weight of one. */
  final double[] weights;

  final SpreadingWeights spreading;

  /** Whether a marker's points are consecutive along all axes, and all this rank's. */
  final boolean[] compact;

  private final KernelTable table;
  private final double perCell;
  private final StencilTransfer transfer;
  private final boolean[] onGrid;
  private int count;

  /** By side: twice the axis, plus one at its upper end. */
  private final boolean[] symmetryPlanes = new boolean[6];

  // All stencils lie within these layers along the last axis.
  private int lowestLayer;
  private int endLayer;

  /** {@code layout} is any field of the domain. */
  MarkerStencils(KernelTable table, Field layout, int markers) {
    Domain domain = layout.domain();
    this.table = table;
    support = table.support();
    width = table.width();
    lastAxis = domain.dimensions() - 1;
    planes = lastAxis == 1 ? 1 : support;
    perCell = 1 / domain.axis(0).spacing();
    Arrays.setAll(lines, line -> GridLine.of(domain, line / 2, line % 2 == 1));
    firsts = new int[markers * LINES];
    weights = new double[Math.multiplyExact(firsts.length, width)];
    for (int entry = 4; entry < firsts.length; entry += LINES) {
      weights[entry * width] = 1;
    }
    spreading = new SpreadingWeights(this, domain);
    compact = new boolean[markers];
    placed = new int[markers];
    served = new int[markers];
    onGrid = new boolean[markers];
    transfer =
        !table.isProduct()
            ? new GeneralTransfer(this, table.kernel, domain, markers)
            : width == VectorStencils.ROW
                ? new NarrowTransfer(this, layout)
                : new WideTransfer(this);
    clear();
  }

  /** The line that holds a field's points along an axis. */
  static int line(Field field, int axis) {
    return 2 * axis + (field.faceAxis() == axis ? 1 : 0);
  }

  /** Makes a side a symmetry plane for the markers that are placed from now on. */
  void mirrorAt(int side) {
    symmetryPlanes[side] = true;
  }

  /** Whether a point of a line along this axis lies on or beyond such a plane. */
  boolean isMirrored(int axis, GridLine line, int point) {
    return point < line.first()
        ? symmetryPlanes[2 * axis]
        : point >= line.cells() && symmetryPlanes[2 * axis + 1];
  }

  /** Takes all markers off the grid. */
  void clear() {
    count = 0;
    Arrays.fill(onGrid, false);
    lowestLayer = Integer.MAX_VALUE;
    endLayer = Integer.MIN_VALUE;
  }

  /** The number of markers that are {@link #placed}. */
  int count() {
    return count;
  }

  /** Puts one more marker on the grid, at this point. {@code distance} is the {@link Stencil}'s. */
  void place(int marker, Vec3 point, ToDoubleFunction<Vec3> distance) {
    if (transfer instanceof GeneralTransfer general) {
      general.place(marker, point, distance);
    }
    int entry = marker * LINES;
    boolean block = place(entry, 0, point.x());
    block &= place(entry + 2, 2, point.y());
    block &= lastAxis == 1 || place(entry + 4, 4, point.z());
    spreading.update(marker);
    compact[marker] = block;
    onGrid[marker] = true;
    served[count] = marker;
    placed[count++] = marker;
    int centre = firsts[entry + 2 * lastAxis];
    int face = firsts[entry + 2 * lastAxis + 1];
    lowestLayer = Math.min(lowestLayer, Math.min(centre, face));
    endLayer = Math.max(endLayer, Math.max(centre, face) + support);
  }

  /** Serves wide stencils in this order of all markers, so that neighbours share the cache. */
  void serveInOrder(int[] order) {
    if (!(transfer instanceof WideTransfer)) {
      return;
    }
    int n = 0;
    for (int marker : order) {
      if (onGrid[marker]) {
        served[n++] = marker;
      }
    }
  }

  /** Returns whether the points along this axis are consecutive, and all this rank's. */
  private boolean place(int entry, int line, double coordinate) {
    GridLine faces = lines[line + 1];
    int half = table.weights((coordinate - faces.zero()) * perCell, weights, entry * width);
    int firstCentre = half >> 1;
    int firstFace = (half + 1) >> 1;
    firsts[entry] = firstCentre;
    firsts[entry + 1] = firstFace;
    if (firstCentre > faces.from() && firstFace <= faces.to() - support) {
      return true;
    }
    boolean centresHeld = bringInside(entry, lines[line]);
    return bringInside(entry + 1, faces) && centresHeld;
  }

  /** Shifts a stencil by whole periods, or folds it at a wall, so that all of it is inside. */
  private boolean bringInside(int entry, GridLine line) {
    if (line.periodic()) {
      firsts[entry] = line.standIn(firsts[entry]);
    } else if (line.cells() - support >= line.first()) {
      fold(entry, line);
    } else {
      return false;
    }
    return line.holds(firsts[entry]) && line.holds(firsts[entry] + support - 1);
  }

  private void fold(int entry, GridLine line) {
    int at = entry * width;
    firsts[entry] = Math.clamp(firsts[entry], line.first() - support, line.cells());
    boolean upper = firsts[entry] > line.cells() - support;
    if (symmetryPlanes[entry % LINES / 2 * 2 + (upper ? 1 : 0)]) {
      reflect(entry, line);
      return;
    }
    for (; firsts[entry] < line.first(); firsts[entry]++) {
      double outside = weights[at];
      System.arraycopy(weights, at + 1, weights, at, support - 1);
      weights[at + support - 1] = 0;
      weights[at] += outside;
    }
    for (; firsts[entry] > line.cells() - support; firsts[entry]--) {
      double outside = weights[at + support - 1];
      System.arraycopy(weights, at, weights, at + 1, support - 1);
      weights[at] = 0;
      weights[at + support - 1] += outside;
    }
  }

  /** The velocity across a symmetry plane is odd, and zero on it; all else is even. */
  private void reflect(int entry, GridLine line) {
    int first = firsts[entry];
    int onFaces = entry % 2;
    firsts[entry] = Math.clamp(first, line.first(), line.cells() - support);
    double[] unfolded = Arrays.copyOfRange(weights, entry * width, entry * width + support);
    Arrays.fill(weights, entry * width, entry * width + support, 0);
    for (int j = 0; j < support; j++) {
      int point = first + j;
      int image = point;
      if (point < line.first() || point >= line.cells()) {
        image = line.mirrored(point);
      }
      if (image >= firsts[entry] && image < firsts[entry] + support) {
        double sign = image != point && onFaces == 1 ? -1 : 1;
        weights[entry * width + image - firsts[entry]] += sign * unfolded[j];
      }
    }
  }

  /** Writes Σ w u over each marker's stencil to {@code values[stride · marker + at]}. */
  void interpolate(Field field, double[] values, int stride, int at) {
    transfer.interpolate(field, values, stride, at);
  }

  /** u += w · factor · {@code values[stride · marker + at]} for each marker, within a slab. */
  void spread(double factor, double[] values, int stride, int at, Field field, ThreadSlab slab) {
    if (mayMeet(slab)) {
      transfer.spread(factor, values, stride, at, field, slab);
    }
  }

  /** Says for which velocity component a centred field stands, where that matters. */
  void measureFor(int component) {
    if (transfer instanceof GeneralTransfer general) {
      general.measured = component;
    }
  }

  /** Undoes a {@link #spread} to a field of cell centres that was zero everywhere. */
  void erase(Field centred) {
    transfer.erase(centred);
  }

  /** A stencil that reaches beyond a side stands for layers elsewhere. */
  private boolean mayMeet(ThreadSlab slab) {
    GridLine line = lines[2 * lastAxis + 1];
    return lowestLayer < line.first()
        || endLayer > line.cells()
        || slab.meets(lowestLayer, endLayer);
  }
}
