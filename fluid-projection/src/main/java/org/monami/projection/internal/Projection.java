package org.monami.projection.internal;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.monami.projection.internal.simd.Simd.LANES;
import static org.monami.projection.internal.simd.Simd.SPECIES;
import static org.monami.projection.internal.simd.Simd.START;

import java.util.Arrays;
import java.util.function.Predicate;
import org.monami.api.Communicator;
import org.monami.api.Workers;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Field;
import org.monami.projection.internal.boundary.Boundaries;
import org.monami.projection.internal.grid.Layout;
import org.monami.projection.internal.grid.WorkStealing;
import org.monami.projection.internal.lines.ModeSolver;
import org.monami.projection.internal.simd.RowOps;
import org.monami.projection.internal.simd.Simd;
import org.monami.projection.internal.transform.SheetTransform;

/**
 * Removes the divergence: ∇²φ = ∇·u, then u ← u − ∇φ. On open sides φ is zero, so that their flow
 * is corrected too; on the others it is periodic or has no gradient. It takes three passes over
 * memory: divergence and transforms; elimination across the layers; transforms back, correction and
 * halos. φ itself never leaves the cache.
 */
final class Projection {
  private final Layout grid;
  private final Predicate<Boundary> open;
  private final Boundaries boundaries;
  private final FlowDiagnostics diagnostics;
  private final BulkVelocity bulk;
  private final Workers workers;
  private final int layersPerSheet;
  private final int sheets;
  private final int pitch;
  private final int modes;

  /** Whether the spectrum fits into a field, and so is kept in the spare one. */
  private final boolean spectrumInSpare;

  /** The modes of each sheet, after one more sheet whose last layer lies below this rank's. */
  private double[] spectrum;

  /** By layer, whether it has been corrected, but not yet measured for want of the faces above. */
  private final boolean[] unmeasured;

  private final SheetWorker[] sheetWorkers;
  private final ModeSolver modeSolver;

  /** What the transforms leave to be multiplied into their input. */
  private final double scale;

  private final double[] scaleBySizeX;
  private final double[] byGapX;

  Projection(
      Layout grid,
      Predicate<Boundary> open,
      Boundaries boundaries,
      FlowDiagnostics diagnostics,
      BulkVelocity bulk,
      Workers workers) {
    this.grid = grid;
    this.open = open;
    this.boundaries = boundaries;
    this.diagnostics = diagnostics;
    this.bulk = bulk;
    this.workers = workers;
    layersPerSheet = SheetTransform.layersPerSheet(grid);
    sheets = Math.ceilDiv(grid.layers(), layersPerSheet);
    pitch = SheetTransform.pitch(grid);
    modes = SheetTransform.modesPerLayer(grid);
    long extra = extraNumbers(grid);
    spectrumInSpare = extra == 0;
    spectrum = Simd.buffer(extra);
    unmeasured = new boolean[grid.layers()];
    sheetWorkers = new SheetWorker[workers.count()];
    var transform = new SheetTransform(grid, open);
    Arrays.setAll(sheetWorkers, worker -> new SheetWorker(worker, transform.copy()));
    modeSolver = new ModeSolver(grid, transform.eigenvalues(), open, workers);
    scale = 1.0 / grid.width() / grid.rows();
    scaleBySizeX = grid.alongRow(i -> scale / grid.size(0, i));
    byGapX = grid.alongRow(i -> 1 / grid.gap(0, i));
  }

  /** The numbers that the spectrum needs beside the fields: none if one of them can hold it. */
  static long extraNumbers(Layout grid) {
    int perSheet = SheetTransform.layersPerSheet(grid);
    long needed =
        (Math.ceilDiv(grid.layers(), perSheet) + 1L)
            * perSheet
            * SheetTransform.modesPerLayer(grid);
    return needed > grid.fieldSize() ? needed : 0;
  }

