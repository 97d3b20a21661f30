/** Saves the pictures of a report as files. */
@NullMarked
package org.monami.studies.internal.export;

import org.jspecify.annotations.NullMarked;
