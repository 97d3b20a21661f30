package org.monami.rigid.internal.shape;

import org.monami.api.Vec3;

/** Sums the measure and its first and second moments over simplices, exactly. */
final class SimplexMoments {
  /** A point of the body: sums about a distant origin would lose digits. */
  private final Vec3 reference;

  private double measure;
  private Vec3 first = Vec3.ZERO;
  private Tensor second = Tensor.ZERO;

  SimplexMoments(Vec3 reference) {
    this.reference = reference;
  }

  /**
   * Adds a point, segment, triangle or tetrahedron of this signed size. Over n corners rᵢ the mean
   * of r rᵀ is (Σ rᵢ rᵢᵀ + Σ rᵢ Σ rᵢᵀ) / (n (n + 1)).
   */
  void add(double size, Vec3... corners) {
    Vec3 sum = Vec3.ZERO;
    Tensor squares = Tensor.ZERO;
    for (Vec3 corner : corners) {
      sum = sum.plus(corner.minus(reference));
      squares = squares.plus(Tensor.square(corner.minus(reference)));
    }
    int n = corners.length;
    measure += size;
    first = first.plus(sum.times(size / n));
    second = second.plus(squares.plus(Tensor.square(sum)).times(size / (n * (n + 1))));
  }

  double measure() {
    return measure;
  }

  Vec3 centre() {
    return reference.plus(first.times(1 / measure));
  }

  /** The mean of r rᵀ about the centre. */
  Tensor secondMoments() {
    return second.times(1 / measure).plus(Tensor.square(first.times(1 / measure)).times(-1));
  }
}
