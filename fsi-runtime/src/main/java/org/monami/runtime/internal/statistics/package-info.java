/** Averages of the flow over time and over planes, and its balance of momentum. */
@NullMarked
package org.monami.runtime.internal.statistics;

import org.jspecify.annotations.NullMarked;
