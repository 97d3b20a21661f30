package org.monami.shell.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.api.structure.ContactShape;
import org.monami.api.structure.Element;
import org.monami.api.structure.Energy;
import org.monami.api.structure.MassMatrix;
import org.monami.api.structure.Mesh;
import org.monami.api.structure.Motion;
import org.monami.api.structure.Placement;
import org.monami.api.structure.Scales;
import org.monami.api.structure.Structure;
import org.monami.api.structure.Surroundings;
import org.monami.api.structure.Table;
import org.monami.numerics.mesh.Triangle;

/**
 * A Kirchhoff-Love shell with {@link Stretching} and {@link Bending}. Its elements are points: the
 * vertices, which carry its picture and its contact shape, then the markers, and then where joints
 * hold.
 */
final class ThinShell implements Structure {
  private static final Parameter<Formula> PRESSURE =
      Parameter.of(
              "pressure",
              new ValueType.Varying("Pa", "xyzt"),
              "pushes along the normal, which points out of a closed shell")
          .optional();
  private static final Parameter<Vec3> MONITOR =
      Parameter.vector(
              "monitor",
              "m",
              "the point whose motion is recorded, at rest; by default the centre of mass")
          .optional();

  static final List<Parameter<?>> PARAMETERS =
      Stream.of(
              List.<Parameter<?>>of(ShellSurface.SURFACE),
              ShellMaterial.PARAMETERS,
              List.<Parameter<?>>of(PRESSURE, ShellSupports.HELD, MONITOR))
          .flatMap(List::stream)
          .toList();

  /** How far from the shell the monitored point may be given, as a share of the shell's size. */
  private static final double MONITOR_TOLERANCE = 0.05;

  private final Arguments arguments;
  private final Surroundings surroundings;
  private final ShellSurface surface;
  private final ShellMesh mesh;
  private final ShellMaterial material;
  private final ShellState state;
  private final Stretching stretching;
  private final Bending bending;
  private final StrainProjection projection;
  private final Optional<EnclosedVolume> volume;
  private final Optional<ShellPoint> monitored;
  private final Optional<Formula> pressure;
  private final List<ShellPoint> markers;
  private final List<ShellPoint> joints;
  private final List<Element> elements = new ArrayList<>();
  private final Mesh picture;
  private final double[] vertexAreas;
  private final double[] initialPositions;

  // Three numbers for each vertex.
  private final double[] weights;
  private final double[] load;

  ThinShell(
      Arguments arguments,
      Surroundings surroundings,
      ShellSurface surface,
      List<Vec3> jointPoints) {
    this.arguments = arguments;
    this.surroundings = surroundings;
    this.surface = surface;
    mesh = surface.mesh();
    material = ShellMaterial.read(arguments);
    state = new ShellState(mesh, ShellSupports.read(arguments, mesh));
    stretching = new Stretching(state, material);
    bending = new Bending(state, material);
    projection = new StrainProjection(state);
    volume =
        mesh.isClosed() && surroundings.fluidDensity() > 0
            ? Optional.of(new EnclosedVolume(state))
            : Optional.empty();
    monitored = arguments.find(MONITOR).map(this::monitorAt);
    pressure = arguments.find(PRESSURE);
    if (pressure.isPresent() && !mesh.isTwoSided()) {
      throw arguments.reject(
          PRESSURE, "needs a front and a back, but this mesh has junctions or only one side");
    }
    markers = surface.markers().stream().map(marker -> surface.locate(marker.offset())).toList();
    joints = jointPoints.stream().map(surface::locate).toList();
    Element bare = Element.patch(List.of());
    elements.addAll(Collections.nCopies(mesh.vertices.size(), bare));
    surface
        .markers()
        .forEach(marker ->
            elements.add(
                Element.point(marker.area()).displacing(marker.area() * material.thickness())));
    elements.addAll(Collections.nCopies(joints.size(), bare));
    picture =
        new Mesh(
            IntStream.range(0, mesh.vertices.size())
                .mapToObj(vertex -> new Mesh.Vertex(vertex, Vec3.ZERO))
                .toList(),
            IntStream.range(0, mesh.triangles()).mapToObj(mesh.facets::cell).toList());
    vertexAreas = mesh.vertexAreas();
    weights = new double[state.x.length];
    load = new double[weights.length];
    Vec3 perArea =
        surroundings.netWeight(material.density() * material.thickness(), material.thickness());
    IntStream.range(0, vertexAreas.length)
        .forEach(vertex -> perArea.times(vertexAreas[vertex]).write(weights, 3 * vertex));
    initialPositions = new double[state.positions];
    state.pick(state.x, initialPositions);
  }

