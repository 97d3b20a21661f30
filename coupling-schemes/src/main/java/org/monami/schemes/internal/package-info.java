/** The bundled forcing schemes. */
@NullMarked
package org.monami.schemes.internal;

import org.jspecify.annotations.NullMarked;
