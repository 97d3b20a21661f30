package org.monami.projection.internal.transform;

import static org.monami.projection.internal.simd.Simd.LANES;
import static org.monami.projection.internal.simd.Simd.START;
import static org.monami.projection.internal.transform.LineTransform.WIDTH;

import java.util.Arrays;
import java.util.function.Predicate;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.projection.internal.grid.Layout;
import org.monami.projection.internal.simd.Prefetch;
import org.monami.projection.internal.simd.Simd;
import org.monami.projection.internal.simd.Transpose;

/**
 * Takes the layers of a grid to their modes and back, one sheet at a time. A sheet is what fits
 * well in the cache: one layer in 3D, and in 2D, where a layer is a single row, a band of them.
 * Each thread has its own instance.
 */
public final class SheetTransform {
  private final Layout grid;
  private final int pitch;
  private final int height;
  private final LineTransform alongX;
  private final LineTransform across;
  private final double[] work;
  private final Transpose rowsToWork;
  private final Transpose workToRows;
  private final SheetShape kind;

  /** The transform for a potential that vanishes on the {@code open} sides. */
  public SheetTransform(Layout grid, Predicate<Boundary> open) {
    this(
        grid,
        LineTransform.along(grid.domain().axis(0), open),
        LineTransform.along(grid.domain().axis(grid.mid()), open));
  }

  private SheetTransform(Layout grid, LineTransform alongX, LineTransform across) {
    this.grid = grid;
    this.alongX = alongX;
    this.across = across;
    pitch = pitch(grid);
    height = Simd.roundUp(grid.rows(), WIDTH);
    work = alongX.newWork();
    int[] strip = Transpose.evenRows(WIDTH, pitch);
    int columns = Simd.roundUp(grid.width(), WIDTH);
    rowsToWork = new Transpose(strip, alongX.pointsIn(columns));
    workToRows = new Transpose(alongX.pointsOut(columns), strip);
    kind = grid.planar() ? new Band(columns) : new Plane();
  }

  /** The same transform for another thread. */
  public SheetTransform copy() {
    return new SheetTransform(grid, alongX, across);
  }

  /** The entries of the dense matrices that the stretched axes within the layers need. */
  public static double matrixEntries(Layout grid) {
    double entries = 0;
    for (int a : new int[] {0, grid.mid()}) {
      Axis axis = grid.domain().axis(a);
      if (axis.stretched()) {
        entries += (EigenvectorTransform.symmetric(axis) ? 1 : 2) * Math.pow(axis.cells(), 2);
      }
    }
    return entries;
  }

  /** The number of layers in a sheet. */
  public static int layersPerSheet(Layout grid) {
    return grid.planar() ? WIDTH : 1;
  }

  /** The distance between the rows of a sheet: not a power of two, which would thrash the cache. */
  public static int pitch(Layout grid) {
    return Simd.roundUp(grid.width(), WIDTH) + LANES;
  }

  /** The numbers in a sheet. */
  public static long sheetSize(Layout grid) {
    return (long) pitch(grid) * Simd.roundUp(grid.rows(), WIDTH);
  }

  /** The distance between layers in a spectrum: their modes, and zeros to fill whole vectors. */
  public static int modesPerLayer(Layout grid) {
    return grid.planar() ? pitch(grid) : grid.width() * Simd.roundUp(grid.rows(), WIDTH) + LANES;
  }

  /** The eigenvalue of the Laplacian within a layer for each entry; NaN for the filling. */
  public double[] eigenvalues() {
    double[] eigenvalues = new double[modesPerLayer(grid)];
    Arrays.fill(eigenvalues, Double.NaN);
    for (int i = 0; i < grid.width(); i++) {
      kind.spread(i, alongX.eigenvalue(i), eigenvalues);
    }
    return eigenvalues;
  }

  /**
   * Writes the modes of a sheet to {@code spectrum} from {@code at}, and spoils the sheet. Its
   * first {@code rows} rows, from {@link Simd#START}, hold values.
   */
  public void forward(double[] sheet, int rows, double[] spectrum, int at) {
    // Lines share transforms in pairs, so leftovers would leak into their partners' round-off.
    Arrays.fill(sheet, START + rows * pitch, sheet.length, 0);
    kind.forward(sheet, spectrum, at);
  }

