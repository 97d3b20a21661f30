package org.monami.api.structure;

import java.util.List;
import java.util.Optional;
import org.monami.api.Vec3;

/**
 * A mechanical system with positions q and velocities v, which obeys
 *
 * <pre>q̇ = g(t, q, v),   M(q) v̇ = F(t, q, v) + fluid loads</pre>
 *
 * and meets the fluid through its {@linkplain #elements elements}. The coupler adds the fluid
 * loads, and finds the sparsity and the Jacobians itself. The velocities may be numbered in any
 * order. The cost depends on how many of them interact with each.
 *
 * <p>The caller owns the state, so results depend on the arguments alone. One thread at a time
 * calls a structure, which may therefore keep scratch space.
 */
public interface Structure {
  /** The positions q at time zero. Their number may differ from that of the velocities. */
  double[] initialPositions();

  /** The velocities v at time zero; none for a fixed or driven structure. */
  double[] initialVelocities();

  /**
   * Overwrites {@code rate} with q̇, which is linear in v plus any driven part. By default q̇ = v.
   */
  default void kinematics(double t, double[] q, double[] v, double[] rate) {
    System.arraycopy(v, 0, rate, 0, v.length);
  }

  /** Adds up the symmetric mass matrix M, both triangles. It may be singular, or zero. */
  void mass(double[] q, MassMatrix matrix);

  /**
   * Adds to {@code force}, which arrives as zeros, all generalised forces but the fluid's: elastic,
   * inertial, applied, and {@linkplain Surroundings#netWeight weight less buoyancy}.
   */
  void forces(double t, double[] q, double[] v, double[] force);

  /** The rigid patches or points that make up the structure; the same list on every call. */
  List<Element> elements();

  /** Says where each element is, and how the velocities move it. */
  void place(double t, double[] q, Placement placement);

  /** Removes drift from a constraint on q, such as a quaternion's length, after each sub-step. */
  default void normalize(double[] q) {}

  /** The point whose history is recorded. By default the origin of the last element. */
  default Optional<Motion> monitor(double t, double[] q, double[] v) {
    return Optional.empty();
  }

  /**
   * The point about which the fluid's moment is reported. By default the first element's origin.
   */
  default Optional<Vec3> momentCentre(double t, double[] q) {
    return Optional.empty();
  }

  /** What to record of the shape and the inner state, if anything. */
  default Optional<Table> shape(double t, double[] q, double[] v) {
    return Optional.empty();
  }

  /**
   * Its own columns of results, after a step. The names and units must be the same on every call.
   */
  default List<Quantity> quantities(double t, double[] q, double[] v, FluidLoad fluid) {
    return List.of();
  }

  /** Its energies and powers. By default they are {@linkplain Energy#estimate estimated}. */
  default Energy energy(double t, double[] q, double[] v) {
    return Energy.estimate(this, t, q, v);
  }

  /** The surface as pictures show it. By default they show the markers. */
  default Optional<Mesh> mesh() {
    return Optional.empty();
  }

  /**
   * What the report draws. A model whose {@link #mesh} is a mid-surface adds its thickness here.
   */
  default Optional<Mesh> outerMesh() {
    return mesh();
  }

  /** What collides with other structures, with walls and with itself. By default nothing does. */
  default Optional<ContactShape> contactShape() {
    return Optional.empty();
  }

  /** Where its start and its end are at time zero, in m, if it is slender. Joints can name them. */
  default List<Vec3> ends() {
    return List.of();
  }

  /**
   * This structure with one more element for each of these points, where joints will hold it. Those
   * elements come last, in this order, and have no markers. By default a joint holds the nearest
   * element, which is exact for a rigid body and of first order for a flexible one.
   *
   * @param points on or near the structure at time zero, in m
   */
  default Optional<Structure> withJointsAt(List<Vec3> points) {
    return Optional.empty();
  }

  /** The scales from which Reynolds and Cauchy numbers are formed. */
  default Optional<Scales> scales() {
    return Optional.empty();
  }

  /** If it comes from a file, what was read there. {@code monami check} prints these lines. */
  default Optional<String> source() {
    return Optional.empty();
  }
}
