package org.monami.coupler.internal.contact;

/**
 * The lengths, in m, by which a pair of surfaces is judged.
 *
 * @param radius the distance of the cores at which the surfaces touch
 * @param size the lesser {@link CollisionMesh#size}
 * @param skin a gap below which a correction elsewhere might close it
 * @param tolerance an overlap that is too small to matter
 * @param mounted an overlap at the start that can only be by design
 */
record ContactMargins(double radius, double size, double skin, double tolerance, double mounted) {
  /** The largest skin, relative to the size. */
  static final double WIDEST_SKIN = 0.2;

  private static final double SKIN_PER_TRAVEL = 0.1;

  /** Cores keep this share of the size apart, or there would be no direction between them. */
  private static final double LEAST_RADIUS = 1e-4;

  /** Both have been swept. */
  static ContactMargins between(Collider a, Collider b) {
    double size = Math.min(a.mesh.size, b.mesh.size);
    double radius = Math.max(a.mesh.radius + b.mesh.radius, LEAST_RADIUS * size);
    double thinner = Math.min(a.mesh.radius, b.mesh.radius);
    return of(radius, thinner > 0 ? thinner : radius, size, Math.max(a.travel, b.travel));
  }

  static ContactMargins fromWall(Collider a) {
    double thickness = Math.max(a.mesh.radius, LEAST_RADIUS * a.mesh.size);
    return of(a.mesh.radius, thickness, a.mesh.size, a.travel);
  }

  private static ContactMargins of(double radius, double thinner, double size, double travel) {
    return new ContactMargins(
        radius,
        size,
        Math.min(0.005 * size + SKIN_PER_TRAVEL * travel, WIDEST_SKIN * size),
        1e-3 * Math.clamp(radius, LEAST_RADIUS * size, 0.1 * size),
        Math.min(0.9 * thinner, 0.02 * size));
  }

  /** The distance of the cores beyond which they are of no concern. */
  double reach() {
    return radius + skin;
  }

  /**
   * How far surfaces with this gap may go in all before their skin, which grows with it, is met.
   */
  double freeDistance(double gap) {
    return (gap - skin) / (1 + SKIN_PER_TRAVEL);
  }
}
