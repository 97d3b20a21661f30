package org.monami.coupler.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.monami.api.SimulationException;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.coupler.internal.contact.Contact;
import org.monami.coupler.internal.transfer.Bounds;

/**
 * Retires structures that move freely out of the domain. A closed body goes when its centre has
 * left, since its last few markers could not hold a light one; any other goes with its last marker.
 */
final class Departures {
  private final Domain domain;
  private final List<ImmersedBody> bodies;
  private final Bounds bounds;

  /**
   * Those that began outside, or at a wall, by design, those that contact holds; and those already
   * warned of.
   */
  private final Set<ImmersedBody> neverRetired = new HashSet<>();

  private final Set<ImmersedBody> knownAtWall = new HashSet<>();

  Departures(Domain domain, List<ImmersedBody> bodies, Contact contact) {
    this.domain = domain;
    this.bodies = bodies;
    bounds = Bounds.of(domain);
    for (ImmersedBody immersed : bodies) {
      if (immersed.body.v.length == 0 || hasLeft(immersed)) {
        neverRetired.add(immersed);
      }
      if (!allInside(immersed.body) || contact.holds(immersed.body.name())) {
        knownAtWall.add(immersed);
      }
    }
  }

  /** Ends the run if markers have gone where they cannot be served. */
  void requireServed() {
    for (ImmersedBody immersed : bodies) {
      Body body = immersed.body;
      if (body.report.get(Report.Entry.ASTRAY) > 0) {
        throw new SimulationException(
            "the structure '%s' has left the uniform part of the grid; widen domain.stretch.uniform"
                .formatted(body.name()));
      }
      if (body.report.get(Report.Entry.OVERRUN) > 0) {
        throw new SimulationException(
            "the structure '%s' leapt by several cells, which the ranks cannot follow"
                .formatted(body.name()));
      }
    }
  }

  /** Retires those that have left. */
  void watch(double time, List<String> notices) {
    for (ImmersedBody immersed : bodies) {
      Body body = immersed.body;
      if (body.retired()) {
        continue;
      }
      if (!allInside(body) && !neverRetired.contains(immersed) && hasLeft(immersed)) {
        body.retire();
        notices.add(
            notice(body, time, "left the domain and was retired; the run goes on without it"));
      } else if (!allInside(body) && !knownAtWall.contains(immersed) && crossesWall(body)) {
        knownAtWall.add(immersed);
        notices.add(
            notice(body, time, "is passing through a wall, as it takes no part in contact"));
      }
    }
  }

  private static boolean allInside(Body body) {
    return body.report.get(Report.Entry.INSIDE) == body.part.markerCount();
  }

  private boolean hasLeft(ImmersedBody immersed) {
    boolean closedBody = immersed.interior.encloses() && immersed.body.part.radii().length == 1;
    return closedBody
        ? !bounds.contains(immersed.body.poses().origin(0))
        : immersed.body.report.get(Report.Entry.INSIDE) == 0;
  }

  /** Whether any element reaches a side that is no opening. */
  private boolean crossesWall(Body body) {
    boolean crosses = false;
    for (int element = 0; element < body.poses().elements(); element++) {
      Vec3 origin = body.poses().origin(element);
      double radius = body.part.radii()[element];
      for (int a = 0; a < domain.dimensions(); a++) {
        Axis axis = domain.axis(a);
        double height = origin.get(a) - axis.origin();
        crosses |= isWall(axis.lower()) && height < radius;
        crosses |= isWall(axis.upper()) && axis.length() - height < radius;
      }
    }
    return crosses;
  }

  private static boolean isWall(Boundary side) {
    return side instanceof Boundary.Wall || side instanceof Boundary.Slip;
  }

  private static String notice(Body body, double time, String event) {
    return "At t = " + Blame.number(time) + " s the structure '" + body.name() + "' " + event;
  }
}
