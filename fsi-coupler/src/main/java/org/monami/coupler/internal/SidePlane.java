package org.monami.coupler.internal;

import java.util.ArrayList;
import java.util.List;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;

/**
 * A side of the domain that is not periodic.
 *
 * @param number twice the axis, plus one at its upper end
 * @param normal points into the domain
 * @param level the side's place along that normal, in m
 */
public record SidePlane(int number, Vec3 normal, double level, Boundary boundary) {
  public static List<SidePlane> of(Domain domain) {
    List<SidePlane> sides = new ArrayList<>();
    for (int a = 0; a < domain.dimensions(); a++) {
      Axis axis = domain.axis(a);
      if (!axis.periodic()) {
        double end = axis.origin() + axis.length();
        sides.add(new SidePlane(2 * a, Vec3.unit(a), axis.origin(), axis.lower()));
        sides.add(new SidePlane(2 * a + 1, Vec3.unit(a).times(-1), -end, axis.upper()));
      }
    }
    return sides;
  }

  /** The axis to which it is normal. */
  public int axis() {
    return number / 2;
  }

  /** A point's distance from it in m, negative outside the domain. */
  public double height(Vec3 point) {
    return point.dot(normal) - level;
  }

  /** Whether it is a wall, with or without friction. */
  public boolean isClosed() {
    return boundary instanceof Boundary.Wall || boundary instanceof Boundary.Slip;
  }

  /** As in a case file. */
  public String name() {
    return name(number);
  }

  /** That of the side with this number. */
  public static String name(int number) {
    return "xyz".charAt(number / 2) + (number % 2 == 0 ? "-min" : "-max");
  }
}
