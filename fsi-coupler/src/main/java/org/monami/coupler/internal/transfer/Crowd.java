package org.monami.coupler.internal.transfer;

import java.util.Arrays;
import org.monami.api.fluid.Field;

/**
 * Scales one structure's markers down where they crowd. Interpolating the spread volumes of all
 * markers gives the row sums of I S, which bound its eigenvalues; forcing is stable while those
 * stay below 2 (incremental: 4/3). A lone sheet has about ½ and is left as it is.
 */
public final class Crowd {
  /** One for each marker; this rank's part until they are pooled. */
  public final double[] rowSums;

  private final MarkerGeometry markers;
  private final PlacedMarkers footprint;
  private final DirectForcing forcing;

  public Crowd(MarkerGeometry markers, PlacedMarkers footprint, DirectForcing forcing) {
    this.markers = markers;
    this.footprint = footprint;
    this.forcing = forcing;
    rowSums = new double[markers.count()];
  }

  /** Spreads the markers' volumes, in cells, into a slab of {@code field}. */
  public void join(Field field, ThreadSlab slab) {
    footprint.stencils.spread(1, markers.volumes, 1, 0, field, slab);
  }

  public void measure(Field field) {
    Arrays.fill(rowSums, 0);
    footprint.stencils.interpolate(field, rowSums, 1, 0);
  }

  /** Undoes {@link #join}, and the work of any marker that shares its cells. */
  public void leave(Field field) {
    footprint.stencils.erase(field);
  }

  /** Gives the markers the masses that their row sums allow. */
  public void relieve() {
    for (int n = 0; n < rowSums.length; n++) {
      forcing.masses[n] = markers.volumes[n] * markers.cellMass / Math.max(1, rowSums[n]);
    }
  }
}
