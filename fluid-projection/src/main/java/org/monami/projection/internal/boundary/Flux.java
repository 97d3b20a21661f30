package org.monami.projection.internal.boundary;

import org.monami.api.Communicator;

/**
 * The flow through some sides, in m³/s.
 *
 * @param net what leaves less what enters
 * @param gross what leaves plus what enters
 * @param area of those sides, in m²
 */
record Flux(double net, double gross, double area) {
  static final Flux NONE = new Flux(0, 0, 0);

  /** The share of the gross flux that sampling balanced profiles on a coarse grid may leave. */
  private static final double SAMPLING_ERROR = 0.01;

  /** A mean velocity in m/s that is only a formula's round-off. */
  private static final double NEGLIGIBLE_SPEED = 1e-12;

  /**
   * The flux of velocities, less {@code frame}, that are given for all points of a side and its
   * halo.
   */
  static Flux through(
      DomainSide side, double[] values, int pointStride, int lineStride, double frame) {
    double net = 0;
    double gross = 0;
    int lastLine = side.lines() - side.lineMargin();
    int lastPoint = side.points() - side.pointMargin();
    for (int q = side.lineMargin(); q < lastLine; q++) {
      double faceArea = side.faceArea(q);
      for (int p = side.pointMargin(); p < lastPoint; p++) {
        double value =
            (values[q * lineStride + p * pointStride] - frame) * faceArea * side.weight(p);
        net += value;
        gross += Math.abs(value);
      }
    }
    return new Flux(side.outward() * net, gross, side.area());
  }

  /** The flux through the same sides on all ranks. */
  Flux over(Communicator ranks) {
    double[] sums = {net, gross};
    ranks.sum(sums);
    return new Flux(sums[0], sums[1], area);
  }

  Flux plus(Flux other) {
    return new Flux(net + other.net, gross + other.gross, area + other.area);
  }

  /** Whether a domain with no outflow side cannot take this flux. */
  boolean unbalanced() {
    return Math.abs(net) > SAMPLING_ERROR * gross + NEGLIGIBLE_SPEED * area;
  }

  /** Says what is wrong with an {@link #unbalanced} flux at time t. */
  String complaint(double t) {
    return ("at t = %.4g s the sides %s %.4g m³/s more than they %s, and the fluid is"
            + " incompressible; make one side an outflow, or balance their velocities")
        .formatted(
            t, net < 0 ? "let in" : "let out", Math.abs(net), net < 0 ? "let out" : "let in");
  }
}
