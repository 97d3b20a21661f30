/** The processes of a run: agreement between ranks, their resources, and their failures. */
@NullMarked
package org.monami.runtime.internal.process;

import org.jspecify.annotations.NullMarked;
