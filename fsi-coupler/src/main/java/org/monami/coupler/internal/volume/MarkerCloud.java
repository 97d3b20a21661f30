package org.monami.coupler.internal.volume;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monami.api.Vec3;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.coupler.internal.structure.ElementPoses;
import org.monami.numerics.geometry.SpatialIndex;

/** Where all markers of a structure are, in the global frame. */
final class MarkerCloud {
  final List<Vec3> points = new ArrayList<>();

  private @Nullable SpatialIndex index;

  MarkerCloud(List<Element> elements, ElementPoses poses) {
    for (int e = 0; e < elements.size(); e++) {
      for (Marker marker : elements.get(e).markers()) {
        points.add(poses.point(e, marker.offset()));
      }
    }
  }

  /** There must be a marker. */
  boolean hasMarkerWithin(double distance, Vec3 point) {
    if (index == null) {
      index = SpatialIndex.ofPoints(points);
    }
    Vec3 way = points.get(index.nearest(point, 1)[0]).minus(point);
    return way.dot(way) <= distance * distance;
  }
}
