package org.monami.api.scheme;

import org.monami.api.Vec3;

/** One marker, during one call of the function in {@link MarkerSet#compute}. */
public interface MarkerPoint {
  /** In m; not wrapped across periodic sides. */
  Vec3 position();

  /** U, the structure's velocity here, in m/s. */
  Vec3 velocity();

  /** m, the mass of the fluid that it governs, in kg. */
  double mass();

  /** A field's value here. */
  Vec3 get(MarkerField field);
}
