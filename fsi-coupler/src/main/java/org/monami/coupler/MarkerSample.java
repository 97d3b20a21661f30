package org.monami.coupler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.monami.api.Vec3;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.api.structure.Mesh;
import org.monami.api.structure.Scales;
import org.monami.api.structure.Structure;
import org.monami.coupler.internal.structure.ElementPoses;
import org.monami.coupler.internal.structure.StructureModel;
import org.monami.numerics.mesh.AxisAlignedBox;

/** A few of a structure's markers, from which its {@link Envelope} follows at little cost. */
final class MarkerSample {
  private static final int MARKERS = 256;
  private static final int FEWEST_OF_AN_ELEMENT = 4;

  /** Its multiples fall in step with no row of markers. */
  private static final double GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

  private final List<Mesh.Vertex> sample = new ArrayList<>();
  private double area;
  private double enclosedVolume;

  MarkerSample(Structure structure) {
    List<Element> elements = structure.elements();
    double width = structure.scales().map(Scales::length).orElse(0.0);
    int each = Math.max(FEWEST_OF_AN_ELEMENT, MARKERS / elements.size());
    // A container is a wall of the flow, and no obstacle in it.
    for (int n = 0; n < elements.size() && !elements.get(n).isContainer(); n++) {
      Element element = elements.get(n);
      List<Marker> markers = element.markers();
      for (int k = 0; k < Math.min(each, markers.size()); k++) {
        int pick =
            markers.size() <= each
                ? k
                : (int) (sample.size() * GOLDEN_SECTION % 1 * markers.size());
        sample.add(new Mesh.Vertex(n, markers.get(pick).offset()));
      }
      boolean closed = element.solid().isPresent();
      for (Marker marker : markers) {
        area += marker.area() / (closed ? 2 : 1) + marker.length() * width;
      }
      enclosedVolume += closed ? element.volume() : 0;
    }
  }

  /** Empty for a container, or if there are no markers. */
  Optional<Envelope> envelope(ElementPoses poses, double[] twists) {
    if (sample.isEmpty()) {
      return Optional.empty();
    }
    List<Vec3> points = new ArrayList<>();
    List<Vec3> velocities = new ArrayList<>();
    for (Mesh.Vertex marker : sample) {
      Vec3 lever = poses.turn(marker.element()).rotate(marker.offset());
      points.add(poses.origin(marker.element()).plus(lever));
      velocities.add(ElementPoses.velocityAt(twists, marker.element(), lever));
    }
    Vec3 mean = velocities.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / sample.size());
    double squares = velocities.stream().map(mean::minus).mapToDouble(v -> v.dot(v)).sum();
    double spread = Math.sqrt(squares / sample.size());
    AxisAlignedBox box = AxisAlignedBox.around(points);
    return Optional.of(new Envelope(box.low(), box.high(), mean, spread, area, enclosedVolume));
  }

  /** A structure's envelope at time zero. */
  static Optional<Envelope> atStart(StructureModel model) {
    ElementPoses poses = model.initialPoses();
    double[] twists = new double[6 * poses.elements()];
    poses.twists(model.structure().initialVelocities(), twists);
    return new MarkerSample(model.structure()).envelope(poses, twists);
  }
}
