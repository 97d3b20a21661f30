/** A result folder: the names of its files, which of them a run wrote, and its lock. */
@NullMarked
package org.monami.runtime.internal.folder;

import org.jspecify.annotations.NullMarked;
