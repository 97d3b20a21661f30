package org.monami.coupler.internal.transfer;

import java.util.List;
import org.monami.api.Vec3;
import org.monami.api.fluid.Flow;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;

/** The markers of one structure, numbered through all its elements, in the elements' frames. */
final class MarkerGeometry {
  /** Element e has the markers {@code [first[e], first[e + 1])}. */
  final int[] first;

  /** The volume of fluid that each governs, in cells. */
  final double[] volumes;

  /** The mass of a cell of fluid, in kg. */
  final double cellMass;

  private final double[] offsets;

  MarkerGeometry(List<Element> elements, Flow flow) {
    first = new int[elements.size() + 1];
    for (int element = 0; element < elements.size(); element++) {
      first[element + 1] = first[element] + elements.get(element).markers().size();
    }
    offsets = new double[3 * count()];
    volumes = new double[count()];
    double h = flow.domain().axis(0).spacing();
    double cellVolume = flow.domain().cellVolume();
    cellMass = flow.density() * cellVolume;
    int n = 0;
    for (Element element : elements) {
      for (Marker marker : element.markers()) {
        marker.offset().write(offsets, 3 * n);
        volumes[n++] = (marker.area() + marker.length() * h) * h / cellVolume;
      }
    }
  }

  int count() {
    return first[elements()];
  }

  int elements() {
    return first.length - 1;
  }

  Vec3 offset(int marker) {
    return Vec3.read(offsets, 3 * marker);
  }
}
