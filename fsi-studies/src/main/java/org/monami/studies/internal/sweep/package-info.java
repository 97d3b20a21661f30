/** Runs of one case with varied values, and their comparison. */
@NullMarked
package org.monami.studies.internal.sweep;

import org.jspecify.annotations.NullMarked;
