package org.monami.rigid.internal;

import java.util.Arrays;
import java.util.List;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.api.structure.Energy;
import org.monami.api.structure.MassMatrix;
import org.monami.api.structure.Placement;
import org.monami.api.structure.Surroundings;
import org.monami.rigid.internal.shape.Shape;
import org.monami.rigid.internal.shape.ShapeKeys;
import org.monami.rigid.internal.shape.Tensor;

/**
 * A body that obeys Newton's and Euler's equations, projected on its free directions. With the
 * pivot's velocity u, the arm c from there to the centre and the inertia I about the pivot:
 *
 * <pre>m u̇ + m R (Ω̇ × c + Ω × (Ω × c)) = F,   I Ω̇ + Ω × I Ω + m c × Rᵀ u̇ = Rᵀ T</pre>
 *
 * The velocities v are the free components of u, then those of Ω along {@link BodyPose#axis}.
 */
final class FreeBody extends RigidStructure {
  private static final Parameter<Double> DENSITY =
      Parameter.nonNegative("density", "kg/m^3", "uniform; zero is allowed").optional();
  private static final Parameter<Double> MASS =
      Parameter.nonNegative("mass", "kg", "in place of density; in 2D, of the span domain.depth")
          .optional();
  private static final Parameter<Vec3> VELOCITY =
      Parameter.vector("velocity", "m/s", "at time zero").optional();
  private static final Parameter<Vec3> ANGULAR_VELOCITY =
      Parameter.of("angular-velocity", new ValueType.Vector("rad/s", true), "at time zero")
          .optional();

  static final List<Parameter<?>> PARAMETERS = List.of(DENSITY, MASS, VELOCITY, ANGULAR_VELOCITY);

  private final int moves;
  private final int turns;
  private final double mass;
  private final Tensor inertia;
  private final Vec3 weight;
  private final PivotLoads loads;
  private final BodyMotion.Acceleration acceleration;
  private final BodyMotion.Acceleration angularAcceleration;
  private final double[] initialVelocities;

  /** The global force, then the moment about the pivot in the body's frame. */
  private final double[] wrench = new double[6];

  FreeBody(
      Arguments body, Shape shape, BodyPose pose, BodyMotion motion, Surroundings surroundings) {
    super(shape, pose, motion);
    acceleration = BodyMotion.acceleration(motion.velocity());
    angularAcceleration = BodyMotion.acceleration(motion.angularVelocity());
    moves = motion.freeMoves().length;
    turns = motion.freeTurns().length;
    Tensor secondMoments =
        shape
            .secondMoments()
            .orElseThrow(() ->
                body.reject(
                    ShapeKeys.SHAPE,
                    "a cloud of points has no inside, so it can only be fixed or driven"));
    double volume = shape.element().volume();
    mass = readMass(body, volume);
    inertia = secondMoments.plus(Tensor.square(pose.arm)).inertia().times(mass);
    weight = surroundings.netWeight(mass, volume);
    loads = new PivotLoads(body, pose, turns);
    if (mass == 0 && surroundings.fluidDensity() == 0 && !loads.isRestrained()) {
      throw body.reject(MASS, "a free body in vacuum needs a mass, a spring or a damper");
    }
    initialVelocities = readVelocities(body);
  }

  static boolean hasMass(Arguments body) {
    return body.find(DENSITY).isPresent() || body.find(MASS).isPresent();
  }

  /** Refuses the keys that ask a fixed or driven body to move by itself. */
  static void refuseKeys(Arguments body) {
    initial(body, VELOCITY, new int[0]);
    initial(body, ANGULAR_VELOCITY, new int[0]);
    for (Parameter<?> key : PivotLoads.PARAMETERS) {
      if (body.find(key).isPresent()) {
        throw body.reject(key, "has no effect on a fixed or driven body; set motion to free");
      }
    }
  }

  @Override
  void set(double t, double[] q, double[] v) {
    setDriven(t, q);
    for (int i = 0; i < moves; i++) {
      twist[motion.freeMoves()[i]] = v[i];
    }
    for (int k = 0; k < turns; k++) {
      pose.axis(k).times(v[moves + k]).addTo(twist, 3);
    }
  }

  @Override
  public double[] initialVelocities() {
    return initialVelocities.clone();
  }

  @Override
  public void mass(double[] q, MassMatrix matrix) {
    pose.set(q);
    for (int i = 0; i < moves; i++) {
      matrix.add(i, i, mass);
    }
    for (int k = 0; k < turns; k++) {
      for (int l = 0; l <= k; l++) {
        addSymmetric(matrix, moves + k, moves + l, inertia.times(pose.axis(k)).dot(pose.axis(l)));
      }
      for (int i = 0; i < moves && pose.arm.norm() > 0; i++) {
        addSymmetric(
            matrix, moves + k, i, mass * centreVelocityPerTurn(k).get(motion.freeMoves()[i]));
      }
    }
  }

