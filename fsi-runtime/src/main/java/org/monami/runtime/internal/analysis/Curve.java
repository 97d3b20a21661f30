package org.monami.runtime.internal.analysis;

/** Points for a chart. The arrays are equally long, and {@code x} rises. */
@SuppressWarnings("ArrayRecordComponent") // Only carried, never compared.
public record Curve(double[] x, double[] y) {}
