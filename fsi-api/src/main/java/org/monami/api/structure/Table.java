package org.monami.api.structure;

import java.util.List;

/**
 * Numbers along a structure, in SI units and the global frame.
 *
 * @param columns the names; "x", "y" and, if it is there, "z" give each row's place, and names that
 *     differ only in a last letter x, y, z form a vector
 * @param rows one value for each column
 */
public record Table(List<String> columns, List<double[]> rows) {}
