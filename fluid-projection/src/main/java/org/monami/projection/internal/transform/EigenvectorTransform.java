package org.monami.projection.internal.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.monami.api.fluid.Axis;
import org.monami.projection.internal.lines.Tridiagonal;

/**
 * The transform of lines of unequal cells, by dense products. With T the second derivative and W
 * the cells' widths, W^½ T W^−½ is symmetric and so equals Q Λ Qᵀ with an orthogonal Q. The modes
 * of x are Qᵀ W^½ x.
 *
 * <p>If the axis is its own mirror image, sums and differences of mirrored points are transformed
 * apart, at half the cost.
 */
final class EigenvectorTransform implements LineTransform {
  /** Mirrored widths that differ by less than this share differ by round-off. */
  private static final double SYMMETRY = 1e-12;

  private final int n;
  private final boolean closed;

  /** The number of points before the mirrored ones; all of them if there is no symmetry. */
  private final int half;

  /** The places in the work array of the points that have a mirror image. */
  private final int[] pairs;

  private final double[] eigenvalues;
  private final List<Part> parts = new ArrayList<>();

  /** The products for the modes from {@code first} on: all, or the even or the odd ones. */
  private record Part(int first, StripMatrix forward, StripMatrix backward) {}

  EigenvectorTransform(Axis axis, boolean openAtLower, boolean openAtUpper) {
    n = axis.cells();
    closed = !openAtLower && !openAtUpper;
    half = openAtLower == openAtUpper && symmetric(axis) ? (n + 1) / 2 : n;
    pairs = IntStream.range(0, n - half).map(Fft::place).toArray();
    eigenvalues = new double[n];
    Tridiagonal derivative =
        Tridiagonal.secondDerivative(axis, false, openAtLower ? -1 : 1, openAtUpper ? -1 : 1);
    parts.add(diagonalise(axis, derivative, 1));
    if (half < n) {
      parts.add(diagonalise(axis, derivative, -1));
    }
  }

  static boolean symmetric(Axis axis) {
    int last = axis.cells() - 1;
    return IntStream.range(0, last)
        .allMatch(i -> Math.abs(axis.width(i) / axis.width(last - i) - 1) < SYMMETRY);
  }

  @Override
  public double eigenvalue(int mode) {
    return eigenvalues[mode];
  }

  /** It has n slots for points, n for modes, one for what is ignored, and one of zeros. */
  @Override
  public double[] newWork() {
    return new double[Fft.place(2 * n + 2)];
  }

  @Override
  public int[] pointsIn(int count) {
    return places(count, 2 * n);
  }

  @Override
  public int[] pointsOut(int count) {
    return places(count, 2 * n + 1);
  }

  @Override
  public void forward(double[] work, double[] modes, int at, int stride) {
    Butterflies.radix2(work, pairs, half * WIDTH);
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      part.forward.multiply(work, Fft.place(part.first), modes, at + part.first * stride, stride);
    }
  }

  @Override
  public void backward(double[] modes, int at, int stride, double[] work) {
    for (int k = 0; k < n; k++) {
      System.arraycopy(modes, at + k * stride, work, Fft.place(n + k), WIDTH);
    }
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      part.backward.multiply(work, Fft.place(n + part.first), work, Fft.place(part.first), WIDTH);
    }
    Butterflies.radix2(work, pairs, half * WIDTH);
  }

  private int[] places(int count, int beyond) {
    return IntStream.range(0, count)
        .map(j -> Fft.place(j >= n ? beyond : j < half ? j : half + fold(j)))
        .toArray();
  }

  /** The point in the first half that is point j or its mirror image. */
  private int fold(int j) {
    return j < half ? j : n - 1 - j;
  }

  /** Finds the modes whose mirror image is {@code parity} times themselves. */
  private Part diagonalise(Axis axis, Tridiagonal derivative, int parity) {
    int first = parity > 0 ? 0 : half;
    int size = parity > 0 ? half : n - half;
    // W^½, where a point counts with its mirror image.
    double[] roots = new double[size];
    Arrays.setAll(roots, j -> Math.sqrt(axis.width(j) * (j < pairs.length ? 2 : 1)));
    var symmetrised = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int offset = -1; offset <= 1; offset++) {
        int point = Math.floorMod(i + offset, n);
        int j = fold(point);
        if (j < size) {
          double entry = derivative.entry(i, offset) * (point < half ? 1 : parity);
          symmetrised.add(i, j, roots[i] * entry / roots[j]);
        }
      }
    }
    DMatrixRMaj[] vectors = decompose(symmetrised, first);
    if (first == 0 && closed) {
      makeConstantModeExact(vectors, roots);
    }
    var forward = new DMatrixRMaj(size, size);
    var backward = new DMatrixRMaj(size, size);
    for (int k = 0; k < size; k++) {
      for (int j = 0; j < size; j++) {
        forward.set(k, j, vectors[k].get(j) * axis.width(j) / roots[j]);
        backward.set(j, k, vectors[k].get(j) * n / roots[j]);
      }
    }
    return new Part(first, new StripMatrix(forward), new StripMatrix(backward));
  }

  /**
   * Returns the eigenvectors, the smoothest first, and stores their eigenvalues from {@code first}.
   */
  private DMatrixRMaj[] decompose(DMatrixRMaj matrix, int first) {
    var solver = DecompositionFactory_DDRM.eig(matrix.numRows, true, true);
    if (!solver.decompose(matrix)) {
      throw new IllegalStateException("the eigenvectors of a stretched axis were not found");
    }
    List<Integer> order =
        IntStream.range(0, matrix.numRows)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -solver.getEigenvalue(k).real))
            .toList();
    for (int k = 0; k < order.size(); k++) {
      eigenvalues[first + k] = solver.getEigenvalue(order.get(k)).real;
    }
    return order.stream().map(solver::getEigenVector).toArray(DMatrixRMaj[]::new);
  }

  /** The solve is singular in this mode, so that its round-off would be left as divergence. */
  private void makeConstantModeExact(DMatrixRMaj[] vectors, double[] roots) {
    var constant = new DMatrixRMaj(roots);
    NormOps_DDRM.normalizeF(constant);
    eigenvalues[0] = 0;
    vectors[0] = constant;
    for (int k = 1; k < vectors.length; k++) {
      double overlap = VectorVectorMult_DDRM.innerProd(vectors[k], constant);
      CommonOps_DDRM.addEquals(vectors[k], -overlap, constant);
    }
  }
}
