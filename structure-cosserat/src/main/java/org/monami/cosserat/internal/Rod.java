package org.monami.cosserat.internal;

import static org.monami.cosserat.internal.RodState.spin;
import static org.monami.cosserat.internal.RodState.velocity;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.monami.api.SimulationException;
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

/**
 * A Cosserat rod on a staggered grid, after Lang, Linn and Arnold (2011):
 *
 * <pre>ρA c̈ = n′ + f,   ρI Ω̇ + Ω × ρI Ω = Rᵀ (m′ + c′ × n + l)</pre>
 *
 * with the angular velocity Ω in each element's own frame, so the mass matrix is a constant
 * diagonal.
 */
final class Rod implements Structure {
  private static final Parameter<Vec3> VELOCITY =
      Parameter.vector("velocity", "m/s", "of the centre of mass at time zero").optional();
  private static final Parameter<Vec3> ANGULAR_VELOCITY =
      Parameter.of(
              "angular-velocity",
              new ValueType.Vector("rad/s", true),
              "about the centre of mass at time zero")
          .optional();

  static final List<Parameter<?>> PARAMETERS =
      Stream.of(
              RestShape.PARAMETERS,
              Material.PARAMETERS,
              List.<Parameter<?>>of(
                  WettedSurface.SURFACE, EndSupport.ENDS, VELOCITY, ANGULAR_VELOCITY),
              ExternalLoads.PARAMETERS)
          .flatMap(List::stream)
          .toList();

  /** The share of an element's rotary inertia that its end face gets, if that turns by itself. */
  private static final double FACE_INERTIA_SHARE = 0.25;

  private final Arguments arguments;
  private final Surroundings surroundings;
  private final RestShape shape;
  private final Profile profile;
  private final RodEnds ends;
  private final RodState state;
  private final Elasticity elasticity;
  private final ExternalLoads loads;
  private final RodOutput output;
  private final RodPlacement placing;
  private final DriftProjection driftProjection;
  private final List<Element> elements;
  private final ContactShape contactShape;

  /** Laid out like {@link RodState#motion}. */
  private final double[] inertia;

  private final double[] masses;
  private final double[] initialPositions;
  private final double[] initialVelocities;
  private final double[] load;
  private final double[] poseRate;

  Rod(Arguments arguments, Surroundings surroundings) {
    this(arguments, surroundings, List.of());
  }

  private Rod(Arguments arguments, Surroundings surroundings, List<Vec3> jointPoints) {
    this.arguments = arguments;
    this.surroundings = surroundings;
    boolean planar = surroundings.dimensions() == 2;
    shape = RestShape.read(arguments, surroundings.dimensions());
    profile = new Profile(arguments, surroundings, shape);
    List<Double> joints = jointPoints.stream().map(shape::arcLengthNear).toList();
    ends = RodEnds.read(arguments, shape, joints);
    state = new RodState(shape, ends, planar);
    elasticity = new Elasticity(state, shape, profile, ends);
    loads = new ExternalLoads(arguments, state, shape, profile, ends, surroundings);
    output = new RodOutput(state, shape, elasticity, loads, ends.start(), ends.tip());
    placing =
        new RodPlacement(
            state, shape, joints.stream().map(s -> RodPoint.at(s, shape, ends)).toList());
    driftProjection = new DriftProjection(state, shape, profile, ends);
    elements =
        Stream.concat(
                WettedSurface.elements(arguments, profile, shape, ends.ring(), surroundings)
                    .stream(),
                joints.stream().map(_ -> Element.patch(List.of())))
            .toList();
    contactShape = ContactSection.sweep(profile, shape, ends, planar);
    load = new double[state.motion.length];
    poseRate = new double[state.pose.length];
    inertia = lumpedInertia();
    masses = new double[state.velocities.size()];
    state.gather(inertia.clone(), masses);
    initialPositions = state.positions.pick(state.pose);
    initialVelocities =
        rigidMotion(
            arguments.find(VELOCITY).orElse(Vec3.ZERO),
            arguments.find(ANGULAR_VELOCITY).orElse(Vec3.ZERO));
  }

  @Override
  public double[] initialPositions() {
    return initialPositions.clone();
  }

  @Override
  public double[] initialVelocities() {
    return initialVelocities.clone();
  }

  @Override
  public void kinematics(double t, double[] q, double[] v, double[] rate) {
    state.rates(t, q, v, poseRate);
    state.positions.pick(poseRate, rate);
  }

  @Override
  public void mass(double[] q, MassMatrix matrix) {
    for (int i = 0; i < masses.length; i++) {
      matrix.add(i, i, masses[i]);
    }
  }

  @Override
  public void forces(double t, double[] q, double[] v, double[] force) {
    state.set(t, q, v);
    loads.write(t, load);
    elasticity.addTo(load, loads.muscle(t));
    addGyroscopicMoments();
    state.gather(load, force);
  }

