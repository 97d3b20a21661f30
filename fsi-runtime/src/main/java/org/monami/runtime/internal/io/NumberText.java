package org.monami.runtime.internal.io;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people read them. */
public final class NumberText {
  private NumberText() {}

  /** With at most so many significant digits. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 7
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  public static String rounded(double value) {
    return rounded(value, 4);
  }

  public static String bytes(long bytes) {
    return bytes < 1e9
        ? rounded(bytes / 1e6, 3) + " MB"
        : bytes < 1e12 ? rounded(bytes / 1e9, 3) + " GB" : rounded(bytes / 1e12, 3) + " TB";
  }

  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return rounded(seconds, 2) + " s";
    }
    return whole < 3600
        ? whole / 60 + " min " + whole % 60 + " s"
        : whole / 3600 + " h " + whole / 60 % 60 + " min";
  }
}
