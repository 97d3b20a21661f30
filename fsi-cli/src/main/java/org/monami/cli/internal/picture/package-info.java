/** The picture of a case's set-up. */
@NullMarked
package org.monami.cli.internal.picture;

import org.jspecify.annotations.NullMarked;
