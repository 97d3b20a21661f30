/** The measurements of {@code monami bench}. */
@NullMarked
package org.monami.studies.internal.bench;

import org.jspecify.annotations.NullMarked;
