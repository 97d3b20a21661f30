package org.monami.numerics.geometry;

import java.util.List;
import org.monami.api.Vec3;

/**
 * What a file of points holds.
 *
 * @param layout how it was understood, in a few words
 * @param parts the points of each outline, in order. There is one part unless the file says so
 */
public record PointList(String layout, List<List<Vec3>> parts) {
  /** The points of all parts. */
  public List<Vec3> points() {
    return parts.stream().flatMap(List::stream).toList();
  }
}
