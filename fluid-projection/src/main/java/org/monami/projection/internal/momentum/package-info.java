/** The explicit part of a sub-step: advection, friction, subgrid stress and forces. */
@NullMarked
package org.monami.projection.internal.momentum;

import org.jspecify.annotations.NullMarked;
