package org.monami.coupler.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.monami.api.Vec3;
import org.monami.api.structure.Mesh;
import org.monami.api.structure.Motion;
import org.monami.api.structure.Structure;
import org.monami.api.structure.Table;
import org.monami.coupler.Form;
import org.monami.coupler.StructureState;
import org.monami.coupler.Work;
import org.monami.coupler.internal.contact.Party;
import org.monami.coupler.internal.structure.ElementPoses;
import org.monami.coupler.internal.structure.StructureSolver;
import org.monami.coupler.internal.transfer.Bounds;

/** One named structure in a run, in a fluid or in vacuum, as every rank knows it. */
final class Body implements StructureState {
  private static final int SLIP = 0;
  private static final int RETIRED = 1;

  final Blueprint.Part part;

  /** The rank that integrates it, and that alone has its {@link #mechanics}. */
  final int owner;

  final @Nullable StructureSolver mechanics;
  final double[] q;
  final double[] v;

  /** The velocities that the fluid is forced to after a sub-step: v, or very nearly. */
  final double[] target;

  final LoadMeter loads;
  final WorkMeter work = new WorkMeter();
  final Report report = new Report();

  /** The slip, and 1 once retired, as they are stored. */
  final double[] status = new double[2];

  /** What its owner publishes after each sub-step, and after each step. */
  final double[][] motion;

  final double[][] record;

  private final Structure structure;
  private final ElementPoses poses;
  private final double[] twists;
  private final double[] positionRate;
  private double time;
  private boolean posed;

  Body(Blueprint.Part part, int owner, @Nullable StructureSolver mechanics) {
    this.part = part;
    this.owner = owner;
    this.mechanics = mechanics;
    structure = part.structure();
    q = mechanics == null ? structure.initialPositions().clone() : mechanics.q;
    v = mechanics == null ? structure.initialVelocities().clone() : mechanics.v;
    target = mechanics == null ? new double[v.length] : mechanics.target;
    poses = new ElementPoses(structure, q);
    loads = new LoadMeter(poses.elements());
    twists = new double[6 * poses.elements()];
    positionRate = new double[q.length];
    motion = new double[][] {q, v, target};
    record = new double[][] {loads.mean, report.values, status, work.counts};
  }

  /** The largest speed that any marker of these may have, in m/s. */
  static double topSpeed(List<Body> bodies) {
    double top = 0;
    for (Body body : bodies) {
      top = Math.max(top, body.retired() ? 0 : body.report.get(Report.Entry.TOP_SPEED));
    }
    return top;
  }

  /** The name of one of its entries in the simulation's state. */
  String key(String entry) {
    return "structures/" + name() + "/" + entry;
  }

  Party party() {
    return new Party(
        name(), structure, q, v, target, this::retired, Optional.ofNullable(mechanics));
  }

  /** Notes that q and v are now those of the time t. */
  void movedTo(double t) {
    time = t;
    posed = false;
  }

  /** The present poses. They are found on demand, since most ranks need few of them. */
  ElementPoses poses() {
    if (!posed) {
      poses.update(time, q);
      poses.twists(v, twists);
      posed = true;
    }
    return poses;
  }

  /** The positions that the present velocities lead to in {@code span} s from the time t. */
  void extrapolate(double t, double span, double[] ahead) {
    structure.kinematics(t, q, v, positionRate);
    for (int i = 0; i < q.length; i++) {
      ahead[i] = q[i] + span * positionRate[i];
    }
    structure.normalize(ahead);
  }

  /** Reports its top speed, and its extent along an axis. */
  void survey(int axis) {
    double top = 0;
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (int element = 0; element < poses().elements(); element++) {
      double radius = part.radii()[element];
      double spin = Vec3.read(twists, 6 * element + 3).norm();
      top = Math.max(top, Vec3.read(twists, 6 * element).norm() + spin * radius);
      lowest = Math.min(lowest, poses.origin(element).get(axis) - radius);
      highest = Math.max(highest, poses.origin(element).get(axis) + radius);
    }
    report.set(Report.Entry.TOP_SPEED, top);
    report.set(Report.Entry.LOWEST, lowest);
    report.set(Report.Entry.HIGHEST, highest);
  }

  @Override
  public String name() {
    return part.spec().name();
  }

  @Override
  public Motion motion() {
    return structure
        .monitor(time, q, v)
        .orElseGet(() -> motionOf(new Mesh.Vertex(poses.elements() - 1, Vec3.ZERO)));
  }

  @Override
  public Vec3 force() {
    return loads.force();
  }

  @Override
  public Vec3 moment() {
    Vec3 first = poses().origin(0);
    return loads.moment(structure.momentCentre(time, q).orElse(first).minus(first));
  }

  @Override
  public double slip() {
    return status[SLIP];
  }

  void setSlip(double slip) {
    status[SLIP] = slip;
  }

  @Override
  public boolean retired() {
    return status[RETIRED] != 0;
  }

  void retire() {
    status[RETIRED] = 1;
  }

  @Override
  public Optional<Table> shape() {
    return structure.shape(time, q, v);
  }

  @Override
  public Surface surface() {
    Mesh mesh = structure.mesh().orElseGet(this::dots);
    List<SurfacePoint> points = new ArrayList<>();
    for (Mesh.Vertex vertex : mesh.vertices()) {
      Motion motion = motionOf(vertex);
      points.add(
          new SurfacePoint(motion.position(), motion.velocity(), loads.forceOn(vertex.element())));
    }
    return new Surface(points, mesh.cells());
  }

  @Override
  public List<ElementLoad> loads() {
    List<ElementLoad> list = new ArrayList<>();
    for (int element = 0; element < poses().elements(); element++) {
      Bounds box = part.box(element).moved(poses.origin(element), poses.turn(element));
      list.add(new ElementLoad(box.low(), box.high(), loads.forceOn(element)));
    }
    return list;
  }

  @Override
  public Form form() {
    return part.form();
  }

  @Override
  public Work work() {
    return work.total();
  }

  private Mesh dots() {
    List<Mesh.Vertex> vertices = part.markers();
    return new Mesh(
        vertices, IntStream.range(0, vertices.size()).mapToObj(n -> new int[] {n}).toList());
  }

  private Motion motionOf(Mesh.Vertex vertex) {
    int element = vertex.element();
    Vec3 lever = poses().turn(element).rotate(vertex.offset());
    Vec3 spin = Vec3.read(twists, 6 * element + 3);
    Vec3 velocity = ElementPoses.velocityAt(twists, element, lever);
    return new Motion(poses.origin(element).plus(lever), velocity, spin);
  }
}
