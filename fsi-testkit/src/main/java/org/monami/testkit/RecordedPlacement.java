package org.monami.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.api.structure.Mesh;
import org.monami.api.structure.Placement;
import org.monami.api.structure.Structure;

/** Records what a structure's {@code place} reports for one state. */
final class RecordedPlacement implements Placement {
  /** A marker's element, position and velocity. */
  record MarkerState(int element, Vec3 position, Vec3 velocity) {}

  /** The kinds of motion, elements and velocities that were named together. */
  final Set<String> pairs = new HashSet<>();

  private final List<Element> elements;
  private final double[] v;
  private final Vec3[] origin;
  private final Quaternion[] turn;
  private final double[] linear;
  private final double[] angular;

  RecordedPlacement(Structure structure, double t, double[] q, double[] v) {
    this.v = v;
    elements = structure.elements();
    origin = new Vec3[elements.size()];
    turn = new Quaternion[elements.size()];
    Arrays.fill(turn, Quaternion.IDENTITY);
    linear = new double[3 * elements.size()];
    angular = new double[3 * elements.size()];
    structure.place(t, q, this);
    int missing = Arrays.asList(origin).indexOf(null);
    PluginContract.require(missing < 0, "place() gives element %d no position.", missing);
  }

  List<MarkerState> markers() {
    List<MarkerState> points = new ArrayList<>();
    for (int e = 0; e < origin.length; e++) {
      for (Marker marker : elements.get(e).markers()) {
        Vec3 arm = turn[e].rotate(marker.offset());
        Vec3 velocity = Vec3.read(linear, 3 * e).plus(Vec3.read(angular, 3 * e).cross(arm));
        points.add(new MarkerState(e, origin[e].plus(arm), velocity));
      }
    }
    return points;
  }

  /** Where a vertex of a mesh is. */
  Vec3 place(Mesh.Vertex vertex) {
    return origin[vertex.element()].plus(turn[vertex.element()].rotate(vertex.offset()));
  }

  double topSpeed() {
    return markers().stream().mapToDouble(point -> point.velocity().norm()).max().orElse(0);
  }

  @Override
  public void position(int element, double x, double y, double z) {
    origin[element] = new Vec3(x, y, z);
  }

  @Override
  public void orientation(int element, double w, double x, double y, double z) {
    turn[element] = new Quaternion(w, x, y, z);
  }

  @Override
  public void translation(int element, int velocity, double x, double y, double z) {
    pairs.add("translation of element " + element + " by velocity " + velocity);
    new Vec3(x, y, z).times(v[velocity]).addTo(linear, 3 * element);
  }

  @Override
  public void rotation(int element, int velocity, double x, double y, double z) {
    pairs.add("rotation of element " + element + " by velocity " + velocity);
    new Vec3(x, y, z).times(v[velocity]).addTo(angular, 3 * element);
  }

  @Override
  public void drive(int element, Vec3 velocity, Vec3 angularVelocity) {
    velocity.addTo(linear, 3 * element);
    angularVelocity.addTo(angular, 3 * element);
  }
}
