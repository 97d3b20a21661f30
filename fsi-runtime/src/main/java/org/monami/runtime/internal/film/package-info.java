/** The small pictures that a run keeps for its report's animation. */
@NullMarked
package org.monami.runtime.internal.film;

import org.jspecify.annotations.NullMarked;
