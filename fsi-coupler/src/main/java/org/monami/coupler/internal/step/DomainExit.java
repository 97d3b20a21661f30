package org.monami.coupler.internal.step;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.monami.api.SimulationException;
import org.monami.api.fluid.Domain;
import org.monami.coupler.internal.ErrorText;
import org.monami.coupler.internal.MarkerBounds;
import org.monami.coupler.internal.SidePlane;
import org.monami.coupler.internal.contact.Contact;
import org.monami.coupler.internal.structure.Assembly;
import org.monami.coupler.internal.structure.SimulatedStructure;
import org.monami.coupler.internal.structure.StructureReport;
import org.monami.coupler.internal.transfer.DistributedBoundary;
import org.monami.coupler.internal.transfer.ImmersedStructure;
import org.monami.numerics.mesh.AxisAlignedBox;

/**
 * Retires structures that move freely out of the domain. A closed body goes when its centre has
 * left, since its last few markers could not hold a light one; any other goes with its last marker.
 */
final class DomainExit {

  private final List<ImmersedStructure> all;

  /** Each with those that are joined to it. They go with the last of them. */
  private final Map<ImmersedStructure, List<ImmersedStructure>> together = new HashMap<>();

  private final AxisAlignedBox bounds;

  /** The closed sides that stay where they are. */
  private final List<SidePlane> walls;

  /** Those that began outside by design, or do not move freely. */
  private final Set<ImmersedStructure> neverRetired = new HashSet<>();

  /** Those that began at a wall, that contact holds, or that have been warned of. */
  private final Set<ImmersedStructure> knownAtWall = new HashSet<>();

  DomainExit(
      Domain domain, DistributedBoundary boundary, List<Assembly> assemblies, Contact contact) {

    all = boundary.all;
    Map<SimulatedStructure, ImmersedStructure> immersedOf = new HashMap<>();
    all.forEach(immersed -> immersedOf.put(immersed.structure, immersed));
    for (Assembly assembly : assemblies) {
      List<ImmersedStructure> members = assembly.members.stream().map(immersedOf::get).toList();
      members.forEach(member -> together.put(member, members));
    }
    walls =
        SidePlane.of(domain).stream()
            .filter(side -> side.isClosed() && !boundary.grid.axes().contains(side.axis()))
            .toList();
    bounds = MarkerBounds.inDomain(domain);
    for (ImmersedStructure immersed : all) {
      if (!immersed.structure.isMovable() || hasLeft(immersed)) {
        neverRetired.add(immersed);
      }
      boolean held = immersed.structure.isMovable() && contact.holds(immersed.structure.name());
      if (held || !allInside(immersed.structure)) {
        knownAtWall.add(immersed);
      }
    }
  }

  /** Ends the run if markers have gone where they cannot be served. */
  void requireServed() {
    for (ImmersedStructure immersed : all) {
      SimulatedStructure structure = immersed.structure;
      if (structure.report.get(StructureReport.Entry.ON_STRETCHED_CELLS) > 0) {
        throw new SimulationException(
            "the structure '%s' has left the uniform part of the grid; widen domain.core or domain.stretch.uniform, or set domain.follow"
                .formatted(structure.name()));
      }
      if (structure.report.get(StructureReport.Entry.OVERRUN) > 0) {
        throw new SimulationException(
            "the structure '%s' leapt by several cells, which the ranks cannot follow"
                .formatted(structure.name()));
      }
    }
  }

  /** Also warns of those that pass through a wall. */
  void retireThoseThatLeft(double time, List<String> warnings) {
    for (ImmersedStructure immersed : all) {
      SimulatedStructure structure = immersed.structure;
      if (structure.report.retired()) {
        continue;
      }
      if (!allInside(structure)
          && together.getOrDefault(immersed, List.of(immersed)).stream().allMatch(this::mayGo)) {
        structure.report.retire();
        warnings.add(
            warning(
                structure, time, "left the domain and was retired; the run goes on without it"));
      } else if (!allInside(structure)
          && !knownAtWall.contains(immersed)
          && crossesWall(structure)) {
        knownAtWall.add(immersed);
        warnings.add(
            warning(structure, time, "is passing through a wall, as it takes no part in contact"));
      }
    }
  }

  private boolean mayGo(ImmersedStructure immersed) {
    return !allInside(immersed.structure) && !neverRetired.contains(immersed) && hasLeft(immersed);
  }

  private static boolean allInside(SimulatedStructure structure) {
    return structure.report.get(StructureReport.Entry.INSIDE) == structure.model.markerCount();
  }

  private boolean hasLeft(ImmersedStructure immersed) {
    boolean closedBody = immersed.enclosesFluid() && immersed.structure.model.radii().length == 1;
    return closedBody
        ? !bounds.contains(immersed.structure.poses().origin(0).minus(immersed.gridOffset()))
        : immersed.structure.report.get(StructureReport.Entry.INSIDE) == 0;
  }

  /** Whether any element reaches a side that is no opening. */
  private boolean crossesWall(SimulatedStructure structure) {
    for (int element = 0; element < structure.poses().elements(); element++) {
      for (SidePlane wall : walls) {
        if (wall.height(structure.poses().origin(element)) < structure.model.radii()[element]) {
          return true;
        }
      }
    }
    return false;
  }

  private static String warning(SimulatedStructure structure, double time, String event) {
    return "At t = "
        + ErrorText.number(time)
        + " s the structure '"
        + structure.name()
        + "' "
        + event;
  }
}
