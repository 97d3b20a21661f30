/** What all five kinds of plug-in share. Every quantity is in SI units. */
@NullMarked
package org.monami.api;

import org.jspecify.annotations.NullMarked;
