/** The structures' state, and the modified equation by which it advances. */
@NullMarked
package org.monami.coupler.internal.structure;

import org.jspecify.annotations.NullMarked;