  /**
   * Projects {@code velocity}, adds {@code ofPhi · φ + ofDivergence · ∇²φ} to {@code pressure}, and
   * fills all halos. If asked to {@code measure}, it summarises the result while that is in the
   * cache. It may overwrite {@code spare}.
   */
  void project(
      Field[] velocity,
      Field pressure,
      Field spare,
      double ofPhi,
      double ofDivergence,
      boolean measure) {
    boundaries.of(velocity[grid.outer()]).fillTop(velocity[grid.outer()]);
    if (spectrumInSpare) {
      spectrum = spare.data();
      Arrays.fill(spectrum, 0, place(0), 0);
    }
    int piece = Math.ceilDiv(grid.layersInPiece(), layersPerSheet);
    WorkStealing.split(
        workers,
        sheets,
        piece,
        (w, from, to) -> sheetWorkers[w].analyse(from, to, velocity, pressure, ofDivergence));
    modeSolver.solve(spectrum, place(0));
    bulk.resolve();
    for (SheetWorker worker : sheetWorkers) {
      worker.following = -1;
    }
    // A thread that takes over must first transform the sheet below, so pieces are longer.
    WorkStealing.split(
        workers,
        sheets,
        Math.max(2, piece),
        (w, from, to) -> sheetWorkers[w].correct(from, to, velocity, pressure, ofPhi, measure));
    if (spectrumInSpare) {
      workers.split(grid.layers(), (w, from, to) -> clearHalos(spare, from, to));
    }
    for (Field component : velocity) {
      boundaries.of(component).fillEnds(component);
    }
    boundaries.of(pressure).fillEnds(pressure);
    if (measure) {
      workers.split(grid.layers(), (w, from, to) -> measureRest(velocity, w, from, to));
    }
  }

  private void measureRest(Field[] velocity, int worker, int from, int to) {
    for (int layer = from; layer < to; layer++) {
      if (unmeasured[layer]) {
        diagnostics.measure(velocity, layer, worker);
      }
    }
  }

  /** Zeroes all but the cells. The sides do not set every halo, and nothing sets the padding. */
  private void clearHalos(Field field, int fromLayer, int toLayer) {
    double[] data = field.data();
    int from =
        fromLayer == 0 ? 0 : grid.start(field, grid.rows() - 1, fromLayer - 1) + grid.width();
    for (int layer = fromLayer; layer < toLayer; layer++) {
      for (int row = 0; row < grid.rows(); row++) {
        int start = grid.start(field, row, layer);
        Arrays.fill(data, from, start, 0);
        from = start + grid.width();
      }
    }
    if (toLayer == grid.layers()) {
      Arrays.fill(data, from, data.length, 0);
    }
  }

  /** Where the modes of a sheet start in the spectrum. */
  private int place(int sheet) {
    return START + (sheet + 1) * layersPerSheet * modes;
  }

  /** The layer past the last of a sheet. */
  private int end(int sheet) {
    return Math.min((sheet + 1) * layersPerSheet, grid.layers());
  }

  /** One thread's tools. */
  private final class SheetWorker {
    private final int worker;
    private final SheetTransform transform;
    private double[] sheet = Simd.buffer(SheetTransform.sheetSize(grid));
    private double[] sheetBelow = sheet.clone();

    /** The sheet after those that it has just corrected, or −1 before the first. */
    private int following;

    // One over the distances from the current row to the one beside it, and to the one below.
    private double byGapMid;
    private double byGapOuter;

    SheetWorker(int worker, SheetTransform transform) {
      this.transform = transform;
      this.worker = worker;
    }

    void analyse(int from, int to, Field[] velocity, Field pressure, double ofDivergence) {
      for (int s = from; s < to; s++) {
        int rows = 0;
        for (int layer = s * layersPerSheet; layer < end(s); layer++) {
          boundaries.of(velocity[0]).fillSides(velocity[0], 0, layer);
          if (!grid.planar()) {
            boundaries.of(velocity[grid.mid()]).fillSides(velocity[grid.mid()], grid.mid(), layer);
          }
          for (int row = 0; row < grid.rows(); row++, rows++) {
            int at = grid.start(pressure, row, layer);
            int place = START + rows * pitch;
            divergence(velocity, at, row, layer, sheet, place);
            if (ofDivergence != 0) {
              RowOps.add(pressure.data(), at, ofDivergence / scale, sheet, place, grid.width());
            }
          }
          bulk.measure(velocity, layer, worker);
        }
        transform.forward(sheet, rows, spectrum, place(s));
      }
    }

    void correct(int from, int to, Field[] velocity, Field p, double ofPhi, boolean measure) {
      boolean goesOn = from == following;
      following = to;
      if (!goesOn && (from > 0 || grid.rankBelow() != Communicator.NOBODY)) {
        synthesise(from - 1);
      }
      for (int s = from; s < to; s++) {
        synthesise(s);
        for (int layer = s * layersPerSheet; layer < end(s); layer++) {
          correctLayer(layer, velocity, p, ofPhi);
          bulk.push(velocity, layer);
          int first = START + layer % layersPerSheet * pitch;
          boundaries.correctFaces(open, velocity, layer, sheet, first, pitch);
          for (Field component : velocity) {
            boundaries.of(component).fillLayer(component, layer);
          }
          boundaries.of(p).fillLayer(p, layer);
          unmeasured[layer] = true;
          if (measure && (goesOn || layer > from * layersPerSheet)) {
            diagnostics.measure(velocity, layer - 1, worker);
            unmeasured[layer - 1] = false;
          }
        }
      }
    }

