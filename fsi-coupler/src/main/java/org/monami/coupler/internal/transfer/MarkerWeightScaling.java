package org.monami.coupler.internal.transfer;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;

/**
 * Scales the markers' masses down where they crowd, as on touching blades or a flap on its mount.
 * Interpolating the spread volumes of all markers gives the row sums of I S, which bound its
 * eigenvalues. Dividing by those that exceed one keeps the eigenvalues below one, and so the
 * forcing stable. A lone sheet has about ½ and is left as it is.
 */
final class MarkerWeightScaling {
  private final NearbyStructures nearby;
  private final double cell;

  /**
   * Zero if the cells' centres can stand for all velocity components. Weights that are made for
   * each marker depend too much on its shift for that, and are measured for each component in every
   * step.
   */
  private final int components;

  /** Zero between measurements; null if there are no structures. */
  private final @Nullable Field volumes;

  /** How far any marker may be, by the end of this step, from where it was last measured; in m. */
  private double travel = Double.POSITIVE_INFINITY;

  MarkerWeightScaling(NearbyStructures nearby, Domain domain, List<KernelTable> kernels) {
    this.nearby = nearby;
    cell = domain.axis(0).spacing();
    volumes = kernels.isEmpty() ? null : new Field(domain, Field.CENTRED);
    components = kernels.stream().allMatch(KernelTable::isProduct) ? 0 : domain.dimensions();
  }

  /**
   * Begins a step in which a marker may move by {@code stride} m. The sums are measured again once
   * any may have moved by a cell.
   */
  void update(double stride) {
    travel += stride;
    if (volumes == null) {
      return;
    }
    if (components > 0) {
      measureLargest(volumes);
      scale(nearby.list);
    } else if (travel > cell) {
      travel = stride;
      measure(volumes);
      scale(nearby.list);
    } else {
      // Ranks that have just come near a structure get its sums from its owner.
      for (MarkerCoupling coupling : nearby.regrouped) {
        if (!coupling.structure.isOwned()) {
          Arrays.fill(coupling.rowSums, 0);
        }
      }
      scale(nearby.regrouped);
    }
  }

  /** Makes the next step measure again. */
  void forget() {
    travel = Double.POSITIVE_INFINITY;
  }

  /** Leaves the largest of the components' sums with each structure's owner. */
  private void measureLargest(Field field) {
    List<double[]> largest = nearby.list.stream().map(c -> new double[c.rowSums.length]).toList();
    for (int component = 0; component < components; component++) {
      for (MarkerCoupling c : nearby.list) {
        c.markers.stencils.measureFor(component);
      }
      measure(field);
      nearby.sum((c, exchange) -> exchange.enter(c.group(), c.rowSums));
      for (int n = 0; n < largest.size(); n++) {
        MarkerCoupling c = nearby.list.get(n);
        double[] most = largest.get(n);
        Arrays.setAll(
            most, marker -> c.structure.isOwned() ? Math.max(most[marker], c.rowSums[marker]) : 0);
        System.arraycopy(most, 0, c.rowSums, 0, most.length);
      }
    }
  }

  private void measure(Field field) {
    nearby.inSlabs(
        (c, slab) -> c.markers.stencils.spread(1, c.geometry.volumes, 1, 0, field, slab));
    nearby.each(c -> {
      Arrays.fill(c.rowSums, 0);
      c.markers.stencils.interpolate(field, c.rowSums, 1, 0);
    });
    nearby.each(c -> c.markers.stencils.erase(field));
  }

  private void scale(List<MarkerCoupling> couplings) {
    nearby.sum(couplings, (c, exchange) -> exchange.enter(c.group(), c.rowSums));
    nearby.loops.each(couplings, MarkerCoupling::updateMasses);
  }
}
