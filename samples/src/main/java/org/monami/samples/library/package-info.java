/** Programs that use Monami as a library. */
@NullMarked
package org.monami.samples.library;

import org.jspecify.annotations.NullMarked;
