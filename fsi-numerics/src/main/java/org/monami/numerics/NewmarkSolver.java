package org.monami.numerics;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.monami.api.ode.Linearization;
import org.monami.api.ode.OdeSystem;
import org.monami.api.ode.SecondOrderSystem;
import org.monami.numerics.internal.linear.Vectors;

/**
 * Solves the implicit equation of one step of a method of Newmark's family. The unknown is the
 * acceleration a at the step's end. The new state is linear in it:
 *
 * <pre>v = v* + c_v a,   q = q₀ + h g(v̄),   v̄ = v̄* + c_q a,   M a = F(t + h, q, v)</pre>
 *
 * v̄ is the mean velocity over the step, and g is taken at the step's middle. The iteration is that
 * of {@link StageSolver}.
 *
 * <p>The fluid's load jumps between sub-steps. The last step's a would lag behind it by half a
 * step, so a₀ is found anew. In a method that damps, M⁻¹ F would turn a tiny error in a stiff
 * mode's position into a large one in its velocity, in proportion to ε = c_q − c_v/2. So there the
 * stiff modes keep their a.
 */
public final class NewmarkSolver {
  private final SecondOrderSystem system;
  private final StageSolver solver;
  private final double[] startPosition;
  private final double[] startVelocity;
  private final double[] startAcceleration;
  private final double[] position;
  private final double[] rate;
  private final double[] mean;

  // The stage equation in the form M (w z + known) = F, for z = v − v₀.
  private final double[][] weight = new double[1][1];
  private final double[] time = new double[1];
  private final double[][] known;
  private final double[][] change;

  /** v̄ = meanAtStart + meanPerChange · z. */
  private final double[] meanAtStart;

  private double meanPerChange;
  private double start;
  private double step;

  // Whether there is a Jacobian at all, and whether the iteration has yet to ask for its first.
  private boolean linearized;
  private boolean fresh;
  private int jacobians;

  /** {@code tolerance} is that of Newton's iteration. */
  public NewmarkSolver(SecondOrderSystem system, double tolerance) {
    this.system = system;
    startPosition = new double[system.positions()];
    position = new double[startPosition.length];
    rate = new double[startPosition.length];
    startVelocity = new double[system.velocities()];
    startAcceleration = new double[startVelocity.length];
    mean = new double[startVelocity.length];
    meanAtStart = new double[mean.length];
    known = new double[1][mean.length];
    change = new double[1][mean.length];
    solver = new StageSolver(new EndOfStep(), 1, tolerance);
  }

  /** Sets the state y from which steps start, at the time t. */
  public void moveTo(double t, double[] y) {
    start = t;
    System.arraycopy(y, 0, startPosition, 0, startPosition.length);
    System.arraycopy(y, startPosition.length, startVelocity, 0, startVelocity.length);
    solver.moveTo(startVelocity);
  }

  /** Entry j of a₀, for use in an {@link Update}. */
  public double startAcceleration(int j) {
    return startAcceleration[j];
  }

  /**
   * Takes a step of size h.
   *
   * @param velocity v* − v₀ and c_v, which must be positive
   * @param meanVelocity v̄* − v₀ and c_q
   * @param acceleration begins with the last step's a, or zeros; success puts the new a there
   * @param next receives the new state
   * @return false if Newton's iteration failed; {@link #failure} says why
   */
  public boolean solve(
      double h, Update velocity, Update meanVelocity, double[] acceleration, double[] next) {
    step = h;
    time[0] = start + h;
    weight[0][0] = 1 / velocity.factor;
    meanPerChange = meanVelocity.factor / velocity.factor;
    int jacobiansBefore = jacobians;
    double smoothing = meanVelocity.factor - velocity.factor / 2;
    boolean filtered = smoothing > 1e-12 * h;
    // If the iteration has had to replace the Jacobian, then a₀ was filtered with a poor one.
    for (int pass = 0;
        pass == 0 || (pass == 1 && filtered && jacobians > jacobiansBefore);
        pass++) {
      if (filtered) {
        filterStartAcceleration(acceleration, smoothing);
      } else {
        system.acceleration(start, startPosition, startVelocity, startAcceleration);
      }
      if (!iterate(velocity, meanVelocity)) {
        return false;
      }
    }
    double[] v = new double[mean.length];
    for (int j = 0; j < v.length; j++) {
      v[j] = startVelocity[j] + change[0][j];
      acceleration[j] = weight[0][0] * change[0][j] + known[0][j];
    }
    System.arraycopy(positionFor(v), 0, next, 0, position.length);
    System.arraycopy(v, 0, next, position.length, v.length);
    return true;
  }

