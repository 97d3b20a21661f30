/**
 * Loads a {@link Case}, steps it as a {@link Run} into a result folder, and reads the {@link
 * Results} back.
 */
@NullMarked
package org.monami.runtime;

import org.jspecify.annotations.NullMarked;
