/** The key {@code start-from}: a run that begins with the flow and structures of an earlier one. */
@NullMarked
package org.monami.runtime.internal.start;

import org.jspecify.annotations.NullMarked;
