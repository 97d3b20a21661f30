/** Settled means, amplitudes and frequencies of a history. */
@NullMarked
package org.monami.runtime.internal.analysis;

import org.jspecify.annotations.NullMarked;
