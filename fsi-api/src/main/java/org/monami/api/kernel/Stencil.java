package org.monami.api.kernel;

import java.util.function.ToDoubleFunction;
import org.monami.api.Vec3;

/**
 * The grid points around one marker for one velocity component, and their weights. Interpolation is
 * Σ w u over them, and spreading uses the same weights. Lengths are in cells, in the global frame.
 */
public final class Stencil {
  private final int dimensions;
  private final int component;
  private final int support;
  private final Vec3 corner;
  private final ToDoubleFunction<Vec3> distance;
  private final double[] weights;

  Stencil(
      int dimensions, int component, int support, Vec3 corner, ToDoubleFunction<Vec3> distance) {
    this.dimensions = dimensions;
    this.component = component;
    this.support = support;
    this.corner = corner;
    this.distance = distance;
    weights = new double[Math.powExact(support, dimensions)];
  }

  /** 2 or 3. */
  public int dimensions() {
    return dimensions;
  }

  /** The velocity component: 0, 1 or 2. */
  public int component() {
    return component;
  }

  /**
   * The weight of each point, to be changed in place. The points fill a cube, x running fastest.
   */
  public double[] weights() {
    return weights;
  }

  /** From the marker to a point. */
  public Vec3 offset(int point) {
    int row = point / support;
    int plane = row / support;
    return corner.plus(new Vec3(point % support, row % support, plane));
  }

  /**
   * How far a point is from the surface of the marker's body: positive in the fluid, and negative
   * inside. It is infinite if the structure has no inside.
   */
  public double distance(int point) {
    return distance.applyAsDouble(offset(point));
  }

  /** Scales the weights so that they sum to one, which conserves force. */
  public void normalize() {
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    for (int point = 0; point < weights.length; point++) {
      weights[point] /= sum;
    }
  }

  /**
   * Moving least squares: replaces positive weights by those that give the value, at the marker, of
   * the linear function that fits the field best under them. These conserve force and torque.
   */
  public void fitLinear() {
    normalize();
    Vec3 mean = Vec3.ZERO;
    for (int point = 0; point < weights.length; point++) {
      mean = mean.plus(offset(point).times(weights[point]));
    }
    // The rows of the covariance C. Then w ← w (1 − (r − mean) · C⁻¹ mean).
    Vec3 x = Vec3.ZERO;
    Vec3 y = Vec3.ZERO;
    Vec3 z = dimensions == 2 ? Vec3.Z : Vec3.ZERO;
    for (int point = 0; point < weights.length; point++) {
      Vec3 r = offset(point).minus(mean);
      x = x.plus(r.times(weights[point] * r.x()));
      y = y.plus(r.times(weights[point] * r.y()));
      z = z.plus(r.times(weights[point] * r.z()));
    }
    Vec3 slope =
        new Vec3(mean.dot(y.cross(z)), mean.dot(z.cross(x)), mean.dot(x.cross(y)))
            .times(1 / x.dot(y.cross(z)));
    for (int point = 0; point < weights.length; point++) {
      weights[point] *= 1 - offset(point).minus(mean).dot(slope);
    }
  }
}
