/** The self-contained page of a run or a sweep, built from their files alone. */
@NullMarked
package org.monami.studies.internal.report;

import org.jspecify.annotations.NullMarked;
