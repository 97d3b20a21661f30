/** Checkpoint files. */
@NullMarked
package org.monami.runtime.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