  @Override
  public double[] initialPositions() {
    return initialPositions.clone();
  }

  @Override
  public double[] initialVelocities() {
    return new double[state.velocities];
  }

  @Override
  public void kinematics(double t, double[] q, double[] v, double[] rate) {
    state.setPositions(q);
    state.setVelocities(v);
    System.arraycopy(v, 0, rate, 0, state.firstStrain);
    stretching.writeRates(rate, state.firstStrain);
    bending.writeRates(v, rate);
  }

  /**
   * The consistent mass of the flat triangles, on which the markers lie too. An edge has a third of
   * the rotary inertia of each triangle at it.
   */
  @Override
  public void mass(double[] q, MassMatrix matrix) {
    double perArea = material.density() * material.thickness();
    for (int pair = 0; pair < 3 * mesh.corners.length; pair++) {
      int corner = pair / 3;
      int one = state.ofVertex[mesh.corners[corner]];
      int other = state.ofVertex[mesh.corners[corner - corner % 3 + pair % 3]];
      for (int axis = 0; axis < 3 && one >= 0 && other >= 0; axis++) {
        matrix.add(
            one + axis, other + axis, perArea * mesh.areas[corner / 3] / (one == other ? 6 : 12));
      }
    }
    for (int side = 0; side < mesh.corners.length; side++) {
      int edge = mesh.edgeOfSide[side];
      double ratio = material.thickness() / mesh.lengths[edge];
      if (state.ofEdge[edge] >= 0) {
        matrix.add(
            state.ofEdge[edge],
            state.ofEdge[edge],
            perArea * mesh.areas[side / 3] / 3 * ratio * ratio / 12);
      }
    }
  }

  @Override
  public void forces(double t, double[] q, double[] v, double[] force) {
    state.setPositions(q);
    state.setVelocities(v);
    System.arraycopy(weights, 0, load, 0, load.length);
    stretching.addForces(q, load);
    bending.addForces(q, v, load, force);
    addPressure(t);
    state.pick(load, force);
  }

  @Override
  public List<Element> elements() {
    return elements;
  }

  @Override
  public void place(double t, double[] q, Placement placement) {
    state.setPositions(q);
    int element = 0;
    for (; element < state.ofVertex.length; element++) {
      Vec3 at = state.origin.plus(Vec3.read(state.x, 3 * element));
      placement.position(element, at.x(), at.y(), at.z());
      ShellPoint.translate(element, state.ofVertex[element], 1, placement);
    }
    for (ShellPoint marker : markers) {
      marker.place(element++, state, placement);
    }
    for (ShellPoint joint : joints) {
      joint.place(element, state, placement);
      joint.orient(element++, state, placement);
    }
  }

  @Override
  public void normalize(double[] q) {
    state.setPositions(q);
    volume.ifPresent(EnclosedVolume::restore);
    state.pick(state.x, q);
    projection.apply(q);
  }

  @Override
  public Optional<Motion> monitor(double t, double[] q, double[] v) {
    state.setPositions(q);
    state.setVelocities(v);
    return monitored
        .map(point -> point.motion(state))
        .or(() -> Optional.of(new Motion(centre(), mean(state.velocity), Vec3.ZERO)));
  }