  private boolean iterate(Update velocity, Update meanVelocity) {
    for (int j = 0; j < mean.length; j++) {
      double given = velocity.known.applyAsDouble(j);
      known[0][j] = -given / velocity.factor;
      meanAtStart[j] =
          startVelocity[j] + meanVelocity.known.applyAsDouble(j) - meanPerChange * given;
      // The first guess keeps the velocity's mean, and so does not throw a stiff mode off.
      change[0][j] =
          meanPerChange > 0 ? (startVelocity[j] - meanAtStart[j]) / meanPerChange : given;
    }
    return solver.solve(weight, time, known, change);
  }

  /** a₀ = a + (M + ε C + ε h K)⁻¹ (F − M a), from the last step's a. */
  private void filterStartAcceleration(double[] last, double epsilon) {
    if (!linearized) {
      system.linearize(start, startPosition, startVelocity);
      linearized = true;
      fresh = true;
    }
    double[] defect = known[0];
    System.arraycopy(last, 0, startAcceleration, 0, defect.length);
    system.force(start, startPosition, startVelocity, defect);
    system.massTimes(start, startPosition, startAcceleration, mean);
    Vectors.add(defect, -1, mean, defect);
    if (system.solve(start, 1 / epsilon, step, defect)) {
      Vectors.add(startAcceleration, 1 / epsilon, defect, startAcceleration);
    }
  }

  /** Why the last solve failed. */
  public String failure() {
    return solver.failure();
  }

  /** Forgets the Jacobian. */
  public void reset() {
    solver.reset();
    linearized = false;
  }

  /**
   * A change that is linear in the new acceleration: known(j) + factor · aⱼ.
   *
   * @param known gives the part that does not depend on it, for each velocity j
   */
  public record Update(IntToDoubleFunction known, double factor) {}

  /** The positions at the step's end, if the velocities there are v. */
  private double[] positionFor(double[] v) {
    for (int j = 0; j < v.length; j++) {
      mean[j] = meanAtStart[j] + meanPerChange * (v[j] - startVelocity[j]);
    }
    double midway = time[0] - step / 2;
    system.kinematics(midway, startPosition, mean, rate);
    Vectors.add(startPosition, step / 2, rate, position);
    system.kinematics(midway, position, mean, rate);
    Vectors.add(startPosition, step, rate, position);
    return position;
  }

  /** The balance of forces at the step's end, as an equation in the velocities alone. */
  private final class EndOfStep implements OdeSystem, Linearization {
    @Override
    public int size() {
      return system.velocities();
    }

    @Override
    public void rate(double t, double[] v, double[] f) {
      system.force(t, positionFor(v), v, f);
    }

    /** Always follows {@link #rate} at the same velocities. */
    @Override
    public void massTimes(double[] v, double[] x, double[] product) {
      system.massTimes(time[0], position, x, product);
    }

    @Override
    public double magnitude(int j, double value) {
      return system.velocityMagnitude(j, value);
    }

    @Override
    public Optional<Linearization> linearization() {
      return Optional.of(this);
    }

    @Override
    public void update(double t, double[] v) {
      if (!fresh) {
        system.linearize(t, positionFor(v), v);
        jacobians++;
      }
      fresh = false;
    }

    @Override
    public boolean solve(double[][] weights, double[] times, double[][] stages) {
      return system.solve(times[0], weights[0][0], step * meanPerChange, stages[0]);
    }

    /** The system counts them. */
    @Override
    public long factorizations() {
      return 0;
    }
  }
}
