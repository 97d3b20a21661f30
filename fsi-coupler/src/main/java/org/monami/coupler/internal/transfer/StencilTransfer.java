package org.monami.coupler.internal.transfer;

import org.monami.api.fluid.Field;
import org.monami.coupler.internal.parallel.ThreadSlab;

/** The loops behind the methods of {@link MarkerStencils} that have these names. */
sealed interface StencilTransfer permits NarrowTransfer, WideTransfer, GeneralTransfer {
  void interpolate(Field field, double[] values, int stride, int at);

  /** Several threads call it at once, each with its own slab. */
  void spread(double factor, double[] values, int stride, int at, Field field, ThreadSlab slab);

  void erase(Field centred);
}
