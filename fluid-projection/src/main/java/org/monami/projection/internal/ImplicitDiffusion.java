package org.monami.projection.internal;

import static org.monami.projection.internal.simd.Simd.LANES;
import static org.monami.projection.internal.simd.Simd.START;

import java.util.Arrays;
import org.monami.api.Workers;
import org.monami.api.fluid.Field;
import org.monami.projection.internal.boundary.Boundaries;
import org.monami.projection.internal.grid.Layout;
import org.monami.projection.internal.grid.WorkStealing;
import org.monami.projection.internal.lines.LineSystem;
import org.monami.projection.internal.lines.Separators;
import org.monami.projection.internal.lines.SharedLines;
import org.monami.projection.internal.lines.Tridiagonal;
import org.monami.projection.internal.simd.RowOps;
import org.monami.projection.internal.simd.Simd;
import org.monami.projection.internal.simd.Transpose;

/**
 * Turns the explicit viscous term in ũ into Crank-Nicolson's. With β = νd/2 the change δ = u* − u
 * obeys (1 − β∇²) δ = ũ − u, which is factored into one tridiagonal system for each axis. Factoring
 * the equation of the change keeps the second order and leaves steady states untouched.
 */
final class ImplicitDiffusion {
  /** The number of lines that are solved side by side, where they could be more. */
  static final int BATCH = 64;

  /** The same, across the layers, where long runs of memory matter more. */
  private static final int STRIP = 256;

  private final Layout grid;
  private final Boundaries boundaries;
  private final Workers workers;

  /** By component, then by axis. */
  private final Tridiagonal[][] matrices;

  private final LineSystem[][] systems;

  /** By component; none on a single rank. */
  private final SharedLines[] shared;

  private final double[][] columns;
  private final int rowStride;
  private final int[] columnPlaces;

  /** By the number of rows. */
  private final Transpose[] toColumns;

  private final Transpose[] toRows;

  ImplicitDiffusion(Layout grid, Field like, Boundaries boundaries, Workers workers) {
    this.grid = grid;
    this.boundaries = boundaries;
    this.workers = workers;
    int dimensions = grid.dimensions();
    matrices = new Tridiagonal[dimensions][dimensions];
    systems = new LineSystem[dimensions][dimensions];
    for (int c = 0; c < dimensions; c++) {
      for (int axis = 0; axis < dimensions; axis++) {
        matrices[c][axis] = boundaries.secondDerivative(c, axis);
        systems[c][axis] = new LineSystem(matrices[c][axis]);
      }
    }
    int lines = grid.shared() ? grid.rows() * Simd.roundUp(grid.width(), LANES) : 0;
    var separators = new Separators(grid, lines, workers);
    shared = new SharedLines[grid.shared() ? dimensions : 0];
    Arrays.setAll(shared, c -> new SharedLines(grid, matrices[c][grid.outer()], separators));
    columnPlaces = Transpose.evenRows(Simd.roundUp(grid.width(), LANES), BATCH);
    columns = new double[workers.count()][];
    Arrays.setAll(columns, worker -> Simd.buffer((long) columnPlaces.length * BATCH));
    rowStride = like.stride(grid.planar() ? grid.outer() : grid.mid());
    toColumns = new Transpose[BATCH + 1];
    toRows = new Transpose[BATCH + 1];
    for (int rows = 1; rows <= BATCH; rows++) {
      // The last row is repeated to fill the last vector.
      int[] places = Transpose.evenRows(Simd.roundUp(rows, LANES), rowStride);
      Arrays.fill(places, rows, places.length, places[rows - 1]);
      toColumns[rows] = new Transpose(places, columnPlaces);
      toRows[rows] = toColumns[rows].inverse();
    }
  }

  /** Overwrites ũ in {@code velocity} with u*; {@code old} is u, with its halos. */
  void solve(Field[] old, Field[] velocity, double beta) {
    for (LineSystem[] component : systems) {
      for (LineSystem system : component) {
        system.factor(1, -beta);
      }
    }
    WorkStealing.split(
        workers,
        grid.layers(),
        grid.planar() ? Math.max(BATCH, grid.layersInPiece()) : grid.layersInPiece(),
        (worker, from, to) -> {
          int band = grid.planar() ? BATCH : 1;
          for (int c = 0; c < velocity.length; c++) {
            for (int layer = from; layer < to; layer += band) {
              withinLayers(old[c], velocity[c], layer, Math.min(layer + band, to), beta, worker);
            }
          }
        });
    for (int c = 0; c < velocity.length; c++) {
      acrossLayers(old[c], velocity[c], beta);
    }
  }

  /** Forms ũ − u in some layers and solves along the axes that lie within them. */
  private void withinLayers(Field old, Field field, int from, int to, double beta, int worker) {
    LineSystem[] along = systems[field.faceAxis()];
    double[] data = field.data();
    int start = grid.start(field, 0, from);
    int rows = (to - from) * grid.rows();
    for (int row = 0, at = start; row < rows; row++, at += rowStride) {
      RowOps.add(data, at, -1, old.data(), at, grid.width());
    }
    addBoundaryChange(old, field, 0, from, to, beta);
    for (int row = 0; row < rows; row += BATCH) {
      int count = Math.min(BATCH, rows - row);
      toColumns[count].run(data, start + row * rowStride, columns[worker], START);
      along[0].solve(columns[worker], START, BATCH, Simd.roundUp(count, LANES));
      toRows[count].run(columns[worker], START, data, start + row * rowStride);
    }
    if (!grid.planar()) {
      addBoundaryChange(old, field, grid.mid(), from, to, beta);
      along[grid.mid()].solve(data, start, rowStride, grid.width());
    }
    addBoundaryChange(old, field, grid.outer(), from, to, beta);
  }

  /** Solves across the layers, and adds u back. */
  private void acrossLayers(Field old, Field field, double beta) {
    double[] data = field.data();
    int stride = field.stride(grid.outer());
    int c = field.faceAxis();
    if (grid.shared()) {
      shared[c].factor(1, -beta);
      forEachStrip(field, (at, n, line) -> shared[c].open(data, at, stride, n, line));
      shared[c].join();
    }
    forEachStrip(
        field,
        (start, n, line) -> {
          if (grid.shared()) {
            shared[c].close(data, start, stride, n, line);
          } else {
            systems[c][grid.outer()].solve(data, start, stride, n);
          }
          for (int layer = 0, at = start; layer < grid.layers(); layer++, at += stride) {
            RowOps.add(data, at, 1, old.data(), at, n);
          }
        });
  }

  private void forEachStrip(Field field, LineStrip strip) {
    int vectors = Math.ceilDiv(grid.width(), LANES);
    WorkStealing.split(
        workers,
        grid.rows() * vectors,
        STRIP / LANES,
        (worker, from, to) -> {
          for (int item = from; item < to; ) {
            int i = item % vectors;
            int count = Math.min(Math.min(vectors - i, to - item), STRIP / LANES);
            int at = grid.start(field, item / vectors, 0) + i * LANES;
            strip.run(at, count * LANES, item * LANES);
            item += count;
          }
        });
  }

  /** Work on n adjacent lines across the layers, given the place and the number of the first. */
  @FunctionalInterface
  private interface LineStrip {
    void run(int at, int n, int line);
  }

  private void addBoundaryChange(Field old, Field field, int axis, int from, int to, double beta) {
    for (int layer = from; layer < to; layer++) {
      for (int end = 0; end < 2; end++) {
        double weight = beta * matrices[field.faceAxis()][axis].beyond(end);
        boundaries.addChange(old, axis, end, weight, field, layer);
      }
    }
  }
}
