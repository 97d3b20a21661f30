package org.monami.coupler;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.structure.Mesh;
import org.monami.api.structure.Motion;
import org.monami.api.structure.Quantity;
import org.monami.api.structure.Structure;
import org.monami.api.structure.Table;
import org.monami.coupler.internal.structure.ElementPoses;
import org.monami.coupler.internal.structure.SimulatedStructure;
import org.monami.coupler.internal.structure.WorkMeter;
import org.monami.numerics.geometry.SpatialIndex;
import org.monami.numerics.mesh.AxisAlignedBox;

/** Shows a structure of a running simulation to its user. */
record StructureView(SimulatedStructure structure, MarkerSample sample) implements StructureState {
  StructureView(SimulatedStructure structure) {
    this(structure, new MarkerSample(structure.model.structure()));
  }

  @Override
  public String name() {
    return structure.name();
  }

  @Override
  public Motion motion() {
    return model()
        .monitor(structure.time(), structure.positions(), structure.velocities())
        .orElseGet(() -> motionOf(new Mesh.Vertex(structure.poses().elements() - 1, Vec3.ZERO)));
  }

  @Override
  public Vec3 force() {
    return structure.loads.force();
  }

  @Override
  public Vec3 moment() {
    Vec3 first = structure.poses().origin(0);
    Vec3 centre = model().momentCentre(structure.time(), structure.positions()).orElse(first);
    return structure.loads.moment(centre.minus(first));
  }

  @Override
  public double slip() {
    return structure.report.slip();
  }

  @Override
  public List<Quantity> quantities() {
    return structure.quantities.read();
  }

  @Override
  public boolean retired() {
    return structure.report.retired();
  }

  @Override
  public Optional<Table> shape() {
    return model().shape(structure.time(), structure.positions(), structure.velocities());
  }

  @Override
  public Surface surface() {
    return surfaceOf(model().mesh().orElseGet(this::markerMesh));
  }

  @Override
  public Surface outerSurface() {
    return surfaceOf(model().outerMesh().orElseGet(this::markerMesh));
  }

  private Surface surfaceOf(Mesh mesh) {
    List<Motion> motions = mesh.vertices().stream().map(this::motionOf).toList();
    double[] loads = sharedLoads(mesh.vertices(), motions.stream().map(Motion::position).toList());
    List<SurfacePoint> points = new ArrayList<>();
    for (Motion motion : motions) {
      points.add(
          new SurfacePoint(
              motion.position(), motion.velocity(), Vec3.read(loads, 3 * points.size())));
    }
    return new Surface(points, mesh.cells());
  }

  /** Each element's force, shared among its vertices; if it has none, the nearest gets it. */
  private double[] sharedLoads(List<Mesh.Vertex> vertices, List<Vec3> places) {
    int[] counts = new int[structure.poses().elements()];
    vertices.forEach(vertex -> counts[vertex.element()]++);
    double[] loads = new double[3 * vertices.size()];
    for (int n = 0; n < vertices.size(); n++) {
      int element = vertices.get(n).element();
      structure.loads.force(element).times(1.0 / counts[element]).write(loads, 3 * n);
    }
    Supplier<SpatialIndex> index = Suppliers.memoize(() -> SpatialIndex.ofPoints(places));
    for (int element = 0; element < counts.length && !places.isEmpty(); element++) {
      Vec3 origin = structure.poses().origin(element);
      if (counts[element] == 0 && structure.loads.force(element).norm() > 0) {
        int nearest =
            index.get().nearest(origin, 1, n -> Math.pow(places.get(n).minus(origin).norm(), 2))[0];
        structure.loads.force(element).addTo(loads, 3 * nearest);
      }
    }
    return loads;
  }

  @Override
  public List<ElementLoad> loads() {
    ElementPoses poses = structure.poses();
    List<ElementLoad> list = new ArrayList<>();
    for (int element = 0; element < poses.elements(); element++) {
      AxisAlignedBox box =
          structure.model.boxes().get(element).moved(poses.origin(element), poses.turn(element));
      list.add(new ElementLoad(box.low(), box.high(), structure.loads.force(element)));
    }
    return list;
  }

  @Override
  public Optional<Envelope> envelope() {
    return sample.envelope(structure.poses(), structure.twists());
  }

  @Override
  public Form form() {
    return Form.of(structure.model.form());
  }

  @Override
  public Work work() {
    return new Work(
        structure.work.total(WorkMeter.Counter.EVALUATIONS),
        structure.work.total(WorkMeter.Counter.JACOBIANS),
        structure.work.total(WorkMeter.Counter.FACTORIZATIONS),
        structure.work.total(WorkMeter.Counter.STEPS),
        structure.work.total(WorkMeter.Counter.REJECTIONS));
  }

  private Structure model() {
    return structure.model.structure();
  }

  private Mesh markerMesh() {
    List<Mesh.Vertex> vertices = structure.model.markers();
    return new Mesh(
        vertices, IntStream.range(0, vertices.size()).mapToObj(n -> new int[] {n}).toList());
  }

  private Motion motionOf(Mesh.Vertex vertex) {
    int element = vertex.element();
    Vec3 lever = structure.poses().turn(element).rotate(vertex.offset());
    Vec3 spin = Vec3.read(structure.twists(), 6 * element + 3);
    Vec3 velocity = ElementPoses.velocityAt(structure.twists(), element, lever);
    return new Motion(structure.poses().origin(element).plus(lever), velocity, spin);
  }
}
