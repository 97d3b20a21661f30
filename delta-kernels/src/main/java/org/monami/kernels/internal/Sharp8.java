package org.monami.kernels.internal;

import java.util.Arrays;
import org.monami.api.kernel.DeltaKernel;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.parameter.Arguments;

/**
 * The weights (1 − c D² + e D⁴) ψ, where ψ are those of {@code yang3s} and D² is the second
 * difference. Their sum and first moment stay those of ψ. At each shift two conditions set c and e:
 * the second moment is zero, and so is the thickness ½ Σᵢ Σⱼ wᵢ wⱼ |i − j|.
 */
public final class Sharp8 implements KernelPlugin {
  private static final int SUPPORT = 8;

  @Override
  public String name() {
    return "sharp8";
  }

  @Override
  public String description() {
    return "A kernel of zero thickness and no second moment, made from yang3s";
  }

  @Override
  public DeltaKernel create(Arguments arguments) {
    DeltaKernel parent = new Yang.Smoothed3().create(arguments);
    return new DeltaKernel(SUPPORT, r -> weights(parent, r % 1)[SUPPORT / 2 + (int) r]);
  }

  /** The weights at the distances shift − 4 to shift + 3. */
  private static double[] weights(DeltaKernel parent, double shift) {
    double[] w = new double[SUPPORT];
    double moment = 0;
    for (int i = 0; i < SUPPORT; i++) {
      double r = shift + i - SUPPORT / 2.0;
      w[i] = parent.phi(r);
      moment += r * r * w[i];
    }
    // D² adds twice the sum to the second moment, and D⁴ adds nothing.
    double[] second = secondDifference(w);
    double[] fourth = secondDifference(second);
    add(-moment / 2, second, w);
    // The thickness is a parabola in e that opens downwards, and this is its positive root.
    double constant = thickness(w, w);
    double slope = thickness(w, fourth);
    double bend = thickness(fourth, fourth);
    add(constant / (Math.sqrt(slope * slope - bend * constant) - slope), fourth, w);
    return w;
  }

  private static double[] secondDifference(double[] w) {
    double[] difference = new double[SUPPORT];
    Arrays.setAll(
        difference, i -> (i > 0 ? w[i - 1] : 0) - 2 * w[i] + (i < SUPPORT - 1 ? w[i + 1] : 0));
    return difference;
  }

  private static void add(double factor, double[] term, double[] sum) {
    Arrays.setAll(sum, i -> sum[i] + factor * term[i]);
  }

  /** The thickness as a bilinear form. */
  private static double thickness(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < SUPPORT; i++) {
      for (int j = 0; j < SUPPORT; j++) {
        sum += a[i] * b[j] * Math.abs(i - j);
      }
    }
    return sum / 2;
  }
}
