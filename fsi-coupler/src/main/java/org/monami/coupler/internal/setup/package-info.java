/** Checks a scenario, and puts its simulation together. */
@NullMarked
package org.monami.coupler.internal.setup;

import org.jspecify.annotations.NullMarked;