  @Override
  public List<Element> elements() {
    return elements;
  }

  @Override
  public void place(double t, double[] q, Placement placement) {
    state.set(t, q);
    placing.place(placement);
  }

  @Override
  public void normalize(double[] q) {
    driftProjection.apply(q);
    int node = elasticity.kink();
    if (node >= 0) {
      throw new SimulationException(
          "the rod has kinked by more than 180° at node " + node + " of " + shape.elements());
    }
  }

  @Override
  public Optional<Motion> monitor(double t, double[] q, double[] v) {
    state.set(t, q, v);
    return Optional.of(output.tipMotion());
  }

  @Override
  public Optional<Vec3> momentCentre(double t, double[] q) {
    state.set(q);
    return Optional.of(output.place(0));
  }

  @Override
  public Optional<Table> shape(double t, double[] q, double[] v) {
    state.set(t, q, v);
    return Optional.of(output.centreLine(t));
  }

  @Override
  public Energy energy(double t, double[] q, double[] v) {
    state.set(t, q, v);
    double kinetic = 0;
    for (int i = 0; i < inertia.length; i++) {
      kinetic += inertia[i] * state.motion[i] * state.motion[i] / 2;
    }
    Energy inner = elasticity.energy(loads.muscle(t), loads.muscleRate(t), load);
    return new Energy(
        kinetic,
        inner.potential() + loads.potential(),
        inner.applied() + loads.power(t, load),
        inner.damping());
  }

  @Override
  public Optional<Mesh> mesh() {
    return Optional.of(RodMesh.mid(profile, shape, surroundings.dimensions() == 2));
  }

  @Override
  public Optional<Mesh> outerMesh() {
    return Optional.of(RodMesh.outer(profile, shape, surroundings.dimensions() == 2));
  }

  @Override
  public Optional<ContactShape> contactShape() {
    return Optional.of(contactShape);
  }

  @Override
  public List<Vec3> ends() {
    return List.of(shape.origin(), shape.origin().plus(shape.nodes().getLast()));
  }

  @Override
  public Optional<Structure> withJointsAt(List<Vec3> points) {
    return Optional.of(new Rod(arguments, surroundings, points));
  }

  /** Those of the section in the middle of the rod. */
  @Override
  public Optional<Scales> scales() {
    double bending = profile.ofNode(shape.elements() / 2).curvatureStiffness().z();
    double width = profile.section(shape.length() / 2).width();
    return Optional.of(
        new Scales(
            surroundings.dimensions() == 2 ? shape.length() : width,
            bending / (width * Math.pow(shape.length(), 3))));
  }

  /** −Ω × I Ω. */
  private void addGyroscopicMoments() {
    double[] v = state.motion;
    for (int at = 0; at <= spin(shape.elements() + 1); at += spin(1)) {
      load[at] += (inertia[at + 1] - inertia[at + 2]) * v[at + 1] * v[at + 2];
      load[at + 1] += (inertia[at + 2] - inertia[at]) * v[at + 2] * v[at];
      load[at + 2] += (inertia[at] - inertia[at + 1]) * v[at] * v[at + 1];
    }
  }

  private double[] lumpedInertia() {
    int last = shape.elements();
    double[] full = new double[state.motion.length];
    for (int node = 0; node <= last; node++) {
      new Vec3(1, 1, 1).times(profile.mass(node)).write(full, velocity(node));
    }
    for (int element = 0; element < last; element++) {
      profile.ofElement(element).rotaryInertia().times(shape.step()).write(full, spin(element + 1));
    }
    if (ends.start().turns()) {
      shareWithFace(full, 1, 0);
    }
    if (ends.tip().turns()) {
      shareWithFace(full, last, last + 1);
    }
    return full;
  }

  private static void shareWithFace(double[] inertia, int frame, int face) {
    Vec3 part = Vec3.read(inertia, spin(frame)).times(FACE_INERTIA_SHARE);
    part.write(inertia, spin(face));
    part.times(-1).addTo(inertia, spin(frame));
  }

  private double[] rigidMotion(Vec3 drift, Vec3 turning) {
    double[] weights = profile.massShares();
    Vec3 centre =
        IntStream.range(0, weights.length)
            .mapToObj(node -> shape.nodes().get(node).times(weights[node]))
            .reduce(Vec3.ZERO, Vec3::plus);
    double[] full = new double[state.motion.length];
    for (int j = 0; j <= shape.elements(); j++) {
      drift.plus(turning.cross(shape.nodes().get(j).minus(centre))).write(full, velocity(j));
    }
    for (int j = 0; j < shape.frames().size(); j++) {
      shape.frames().get(j).conjugate().rotate(turning).write(full, spin(j));
    }
    return state.velocities.pick(full);
  }
}
