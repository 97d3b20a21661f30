/** What code with vector instructions needs to know of the JVM. */
@NullMarked
package org.monami.numerics.simd;

import org.jspecify.annotations.NullMarked;
