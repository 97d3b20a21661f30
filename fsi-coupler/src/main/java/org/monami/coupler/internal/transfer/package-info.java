/**
 * Between the grid and the markers: interpolation, spreading and sums over elements. The classes
 * named Distributed… are whole operations, complete over all threads and ranks. The others work on
 * one structure, with this rank's cells.
 */
@NullMarked
package org.monami.coupler.internal.transfer;

import org.jspecify.annotations.NullMarked;
