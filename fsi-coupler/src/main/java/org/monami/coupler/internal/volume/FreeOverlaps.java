package org.monami.coupler.internal.volume;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.coupler.internal.PeriodicLattice;
import org.monami.coupler.internal.structure.ElementPoses;
import org.monami.coupler.internal.structure.StructureModel;
import org.monami.numerics.mesh.AxisAlignedBox;

/**
 * Finds free structures whose volumes overlap at the start. Each has its own equation with its own
 * mass, so no owner of the shared volume would make their motion right.
 */
public final class FreeOverlaps {
  private record Body(
      String name, SolidElements solids, ElementPoses poses, AxisAlignedBox bounds) {}

  private FreeOverlaps() {}

  /** One line for all such pairs, if there are any. */
  public static Optional<String> warning(List<StructureModel> models, Domain domain) {
    List<Body> bodies = new ArrayList<>();
    for (StructureModel model : models) {
      SolidElements solids = new SolidElements(model.structure(), domain.axis(0).spacing());
      if (solids.closed.length > 0 && model.isMovable()) {
        ElementPoses poses = model.initialPoses();
        bodies.add(new Body(model.name(), solids, poses, solids.bounds(poses)));
      }
    }
    PeriodicLattice lattice = PeriodicLattice.of(domain);
    List<Body> first = List.of();
    int pairs = 0;
    for (int n = 0; n < bodies.size(); n++) {
      Body one = bodies.get(n);
      for (Body other : bodies.subList(n + 1, bodies.size())) {
        for (Vec3 shift : lattice.shifts(one.bounds, other.bounds)) {
          if (one.solids.overlap(one.poses, other.solids, other.poses, shift)) {
            first = pairs++ == 0 ? List.of(one, other) : first;
            break;
          }
        }
      }
    }
    return pairs == 0
        ? Optional.empty()
        : Optional.of(CutWarnings.freeBodiesOverlap(first.get(0).name, first.get(1).name, pairs));
  }
}
