package org.monami.coupler.internal.transfer;

import java.util.ArrayList;
import java.util.List;
import org.monami.api.Vec3;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.api.structure.Solid;
import org.monami.api.structure.SolidSlice;

/**
 * The surface of a closed element, in the element's frame. A slice's cut faces are not part of it.
 */
final class WettedSide {
  private WettedSide() {}

  /** From the surface to a point, in m; positive in the real fluid. */
  static double distance(Element closed, Vec3 point) {
    return (closed.isContainer() ? -1 : 1) * outwards(closed, point);
  }

  /** At each marker. */
  static List<Vec3> outwardNormals(Element closed) {
    double step = 1e-4 * closed.reach();
    List<Vec3> normals = new ArrayList<>();
    for (Marker marker : closed.markers()) {
      double[] gradient = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        Vec3 ahead = marker.offset().plus(Vec3.unit(axis).times(step));
        Vec3 behind = marker.offset().minus(Vec3.unit(axis).times(step));
        gradient[axis] = outwards(closed, ahead) - outwards(closed, behind);
      }
      normals.add(Vec3.read(gradient, 0).normalized());
    }
    return normals;
  }

  private static double outwards(Element closed, Vec3 point) {
    Solid inside = closed.solid().orElseThrow();
    Solid solid = inside instanceof SolidSlice slice ? slice.body() : inside;
    return solid.signedDistance(point.x(), point.y(), point.z());
  }
}
