package org.monami.cli.internal.describe;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.kernel.DeltaKernel;
import org.monami.api.kernel.Stencil;
import org.monami.runtime.internal.io.Json;

/** The sums over grid points j of φ(s − j), measured for 41 shifts s from 0 to 1. */
public final class KernelMoments {
  public static final String LEGEND =
      "over shifts s: m_k = Σ (s−j)^k φ(s−j), sumsq = Σ φ², even_odd = |Σ over even j − 1/2|";

  private static final int SHIFTS = 40;

  private final DeltaKernel kernel;

  private KernelMoments(DeltaKernel kernel) {
    this.kernel = kernel;
  }

  static Map<String, Object> of(DeltaKernel kernel) {
    KernelMoments sums = new KernelMoments(kernel);
    DoubleSummaryStatistics second = sums.over(1, (r, phi) -> r * r * phi);
    DoubleSummaryStatistics squares = sums.over(1, (_, phi) -> phi * phi);
    Map<String, Object> moments = Json.object();
    moments.put("max_unity_err", distance(sums.over(1, (_, phi) -> phi), 1));
    moments.put("max_m1", distance(sums.over(1, (r, phi) -> r * phi), 0));
    moments.put("max_even_odd", distance(sums.over(2, (_, phi) -> phi), 0.5));
    moments.put("max_m3", distance(sums.over(1, (r, phi) -> r * r * r * phi), 0));
    moments.put("m2_min", second.getMin());
    moments.put("m2_max", second.getMax());
    moments.put("sumsq_min", squares.getMin());
    moments.put("sumsq_max", squares.getMax());
    return moments;
  }

  private static double distance(DoubleSummaryStatistics sums, double ideal) {
    return Math.max(sums.getMax() - ideal, ideal - sums.getMin());
  }

  /** φ, or else the weight of the layer of points at r above a marker on a horizontal wall. */
  private double weight(double r) {
    if (kernel.weighting().isEmpty()) {
      return kernel.phi(r);
    }
    Stencil stencil = kernel.stencil(2, 0, new Vec3(0.25, -r, 0), Vec3::y);
    return IntStream.range(0, stencil.weights().length)
        .filter(point -> Math.abs(stencil.offset(point).y() - r) < 0.5)
        .mapToDouble(point -> stencil.weights()[point])
        .sum();
  }

  /** The sums of term(r, φ(r)) over every {@code stride}-th grid point. */
  private DoubleSummaryStatistics over(int stride, DoubleBinaryOperator term) {
    return IntStream.rangeClosed(0, SHIFTS)
        .mapToDouble(shift ->
            IntStream.rangeClosed(-kernel.support(), kernel.support())
                .mapToDouble(j -> (double) shift / SHIFTS - stride * j)
                .map(r -> term.applyAsDouble(r, weight(r)))
                .sum())
        .summaryStatistics();
  }
}