  @Override
  public Optional<Vec3> momentCentre(double t, double[] q) {
    state.setPositions(q);
    return Optional.of(centre());
  }

  /**
   * The default estimate counts only loads that change in time, but a steady pressure does work
   * too.
   */
  @Override
  public Energy energy(double t, double[] q, double[] v) {
    Energy estimate = Energy.estimate(this, t, q, v);
    state.setVelocities(v);
    Arrays.fill(load, 0);
    addPressure(t);
    double applied = 0;
    for (int i = 0; i < load.length; i++) {
      applied += load[i] * state.velocity[i];
    }
    return new Energy(estimate.kinetic(), Double.NaN, applied, estimate.damping());
  }

  /** A row for each vertex. */
  @Override
  public Optional<Table> shape(double t, double[] q, double[] v) {
    state.setPositions(q);
    List<double[]> rows = new ArrayList<>();
    for (int vertex = 0; vertex < vertexAreas.length; vertex++) {
      rows.add(new double[4]);
      state.origin.plus(Vec3.read(state.x, 3 * vertex)).write(rows.getLast(), 0);
    }
    for (int corner = 0; corner < mesh.corners.length; corner++) {
      int vertex = mesh.corners[corner];
      rows.get(vertex)[3] +=
          stretching.meanTension(corner / 3, q) * mesh.areas[corner / 3] / 3 / vertexAreas[vertex];
    }
    return Optional.of(new Table(List.of("x", "y", "z", "tension"), rows));
  }

  @Override
  public Optional<Mesh> mesh() {
    return Optional.of(picture);
  }

  @Override
  public Optional<ContactShape> contactShape() {
    return Optional.of(new ContactShape(picture, material.thickness() / 2));
  }

  @Override
  public Optional<Structure> withJointsAt(List<Vec3> points) {
    return Optional.of(new ThinShell(arguments, surroundings, surface, points));
  }

  /**
   * The length is the side of a square of its area or, if it is closed, the diameter of such a
   * sphere.
   */
  @Override
  public Optional<Scales> scales() {
    double length = Math.sqrt(Arrays.stream(mesh.areas).sum() / (mesh.isClosed() ? Math.PI : 1));
    return Optional.of(new Scales(length, material.bending() / Math.pow(length, 3)));
  }

  @Override
  public Optional<String> source() {
    return surface.source();
  }

  /** Adds the pressure's forces on all vertices to {@link #load}. */
  private void addPressure(double t) {
    for (int triangle = 0; pressure.isPresent() && triangle < mesh.triangles(); triangle++) {
      addPressure(pressure.get(), t, triangle);
    }
  }

  private void addPressure(Formula formula, double t, int triangle) {
    Triangle corners = state.triangle(triangle);
    Vec3 at = state.origin.plus(corners.centroid());
    Vec3 share = corners.normal().times(formula.at(at.x(), at.y(), at.z(), t, 0) / 6);
    for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      share.addTo(load, 3 * mesh.corners[corner]);
    }
  }

  private ShellPoint monitorAt(Vec3 point) {
    Vec3 nearest = mesh.facets.nearest(point);
    if (nearest.minus(point).norm() > MONITOR_TOLERANCE * mesh.facets.bounds().size()) {
      throw arguments.reject(
          MONITOR, "is not on the shell, whose nearest point is " + MeshRepair.show(nearest));
    }
    return surface.locate(point);
  }

  private Vec3 centre() {
    return state.origin.plus(mean(state.x));
  }

  /** Of a vector at each vertex, by mass. */
  private Vec3 mean(double[] vectors) {
    double[] sum = new double[3];
    double area = 0;
    for (int vertex = 0; vertex < vertexAreas.length; vertex++) {
      Vec3.read(vectors, 3 * vertex).times(vertexAreas[vertex]).addTo(sum, 0);
      area += vertexAreas[vertex];
    }
    return Vec3.read(sum, 0).times(1 / area);
  }
}