  /** The reverse of {@link #forward}, times the number of cells in a layer. */
  public void backward(double[] spectrum, int at, double[] sheet) {
    kind.backward(spectrum, at, sheet);
  }

  /** What differs between 2D and 3D. */
  private interface SheetShape {
    void forward(double[] sheet, double[] spectrum, int at);

    void backward(double[] spectrum, int at, double[] sheet);

    /** Fills in the eigenvalues of all entries with mode {@code i} along x. */
    void spread(int i, double eigenvalue, double[] eigenvalues);
  }

  /** A band of rows, whose modes are turned back into rows. */
  private final class Band implements SheetShape {
    private final double[] modes;
    private final Transpose toSpectrum;
    private final Transpose fromSpectrum;

    Band(int columns) {
      modes = Simd.buffer((long) columns * WIDTH);
      toSpectrum =
          new Transpose(Transpose.evenRows(columns, WIDTH), Transpose.evenRows(WIDTH, pitch));
      fromSpectrum = toSpectrum.inverse();
    }

    @Override
    public void forward(double[] sheet, double[] spectrum, int at) {
      rowsToWork.run(sheet, START, work, 0);
      alongX.forward(work, modes, START, WIDTH);
      toSpectrum.run(modes, START, spectrum, at);
    }

    @Override
    public void backward(double[] spectrum, int at, double[] sheet) {
      fromSpectrum.run(spectrum, at, modes, START);
      alongX.backward(modes, START, WIDTH, work);
      workToRows.run(work, 0, sheet, START);
    }

    @Override
    public void spread(int i, double eigenvalue, double[] eigenvalues) {
      eigenvalues[i] = eigenvalue;
    }
  }

  /** A plane, transformed across its rows and then along them. Its modes stay in strips. */
  private final class Plane implements SheetShape {
    private final double[] acrossWork = across.newWork();
    private final int[] rows = Transpose.evenRows(grid.rows(), pitch);
    private final int[] pointsIn = across.pointsIn(grid.rows());
    private final int[] pointsOut = across.pointsOut(grid.rows());

    @Override
    public void forward(double[] sheet, double[] spectrum, int at) {
      if (grid.width() % WIDTH != 0) {
        for (int row : rows) {
          Arrays.fill(sheet, START + row + grid.width(), START + row + pitch, 0);
        }
      }
      for (int i = 0; i < grid.width(); i += WIDTH) {
        Butterflies.copy(sheet, START + i, rows, acrossWork, 0, pointsIn);
        across.forward(acrossWork, sheet, START + i, pitch);
      }
      for (int j = 0; j < height; j += WIDTH) {
        rowsToWork.run(sheet, START + j * pitch, work, 0);
        Prefetch.run(spectrum, at + j * grid.width(), WIDTH * grid.width());
        alongX.forward(work, spectrum, at + j * grid.width(), WIDTH);
      }
    }

    @Override
    public void backward(double[] spectrum, int at, double[] sheet) {
      for (int j = 0; j < height; j += WIDTH) {
        Prefetch.run(spectrum, at + j * grid.width(), WIDTH * grid.width());
        alongX.backward(spectrum, at + j * grid.width(), WIDTH, work);
        workToRows.run(work, 0, sheet, START + j * pitch);
      }
      for (int i = 0; i < grid.width(); i += WIDTH) {
        across.backward(sheet, START + i, pitch, acrossWork);
        Butterflies.copy(acrossWork, 0, pointsOut, sheet, START + i, rows);
      }
    }

    @Override
    public void spread(int i, double eigenvalue, double[] eigenvalues) {
      for (int j = 0; j < grid.rows(); j++) {
        eigenvalues[(j - j % WIDTH) * grid.width() + i * WIDTH + j % WIDTH] =
            eigenvalue + across.eigenvalue(j);
      }
    }
  }
}
