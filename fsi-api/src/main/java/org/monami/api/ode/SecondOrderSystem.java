package org.monami.api.ode;

/**
 * The equation of motion of a structure, with positions q and velocities v:
 *
 * <pre>q̇ = g(t, q, v),   M(t, q) v̇ = F(t, q, v)</pre>
 *
 * g is linear in v. It is v itself unless q holds quaternions or the like, and then q is longer
 * than v. The state y of an {@link Integrator} holds q and then v.
 */
public interface SecondOrderSystem {
  /** The length of q. */
  int positions();

  /** The length of v. */
  int velocities();

  /** Overwrites {@code rate} with g(t, q, v). */
  void kinematics(double t, double[] q, double[] v, double[] rate);

  /** Overwrites {@code force} with F(t, q, v). */
  void force(double t, double[] q, double[] v, double[] force);

  /** Overwrites {@code product}, which is not {@code x}, with M(t, q) x. */
  void massTimes(double t, double[] q, double[] x, double[] product);

  /** Overwrites {@code acceleration} with M⁻¹ F. */
  void acceleration(double t, double[] q, double[] v, double[] acceleration);

  /** As {@link OdeSystem#magnitude}, for the velocity {@code j}. */
  double velocityMagnitude(int j, double value);

  /**
   * Evaluates the damping matrix C = −∂F/∂v and the stiffness matrix K = −(∂F/∂q)(∂g/∂v) at this
   * state. Call it before any solve.
   */
  void linearize(double t, double[] q, double[] v);

  /**
   * Replaces r by the x of (a M + C + b K) x = r, at the time t. The last few factorisations are
   * kept.
   *
   * @return false if the matrix is singular
   */
  boolean solve(double t, double a, double b, double[] r);
}
