package org.monami.numerics.internal.linear;

/**
 * Tile arithmetic without the Vector API, and for processors that {@link VectorTiles} do not fit.
 */
final class ScalarTiles implements Tiles {
  @Override
  public void multiplyAdd(
      double factor, double[] a, int tile, double[] x, int column, double[] y, int row) {
    double x0 = x[column];
    double x1 = x[column + 1];
    double x2 = x[column + 2];
    double x3 = x[column + 3];
    for (int i = 0; i < SIDE; i++) {
      int at = tile + i;
      double sum = (a[at] * x0 + a[at + 4] * x1) + (a[at + 8] * x2 + a[at + 12] * x3);
      y[row + i] += factor * sum;
    }
  }

  @Override
  public void multiplySubtract(float[] a, int tile, double[] x, int column, int row) {
    double x0 = x[column];
    double x1 = x[column + 1];
    double x2 = x[column + 2];
    double x3 = x[column + 3];
    for (int i = 0; i < SIDE; i++) {
      int at = tile + i;
      x[row + i] -= (a[at] * x0 + a[at + 4] * x1) + (a[at + 8] * x2 + a[at + 12] * x3);
    }
  }

  @Override
  public void subtractProduct(double[] a, int left, double[] b, int right, double[] c, int target) {
    for (int j = AREA - SIDE; j >= 0; j -= SIDE) {
      double s0 = dot(a, left, b, right + j);
      double s1 = dot(a, left + 1, b, right + j);
      double s2 = dot(a, left + 2, b, right + j);
      double s3 = dot(a, left + 3, b, right + j);
      c[target + j] -= s0;
      c[target + j + 1] -= s1;
      c[target + j + 2] -= s2;
      c[target + j + 3] -= s3;
    }
  }

  @Override
  public void add(double factor, double[] a, int source, double[] c, int target) {
    for (int n = 0; n < AREA; n++) {
      c[target + n] += factor * a[source + n];
    }
  }

  @Override
  public void scaleColumns(double[] a, int tile, double[] factors, int from) {
    for (int n = 0; n < AREA; n++) {
      a[tile + n] *= factors[from + n / SIDE];
    }
  }

  private static double dot(double[] a, int row, double[] b, int column) {
    double sum = a[row] * b[column] + a[row + 4] * b[column + 1];
    return sum + a[row + 8] * b[column + 2] + a[row + 12] * b[column + 3];
  }
}