  @Override
  public void forces(double t, double[] q, double[] v, double[] force) {
    set(t, q, v);
    loads.write(t, twist, wrench);
    addWeight();
    addInertialLoads();
    if (driven) {
      addDrivenInertia(t);
    }
    for (int i = 0; i < moves; i++) {
      force[i] = wrench[motion.freeMoves()[i]];
    }
    for (int k = 0; k < turns; k++) {
      force[moves + k] = Vec3.read(wrench, 3).dot(pose.axis(k));
    }
  }

  @Override
  public void place(double t, double[] q, Placement placement) {
    super.place(t, q, placement);
    for (int i = 0; i < moves; i++) {
      placement.translation(0, i, Vec3.unit(motion.freeMoves()[i]));
    }
    for (int k = 0; k < turns; k++) {
      placement.rotation(0, moves + k, pose.turn().rotate(pose.axis(k)));
      placement.translation(0, moves + k, centreVelocityPerTurn(k));
    }
  }

  @Override
  public Energy energy(double t, double[] q, double[] v) {
    set(t, q, v);
    Vec3 ofPivot = Vec3.read(twist, 0);
    Vec3 swing = pose.turn().rotate(spin().cross(pose.arm));
    double kinetic =
        mass * ofPivot.dot(ofPivot.times(0.5).plus(swing)) + inertia.times(spin()).dot(spin()) / 2;
    return new Energy(
        kinetic,
        loads.springEnergy() - weight.dot(pose.displacementOfCentre()),
        loads.appliedPower(t, twist),
        loads.dampedPower(twist));
  }

  /** The centre's global velocity for a unit of angular velocity k. */
  private Vec3 centreVelocityPerTurn(int k) {
    return pose.turn().rotate(pose.axis(k).cross(pose.arm));
  }

  private void addWeight() {
    weight.addTo(wrench, 0);
    pose.arm.cross(pose.turn().conjugate().rotate(weight)).addTo(wrench, 3);
  }

  private void addInertialLoads() {
    Vec3 spin = spin();
    pose.turn().rotate(spin.cross(spin.cross(pose.arm))).times(-mass).addTo(wrench, 0);
    inertia.times(spin).cross(spin).addTo(wrench, 3);
  }

  /** The terms in u̇ and Ω̇ of the driven directions are known, and so go to the right. */
  private void addDrivenInertia(double t) {
    Vec3 velocity = Vec3.read(twist, 0);
    Vec3 linear = acceleration.at(pose.pivot(), velocity, t);
    Quaternion back = pose.turn().conjugate();
    Vec3 angular = back.rotate(angularAcceleration.at(pose.pivot(), velocity, t));
    linear.plus(pose.turn().rotate(angular.cross(pose.arm))).times(-mass).addTo(wrench, 0);
    inertia
        .times(angular)
        .plus(pose.arm.cross(back.rotate(linear)).times(mass))
        .times(-1)
        .addTo(wrench, 3);
  }

  private double[] readVelocities(Arguments body) {
    Vec3 velocity = initial(body, VELOCITY, motion.freeMoves());
    Vec3 spin = pose.turn().conjugate().rotate(initial(body, ANGULAR_VELOCITY, motion.freeTurns()));
    double[] v = new double[moves + turns];
    Arrays.setAll(
        v, i -> i < moves ? velocity.get(motion.freeMoves()[i]) : spin.dot(pose.axis(i - moves)));
    return v;
  }

  private static Vec3 initial(Arguments body, Parameter<Vec3> key, int[] freeAxes) {
    Vec3 value = body.find(key).orElse(Vec3.ZERO);
    for (int axis : BodyPose.axes(axis -> value.get(axis) != 0)) {
      if (Arrays.binarySearch(freeAxes, axis) < 0) {
        throw body.reject(
            key,
            "the body is not free on the %c axis; free it, or drive it with motion: {%s: ...}"
                .formatted("xyz".charAt(axis), key.name()));
      }
    }
    return value;
  }

  private static double readMass(Arguments body, double volume) {
    if (body.find(DENSITY).isPresent() && body.find(MASS).isPresent()) {
      throw body.reject(MASS, "give either density or mass, not both");
    }
    if (volume > 0 && !hasMass(body)) {
      throw body.reject(DENSITY, "is missing: a free body needs a density or a mass");
    }
    double density = body.find(DENSITY).orElse(0.0);
    if (volume == 0 && density > 0) {
      throw body.reject(DENSITY, "this shape is thin and has no volume; give its mass instead");
    }
    return body.find(MASS).orElse(density * volume);
  }

  private static void addSymmetric(MassMatrix matrix, int row, int column, double value) {
    matrix.add(row, column, value);
    if (row != column) {
      matrix.add(column, row, value);
    }
  }
}
