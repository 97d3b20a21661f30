package org.monami.cosserat.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.monami.api.Vec3;
import org.monami.api.structure.Marker;

/**
 * Assigns the markers of a whole rod to its elements. Tiling each element on its own would tie the
 * markers' spacing to the elements' length, and crowd them when the elements are short.
 */
final class MarkerPartition {
  private MarkerPartition() {}

  /**
   * The markers lie along x and are centred on the origin; so are those of each element, in its own
   * frame.
   */
  static List<List<Marker>> toElements(List<Marker> markers, int count, double length) {
    List<List<Marker>> shares = Stream.<List<Marker>>generate(ArrayList::new).limit(count).toList();
    for (Marker marker : markers) {
      double place = marker.offset().x() / length + count / 2.0;
      // One that sits on a node goes to the later element, whatever the round-off.
      int element = Math.clamp((long) Math.floor(place + 1e-9), 0, count - 1);
      Vec3 centre = Vec3.X.times((element + 0.5 - count / 2.0) * length);
      shares
          .get(element)
          .add(new Marker(marker.offset().minus(centre), marker.area(), marker.length()));
    }
    return shares;
  }
}
