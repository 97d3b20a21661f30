package org.monami.runtime.internal.statistics;

import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;

/**
 * All that is averaged, at one time or as a mean over time. Its numbers lie in one array, so that
 * they can be summed and stored as one.
 */
final class FlowSample {
  final int normal;
  final int layers;
  final double[] values;

  FlowSample(Domain domain, int normal) {
    this.normal = normal;
    layers = domain.axis(normal).cells();
    values = new double[height() + 1];
  }

  /** Where the {@link PlaneMeans} of a plane start. */
  int plane(int index) {
    return index * PlaneMeans.SIZE;
  }

  /** Where the fluid's force on the parts of structures in a layer starts, a vector in N. */
  int drag(int layer) {
    return plane(layers + 1) + 3 * layer;
  }

  /** Where the fluid's shear force on all walls starts, a vector in N. */
  int wallShear() {
    return drag(layers);
  }

  /** Where the volume mean of {@code fluid.acceleration} starts, a vector in m/s². */
  int acceleration() {
    return wallShear() + 3;
  }

  /** Where the mean height of the arrays' tips is, in m above the lower boundary. */
  int height() {
    return acceleration() + 3;
  }

  Vec3 vector(int at) {
    return Vec3.read(values, at);
  }

  void add(int at, Vec3 vector) {
    vector.addTo(values, at);
  }
}
