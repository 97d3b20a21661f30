/** Which rank does what, and the messages between them. On one rank all of it does nothing. */
@NullMarked
package org.monami.coupler.internal.parallel;

import org.jspecify.annotations.NullMarked;
