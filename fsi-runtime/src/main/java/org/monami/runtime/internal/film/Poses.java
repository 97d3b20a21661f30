package org.monami.runtime.internal.film;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.coupler.Simulation;
import org.monami.coupler.StructureState;

/**
 * Where the visible structures are in one frame. They are taken relative to the grid, and moved
 * back into it by whole periods.
 *
 * @param shown the points of each that is still there
 * @param hidden the places of the others among the visible ones
 */
record Poses(List<List<Vec3>> shown, List<Integer> hidden) {
  static Poses of(List<DecimatedSurface> visible, Simulation simulation, Optional<Domain> domain) {
    Poses poses = new Poses(new ArrayList<>(), new ArrayList<>());
    List<StructureState> structures = simulation.structures();
    Vec3 offset = simulation.gridOffset();
    for (int i = 0; i < visible.size(); i++) {
      List<Vec3> own = visible.get(i).pointsIn(structures);
      Vec3 middle = Extent.middle(own);
      if (structures.get(visible.get(i).index()).retired() || !Double.isFinite(middle.norm())) {
        poses.hidden.add(i);
      } else {
        Vec3 shift =
            domain.map(box -> periods(middle.minus(offset), box).plus(offset)).orElse(Vec3.ZERO);
        poses.shown.add(own.stream().map(point -> point.minus(shift)).toList());
      }
    }
    return poses;
  }

  /** Writes the points, and returns what is needed to read them. */
  Map<String, Object> write(ByteArrayOutputStream out) {
    Map<String, Object> header =
        QuantisedPoints.write(shown.stream().flatMap(List::stream).toList(), out);
    header.put("hidden", hidden);
    return header;
  }

  /** The whole periods by which a point lies outside the domain. */
  static Vec3 periods(Vec3 point, Domain domain) {
    Vec3 shift = Vec3.ZERO;
    for (int index = 0; index < domain.dimensions(); index++) {
      Axis axis = domain.axis(index);
      if (axis.periodic()) {
        double turns = Math.floor((point.get(index) - axis.origin()) / axis.length());
        shift = shift.plus(Vec3.unit(index).times(turns * axis.length()));
      }
    }
    return shift;
  }
}
