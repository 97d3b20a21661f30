package org.monami.coupler.internal.contact;

import org.monami.numerics.internal.BoxTree;

/** Bounds how far a collision mesh's core has gone, from the poses of its elements alone. */
final class MotionBound {
  /** In m. Between any two poses that it has passed, no vertex moves by more than this grows. */
  double distance;

  private final double reach;
  private final double[] origins;
  private final double[] turns;

  MotionBound(CollisionMesh mesh, PoseSnapshot first) {
    reach = mesh.reach;
    origins = first.origins.clone();
    turns = first.turns.clone();
  }

  /** Two unit quaternions p and q turn a lever r to places at most 2 |p − q| |r| apart. */
  void pass(PoseSnapshot next) {
    next.place();
    distance +=
        largestDistance(origins, next.origins, 3)
            + 2 * reach * largestDistance(turns, next.turns, 4);
    System.arraycopy(next.origins, 0, origins, 0, origins.length);
    System.arraycopy(next.turns, 0, turns, 0, turns.length);
  }

  /** The largest distance between corresponding points, each of this many coordinates. */
  static double largestDistance(double[] from, double[] to, int coordinates) {
    double longest = 0;
    for (int at = 0; at < from.length; at += coordinates) {
      double squared = 0;
      for (int k = at; k < at + coordinates; k++) {
        squared += (to[k] - from[k]) * (to[k] - from[k]);
      }
      longest = BoxTree.greater(longest, squared);
    }
    return Math.sqrt(longest);
  }
}
