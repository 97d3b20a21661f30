/** Files, JSON, and numbers as text. */
@NullMarked
package org.monami.runtime.internal.io;

import org.jspecify.annotations.NullMarked;
