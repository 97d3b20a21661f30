/** The fluid's side of the coupling: markers and stencils. Not part of the API. */
@NullMarked
package org.monami.coupler.internal.transfer;

import org.jspecify.annotations.NullMarked;
