package org.monami.coupler.internal.contact;

import org.monami.api.Vec3;

/**
 * The law at one contact: the impulse p and the velocity u = b + W p, each along the normal and two
 * tangents. It opens (p = 0), sticks (u = 0), or slides with uₙ = 0 and pₜ = −μ pₙ uₜ/|uₜ|.
 */
final class CoulombFriction {
  /** Relative to W's trace: a direction that yields less than this does not yield at all. */
  private static final double RIGID = 1e-13;

  private static final int MOST_ITERATIONS = 20;
  private static final double CONVERGED = 1e-13;

  /** The columns of W. */
  private final Vec3 normal;

  private final Vec3 first;
  private final Vec3 second;
  private final double friction;
  private final boolean yields;

  /** {@code matrix} is W by columns. */
  CoulombFriction(double[] matrix, double friction) {
    this.friction = friction;
    double floor = RIGID * (Math.abs(matrix[0]) + Math.abs(matrix[4]) + Math.abs(matrix[8]));
    yields = matrix[0] > floor;
    normal = new Vec3(matrix[0] + floor, matrix[1], matrix[2]);
    first = new Vec3(matrix[3], Math.abs(matrix[4]) + floor, matrix[5]);
    second = new Vec3(matrix[6], matrix[7], Math.abs(matrix[8]) + floor);
  }

  /** Whether an impulse can part the surfaces. */
  boolean yields() {
    return yields;
  }

  /** W p. */
  Vec3 response(Vec3 p) {
    return normal.times(p.x()).plus(first.times(p.y())).plus(second.times(p.z()));
  }

  /**
   * The impulse for the velocity b that the contact would have without it. If it slides, this is
   * one step towards it from a {@code guess} of its normal part, which may be zero.
   */
  Vec3 impulse(Vec3 b, double guess) {
    if (b.x() >= 0 || !yields) {
      return Vec3.ZERO;
    }
    double normalImpulse = -b.x() / normal.x();
    if (friction == 0) {
      return new Vec3(normalImpulse, 0, 0);
    }
    Vec3 stuck =
        new Vec3(
                b.dot(first.cross(second)), b.dot(second.cross(normal)), b.dot(normal.cross(first)))
            .times(-1 / normal.dot(first.cross(second)));
    if (Math.sqrt(stuck.y() * stuck.y() + stuck.z() * stuck.z()) <= friction * stuck.x()) {
      return stuck;
    }
    Vec3 trial = withFriction(guess > 0 ? guess : normalImpulse, b);
    // Friction can pull the surfaces together (Painlevé), until a larger impulse makes them stick.
    double factor = Math.min(-b.x() / Math.max(response(trial).x(), 0), 4);
    return withFriction(factor * trial.x(), b);
  }

  /**
   * Solves (Wₜ + λ) pₜ = −cₜ for the least λ ≥ 0 that keeps pₜ in its disc, by Newton's method on
   * 1/|pₜ|, which is nearly linear in λ.
   */
  private Vec3 withFriction(double normalImpulse, Vec3 b) {
    Vec3 c = b.plus(normal.times(normalImpulse));
    double limit = friction * normalImpulse;
    double lambda = 0;
    for (int iteration = 0; ; iteration++) {
      Vec3 p = divide(c, lambda).times(-1);
      double excess = p.norm() / limit - 1;
      if (!(excess > CONVERGED) || iteration == MOST_ITERATIONS) {
        return p.times(1 / (1 + Math.max(excess, 0))).plus(new Vec3(normalImpulse, 0, 0));
      }
      lambda += excess * p.dot(p) / p.dot(divide(p, lambda));
    }
  }

  /** (Wₜ + λ)⁻¹ times the tangential part of c. */
  private Vec3 divide(Vec3 c, double lambda) {
    double yy = first.y() + lambda;
    double zz = second.z() + lambda;
    double determinant = Math.max(yy * zz - first.z() * second.y(), RIGID * yy * zz);
    return new Vec3(0, zz * c.y() - second.y() * c.z(), yy * c.z() - first.z() * c.y())
        .times(1 / determinant);
  }
}
