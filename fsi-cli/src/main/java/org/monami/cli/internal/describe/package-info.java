/** Plug-ins and keys, described in words and as JSON. */
@NullMarked
package org.monami.cli.internal.describe;

import org.jspecify.annotations.NullMarked;
