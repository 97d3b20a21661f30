package org.monami.coupler.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.monami.api.fluid.Domain;
import org.monami.api.structure.Structure;
import org.monami.coupler.internal.structure.ElementPoses;

/** Deals the structures to the ranks that integrate them. */
final class Owners {
  private Owners() {}

  /**
   * The owner of each part. Every rank gets the same number of velocities, give or take one
   * structure's. Dealing them in the order of the slabs keeps an even canopy where its cells are.
   */
  static int[] of(List<Blueprint.Part> parts, Domain domain) {
    double[] work = parts.stream().mapToDouble(part -> work(part.structure())).toArray();
    double[] places = parts.stream().mapToDouble(part -> place(part.structure(), domain)).toArray();
    double share = IntStream.range(0, work.length).mapToDouble(n -> work[n]).sum();
    share /= domain.ranks().size();
    int[] owners = new int[work.length];
    double dealt = 0;
    for (int n :
        IntStream.range(0, work.length)
            .boxed()
            .sorted(Comparator.comparingDouble(n -> places[n]))
            .toList()) {
      owners[n] = (int) ((dealt + work[n] / 2) / share);
      dealt += work[n];
    }
    return owners;
  }

  private static double work(Structure structure) {
    return 1.0 + structure.initialVelocities().length;
  }

  private static double place(Structure structure, Domain domain) {
    return new ElementPoses(structure, structure.initialPositions())
        .origin(0)
        .get(domain.layerAxis());
  }
}
