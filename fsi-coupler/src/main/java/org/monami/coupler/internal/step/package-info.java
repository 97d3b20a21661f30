/** One time step: its length, the order of its parts, and the checks after it. */
@NullMarked
package org.monami.coupler.internal.step;

import org.jspecify.annotations.NullMarked;
