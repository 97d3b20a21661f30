/** What all writers of results share. */
@NullMarked
package org.monami.runtime.internal.output;

import org.jspecify.annotations.NullMarked;