    private void synthesise(int s) {
      double[] spent = sheetBelow;
      sheetBelow = sheet;
      sheet = spent;
      transform.backward(spectrum, place(s), sheet);
    }

    /** Within a layer φ is taken as periodic: the faces on walls are set afresh afterwards. */
    private void correctLayer(int layer, Field[] velocity, Field p, double ofPhi) {
      int rows = grid.rows();
      int first = START + layer % layersPerSheet * pitch;
      for (int row = 0, at = first; row < rows; row++, at += pitch) {
        sheet[at - 1] = sheet[at + grid.width() - 1];
      }
      boolean wall = layer == 0 && grid.rankBelow() == Communicator.NOBODY;
      int layerBelow = wall ? 0 : Math.floorMod(layer - 1, layersPerSheet);
      double[] below = wall || layer % layersPerSheet > 0 ? sheet : sheetBelow;
      int firstBelow = START + layerBelow * pitch;
      byGapOuter = 1 / grid.gap(grid.outer(), layer);
      for (int row = 0; row < rows; row++) {
        int at = grid.start(p, row, layer);
        int here = first + row * pitch;
        byGapMid = 1 / grid.gap(grid.mid(), row);
        int beside = row == 0 ? first + (rows - 1) * pitch : here - pitch;
        subtractGradient(
            velocity, p.data(), at, ofPhi, here, beside, below, firstBelow + row * pitch);
      }
    }

    /** One row of u ← u − ∇φ and p ← p + ofPhi · φ. */
    private void subtractGradient(
        Field[] velocity,
        double[] p,
        int at,
        double ofPhi,
        int here,
        int beside,
        double[] below,
        int belowAt) {
      double[] phi = sheet;
      boolean planar = grid.planar();
      double[] u = velocity[0].data();
      double[] v = velocity[planar ? 0 : grid.mid()].data();
      double[] w = velocity[grid.outer()].data();
      double[] byX = byGapX;
      var byMid = broadcast(SPECIES, byGapMid);
      var byOuter = broadcast(SPECIES, byGapOuter);
      var weight = broadcast(SPECIES, ofPhi);
      for (int i = 0, n = grid.width(); i < n; i += LANES) {
        var centre = fromArray(SPECIES, phi, here + i);
        var slope = centre.sub(fromArray(SPECIES, phi, here + i - 1));
        slope = slope.mul(fromArray(SPECIES, byX, START + i));
        fromArray(SPECIES, u, at + i).sub(slope).intoArray(u, at + i);
        if (!planar) {
          slope = centre.sub(fromArray(SPECIES, phi, beside + i)).mul(byMid);
          fromArray(SPECIES, v, at + i).sub(slope).intoArray(v, at + i);
        }
        slope = centre.sub(fromArray(SPECIES, below, belowAt + i)).mul(byOuter);
        fromArray(SPECIES, w, at + i).sub(slope).intoArray(w, at + i);
        fromArray(SPECIES, p, at + i).add(centre.mul(weight)).intoArray(p, at + i);
      }
    }
  }

  /** One row of scale · ∇·u. */
  private void divergence(Field[] velocity, int at, int row, int layer, double[] to, int toAt) {
    boolean planar = grid.planar();
    double[] u = velocity[0].data();
    double[] v = velocity[1].data();
    double[] w = velocity[velocity.length - 1].data();
    int north = at + velocity[0].stride(1);
    int top = at + velocity[0].stride(2);
    double[] byX = scaleBySizeX;
    var byY = broadcast(SPECIES, scale / grid.size(1, row, layer));
    var byZ = broadcast(SPECIES, scale / grid.size(2, row, layer));
    for (int i = 0, n = grid.width(); i < n; i += LANES) {
      var du = fromArray(SPECIES, u, at + i + 1).sub(fromArray(SPECIES, u, at + i));
      var dv = fromArray(SPECIES, v, north + i).sub(fromArray(SPECIES, v, at + i));
      var sum = du.mul(fromArray(SPECIES, byX, START + i)).add(dv.mul(byY));
      if (!planar) {
        var dw = fromArray(SPECIES, w, top + i).sub(fromArray(SPECIES, w, at + i));
        sum = sum.add(dw.mul(byZ));
      }
      sum.intoArray(to, toAt + i);
    }
  }
}
