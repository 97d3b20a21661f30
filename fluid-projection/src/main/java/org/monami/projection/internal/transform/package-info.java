/** Fourier and eigenvector transforms of many lines at once, one line in each vector lane. */
@NullMarked
package org.monami.projection.internal.transform;

import org.jspecify.annotations.NullMarked;
