package myfluid;

import java.util.Arrays;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;

/**
 * Inverts the finite-difference Laplacian of a periodic box. The Hartley transform makes it
 * diagonal, and is its own inverse. It is applied as a plain matrix, which takes any cell count and
 * suits small grids.
 */
final class PeriodicLaplacian {
  private final double[][][] transform = new double[3][][];
  private final double[][] eigenvalue = new double[3][];

  PeriodicLaplacian(Domain domain) {
    for (int axis = 0; axis < 3; axis++) {
      int n = domain.axis(axis).cells();
      double h = domain.axis(axis).spacing();
      transform[axis] = new double[n][n];
      eigenvalue[axis] = new double[n];
      for (int mode = 0; mode < n; mode++) {
        double angle = 2 * Math.PI * mode / n;
        eigenvalue[axis][mode] = (2 * Math.cos(angle) - 2) / (h * h);
        Arrays.setAll(
            transform[axis][mode], i -> (Math.cos(angle * i) + Math.sin(angle * i)) / Math.sqrt(n));
      }
    }
  }

  /** Replaces f by the solution x of (a + b∇²) x = f, with valid halos; of mean zero if a = 0. */
  void solve(double a, double b, Field f) {
    transform(f);
    f.forEachCell((i, j, k) -> {
      double factor = a + b * (eigenvalue[0][i] + eigenvalue[1][j] + eigenvalue[2][k]);
      f.set(i, j, k, factor == 0 ? 0 : f.get(i, j, k) / factor);
    });
    transform(f);
    f.wrapHalos();
  }

  private void transform(Field f) {
    for (int axis = 0; axis < f.domain().dimensions(); axis++) {
      int along = axis;
      double[] line = new double[transform[axis].length];
      f.forEachCell((i, j, k) -> {
        if ((along == 0 ? i : along == 1 ? j : k) == 0) {
          transformLine(transform[along], f.data(), f.index(i, j, k), f.stride(along), line);
        }
      });
    }
  }

  private static void transformLine(
      double[][] matrix, double[] data, int first, int stride, double[] line) {
    Arrays.fill(line, 0);
    for (int i = 0; i < line.length; i++) {
      double value = data[first + i * stride];
      for (int mode = 0; mode < line.length; mode++) {
        line[mode] += matrix[i][mode] * value;
      }
    }
    for (int mode = 0; mode < line.length; mode++) {
      data[first + mode * stride] = line[mode];
    }
  }
}
