/** The keys of a case file, and the way from a file to a scenario. */
@NullMarked
package org.monami.runtime.internal.casefile;

import org.jspecify.annotations.NullMarked;
