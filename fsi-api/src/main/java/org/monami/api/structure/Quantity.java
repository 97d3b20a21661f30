package org.monami.api.structure;

/**
 * A number that a model records at each step, such as the angle of a hinge.
 *
 * @param name of its column: a small letter, then small letters, digits and _
 * @param unit such as "N*m"; it is shown, and never converted
 */
public record Quantity(String name, String unit, double value) {}
