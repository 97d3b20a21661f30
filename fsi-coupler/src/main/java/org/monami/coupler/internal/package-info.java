/**
 * What the coupler's parts share. Each part uses only those after it: setup, step, transfer,
 * contact, volume, structure, joint, parallel.
 */
@NullMarked
package org.monami.coupler.internal;

import org.jspecify.annotations.NullMarked;
