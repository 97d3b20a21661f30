/** A run as the command does it: with progress, signals and a report. */
@NullMarked
package org.monami.studies.internal.console;

import org.jspecify.annotations.NullMarked;
