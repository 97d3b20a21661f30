/** The run loop: start or resume, step, write checkpoints, finish. */
@NullMarked
package org.monami.runtime.internal.run;

import org.jspecify.annotations.NullMarked;
