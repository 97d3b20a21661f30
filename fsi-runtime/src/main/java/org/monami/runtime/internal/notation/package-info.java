/** Quantities with units, and formulas, as a case file writes them. */
@NullMarked
package org.monami.runtime.internal.notation;

import org.jspecify.annotations.NullMarked;
