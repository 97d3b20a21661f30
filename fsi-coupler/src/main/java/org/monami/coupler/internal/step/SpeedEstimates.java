package org.monami.coupler.internal.step;

import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;

/** Estimates of how fast a case's formulas make the fluid go, from a few samples. */
public final class SpeedEstimates {
  /** Fractions of an axis, in no simple ratio, so that no common pattern vanishes on all. */
  private static final double[] SAMPLES = {0.03, 0.24, 0.5, 0.61, 0.87, 0.99};

  private SpeedEstimates() {}

  /** An axis with no uniform part is left out: its fine cells lie where nothing flows along it. */
  public static double finestSpacing(Domain domain) {
    double finest = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < domain.dimensions(); axis++) {
      Axis line = domain.axis(axis);
      finest = line.uniformFrom() < line.uniformTo() ? Math.min(finest, line.spacing()) : finest;
    }
    return finest;
  }

  /** The largest length of a vector over the domain at the time t. */
  public static double largest(Domain domain, VectorFormula formula, double t) {
    return largest(domain, formula, t, -1, 0);
  }

  /** The largest speed of any wall or inflow at the time t. */
  public static double onBoundaries(Domain domain, double t) {
    double top = 0;
    for (int axis = 0; axis < domain.dimensions(); axis++) {
      for (int side = 0; side < 2; side++) {
        VectorFormula velocity =
            switch (side == 0 ? domain.axis(axis).lower() : domain.axis(axis).upper()) {
              case Boundary.Wall wall -> wall.velocity();
              case Boundary.Inflow inflow -> inflow.velocity();
              default -> VectorFormula.ZERO;
            };
        top = Math.max(top, largest(domain, velocity, t, axis, side));
      }
    }
    return top;
  }

  /** Along {@code heldAxis}, if it is one, only the given side is sampled. */
  private static double largest(
      Domain domain, VectorFormula formula, double t, int heldAxis, int side) {
    int n = SAMPLES.length;
    int count = formula.usesAny("xyz") ? n * n * n : 1;
    double[] point = new double[3];
    double top = 0;
    for (int sample = 0; sample < count; sample++) {
      boolean repeat = false;
      for (int a = 0, rest = sample; a < 3; a++, rest /= n) {
        Axis axis = domain.axis(a);
        double fraction = a == heldAxis ? side : a < domain.dimensions() ? SAMPLES[rest % n] : 0.5;
        point[a] = axis.origin() + fraction * axis.length();
        repeat |= (a == heldAxis || a >= domain.dimensions()) && rest % n > 0;
      }
      double length = repeat ? 0 : formula.at(Vec3.read(point, 0), t).norm();
      top = Math.max(top, length);
    }
    return top;
  }
}
