/**
 * Forcing schemes: how the forces at the markers follow from the slip between fluid and structure.
 */
@NullMarked
package org.monami.api.scheme;

import org.jspecify.annotations.NullMarked;
