/** The CSV files and the summary of a run. */
@NullMarked
package org.monami.runtime.internal.results;

import org.jspecify.annotations.NullMarked;
