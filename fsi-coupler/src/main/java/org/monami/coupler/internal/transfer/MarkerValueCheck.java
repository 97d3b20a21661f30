package org.monami.coupler.internal.transfer;

import org.monami.coupler.internal.parallel.Collectives;

/**
 * Notes where a value that is not finite first reached the markers: from the fluid, or from the
 * scheme. A sub-step later it is everywhere. It sends no message until it is asked.
 */
public final class MarkerValueCheck {
  /** Who gave such a value first. */
  public enum Source {
    NOBODY,
    FLUID,
    SCHEME
  }

  private final NearbyStructures nearby;
  private final Collectives ranks;

  /** All ranks make the same operations, so this count orders what they find. */
  private long operations;

  private double firstFromFluid = Double.POSITIVE_INFINITY;
  private double firstFromScheme = Double.POSITIVE_INFINITY;

  MarkerValueCheck(NearbyStructures nearby, Collectives ranks) {
    this.nearby = nearby;
    this.ranks = ranks;
  }

  /** Looks at the field of this number, which has just been interpolated. */
  void fromFluid(int field) {
    firstFromFluid = Math.min(firstFromFluid, whenNonFinite(field));
  }

  /** Looks at the field of this number, which the scheme hands in. Returns that number. */
  int fromScheme(int field) {
    firstFromScheme = Math.min(firstFromScheme, whenNonFinite(field));
    return field;
  }

  /** All ranks call this together. */
  public Source first() {
    double fluid = ranks.min(firstFromFluid);
    double scheme = ranks.min(firstFromScheme);
    return fluid < scheme ? Source.FLUID : scheme < fluid ? Source.SCHEME : Source.NOBODY;
  }

  /** Counts an operation, and returns its number if the field is not finite; otherwise infinity. */
  private double whenNonFinite(int field) {
    operations++;
    boolean finite = true;
    for (MarkerCoupling c : nearby.list) {
      for (double value : c.field(field)) {
        finite &= Double.isFinite(value);
      }
    }
    return finite ? Double.POSITIVE_INFINITY : (double) operations;
  }
}
