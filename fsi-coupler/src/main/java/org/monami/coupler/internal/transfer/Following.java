package org.monami.coupler.internal.transfer;

import java.util.Set;

/** The grid travels with the structure of this name, along these axes. */
public record Following(String structure, Set<Integer> axes) {}
