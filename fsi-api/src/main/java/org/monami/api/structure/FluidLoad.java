package org.monami.api.structure;

import org.monami.api.Vec3;

/** What the fluid exerted on each element, averaged over the last step, in the global frame. */
public interface FluidLoad {
  /** In N. */
  Vec3 force(int element);

  /** In N m, about the element's origin. */
  Vec3 moment(int element);
}
