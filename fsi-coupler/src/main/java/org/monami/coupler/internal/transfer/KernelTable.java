package org.monami.coupler.internal.transfer;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.kernel.DeltaKernel;
import org.monami.api.kernel.Stencil;
import org.monami.coupler.internal.ErrorText;
import org.monami.numerics.simd.VectorApi;

/**
 * A kernel's weights for every shift against the grid, so that all kernels of one support cost the
 * same. Interpolating linearly between the rows keeps the zeroth and first moments exactly, and is
 * within 1e-6 of φ for any kernel with |φ″| below 8.
 */
public final class KernelTable {
  static final boolean VECTORS = VectorApi.isAvailable() && VectorStencils.fitProcessor();

  private static final int INTERVALS = 1024;

  final double massFactor;
  final KernelRadius radius;
  final DeltaKernel kernel;

  private final int support;
  private final int width;
  private final boolean jumps;
  private final double[] rows;

  /** Those along a velocity component; the same array unless the kernel is composite. */
  private final double[] faceRows;

  /** {@code massFactor} is the scheme's, for this kernel. */
  public KernelTable(DeltaKernel kernel, double massFactor) {
    this.massFactor = massFactor;
    radius = new KernelRadius(kernel);
    support = kernel.support();
    width = Math.ceilDiv(support, VectorStencils.ROW) * VectorStencils.ROW;
    this.kernel = kernel;
    rows = tabulate(kernel::phi);
    faceRows = kernel.alongProfile().equals(kernel.profile()) ? rows : tabulate(kernel::phiAlong);
    jumps = jumps(rows) || jumps(faceRows);
  }

  private double[] tabulate(DoubleUnaryOperator phi) {
    double[] table = new double[(INTERVALS + 1) * width];
    for (int row = 0; row <= INTERVALS; row++) {
      for (int j = 0; j < support; j++) {
        table[row * width + j] = phi.applyAsDouble(distance(row, j, support));
      }
    }
    return table;
  }

  /** Refuses a kernel that would put a weight into the table that is not finite. */
  public static void requireFinite(DeltaKernel kernel, String name) {
    for (int row = 0; row <= INTERVALS; row++) {
      for (int j = 0; j < kernel.support(); j++) {
        double r = distance(row, j, kernel.support());
        if (!Double.isFinite(kernel.phi(r) + kernel.phiAlong(r))) {
          throw new InputException(
              "the kernel '%s' gave a weight that is not finite, at r = %s"
                  .formatted(name, ErrorText.number(r)));
        }
      }
    }
  }

  /** In cells, of a row's entry j from the marker. */
  private static double distance(int row, int j, int support) {
    return (double) row / INTERVALS + support / 2.0 - 1 - j;
  }

  public int support() {
    return support;
  }

  /** The support, padded with weights of zero to whole vectors. */
  public int width() {
    return width;
  }

  /** Whether its weights are smooth products from the table, and not made for each marker. */
  public boolean isProduct() {
    return kernel.weighting().isEmpty() && !jumps;
  }

  /** Whether it is moreover the same in all directions. */
  public boolean isPlain() {
    return isProduct() && Arrays.equals(faceRows, rows);
  }

  /** About the memory of one marker's stencils. */
  public long bytesPerMarker(int dimensions) {
    long own = dimensions * (8L * Math.powExact(support, dimensions) + 32);
    return 48L * width + 62 + (isProduct() ? 0 : own);
  }

  /** How far the weights' sum strays from one. The two ends are left out, where φ may jump. */
  public double unityError(int dimensions) {
    if (!isProduct()) {
      Stencil sample = kernel.stencil(dimensions, 0, new Vec3(0.1, 0.3, 0), Vec3::y);
      return Math.abs(Arrays.stream(sample.weights()).sum() - 1);
    }
    double worst = 0;
    for (double[] table : List.of(rows, faceRows)) {
      for (int row = 1; row < INTERVALS; row++) {
        double sum = Arrays.stream(table, row * width, row * width + support).sum();
        worst = Math.max(worst, Math.abs(sum - 1));
      }
    }
    return worst;
  }

  /** Whether a weight changes by a tenth from one shift of the table to the next. */
  public boolean jumps() {
    return jumps;
  }

  private boolean jumps(double[] table) {
    return IntStream.range(width, table.length)
        .anyMatch(n -> Math.abs(table[n] - table[n - width]) > 0.1);
  }

  /**
   * Writes the weights of consecutive centres, and a {@link #width} later those of faces, for a
   * marker at {@code r} cells from face 0.
   *
   * @return the sum of the indices of the first centre and the first face, which differ by at most
   *     one
   */
  int weights(double r, double[] weights, int at) {
    double place = (r - support / 2.0) * INTERVALS;
    double below = Math.floor(place);
    long shift = (long) below;
    blend(rows, (int) (shift - INTERVALS / 2) & (INTERVALS - 1), place - below, weights, at);
    blend(faceRows, (int) shift & (INTERVALS - 1), place - below, weights, at + width);
    return (int) Math.floorDiv(shift, INTERVALS / 2) + 1;
  }

  private void blend(double[] table, int row, double fraction, double[] weights, int at) {
    if (VECTORS) {
      VectorStencils.blend(table, row * width, width, fraction, weights, at);
      return;
    }
    for (int j = 0, entry = row * width; j < support; j++, entry++) {
      weights[at + j] = table[entry] + fraction * (table[entry + width] - table[entry]);
    }
  }
}
