/** The structure's side of the coupling: the modified equation. Not part of the API. */
@NullMarked
package org.monami.coupler.internal.structure;

import org.jspecify.annotations.NullMarked;
