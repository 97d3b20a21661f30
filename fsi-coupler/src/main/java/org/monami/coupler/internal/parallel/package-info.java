/**
 * Which thread and rank does what, and the messages between ranks. No other package of the coupler
 * meets a communicator. On one rank no message is sent.
 */
@NullMarked
package org.monami.coupler.internal.parallel;

import org.jspecify.annotations.NullMarked;
