package org.monami.coupler.internal.structure;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import org.monami.api.SimulationException;
import org.monami.api.structure.Structure;
import org.monami.numerics.internal.linear.ColumnGroups;
import org.monami.numerics.internal.linear.SparseLu;
import org.monami.numerics.internal.linear.SparseMatrix;

/**
 * How a structure yields to an impulse p that is spread evenly over a sub-step of length d. With
 * its damping C, its stiffness K and the fluid layer's inertia A,
 *
 * <pre>H = M + A + (d/2) C + (d²/2) K,   travel = (d/2) H⁻¹ p,   Δv = H⁻¹ (M + A) H⁻¹ p</pre>
 *
 * This is exact for a free mass, and for a motion so stiff that it follows the load at once.
 *
 * <p>K has negative modes where only the contact keeps a structure from buckling, as in a coil. If
 * they outweigh the inertia, an impulse moves its point backwards and the contact has no solution.
 * C and K are then scaled down until H − (M + A)/2 is positive definite. That keeps momentum.
 */
public final class Compliance {
  /**
   * The integrator's Jacobians only steer an iteration, but the round-off of these would enter the
   * result. So the differences are central, over this rather large share of a significant travel.
   */
  private static final double TRAVEL_STEP = 1e-4;

  /** The same along the present motion, as a share of the sub-step. */
  private static final double TIME_STEP = 1e-2;

  /**
   * Added to the diagonal, relative to its inertia, so that motions that nothing resists stay
   * finite.
   */
  private static final double REGULARISATION = 1e-13;

  /** How often C and K may be halved. More cannot help a mode that has no inertia. */
  private static final int MOST_HALVINGS = 12;

  private final Structure structure;
  private final Inertia inertia;
  private final double[] significantTravel;
  private final int[][] rowsOfColumn;
  private final List<int[]> groups;

  /** H, or for a moment the symmetric part of its margin. */
  private final SparseMatrix matrix;

  private final SparseLu factors;

  // By the slots of that matrix: H, and the symmetric part of H − (M + A)/2.
  private final double[] whole;
  private final double[] margin;

  private final double[] origin;
  private final double[] drift;
  private final double[] moved;
  private final double[] probe;
  private final double[] column;
  private final double[] force;
  private double time;
  private double length;

  /** The share of C and K that is in H. */
  private double share;

  Compliance(Structure structure, Inertia inertia, StateScaling scaling, int[][] graph) {
    this.structure = structure;
    this.inertia = inertia;

    significantTravel = scaling.travel;
    rowsOfColumn = new int[graph.length][];
    SparseMatrix.Pattern pattern = new SparseMatrix.Pattern(graph.length, graph.length);
    for (int j = 0; j < graph.length; j++) {
      rowsOfColumn[j] = Ints.concat(graph[j], new int[] {j});
      for (int i : rowsOfColumn[j]) {
        pattern.add(i, j);
      }
    }
    groups = ColumnGroups.of(List.of(rowsOfColumn), graph.length);
    matrix = new SparseMatrix(pattern);
    factors = new SparseLu(matrix);
    whole = new double[matrix.values.length];
    margin = new double[whole.length];
    origin = new double[scaling.position.length];
    drift = new double[origin.length];
    moved = new double[origin.length];
    probe = new double[significantTravel.length];
    column = new double[probe.length];
    force = new double[probe.length];
  }

  /** Takes H at the positions q, for a sub-step of this length that ends at the time t. */
  public void linearize(double t, double[] q, double subStepLength) {
    time = t;
    length = subStepLength;
    System.arraycopy(q, 0, origin, 0, q.length);
    inertia.moveTo(q);
    Arrays.fill(probe, 0);
    structure.kinematics(t, origin, probe, drift);
    boolean definite = assemble(1);
    for (int n = 0; n < MOST_HALVINGS && !definite; n++) {
      definite = assemble(share / 2);
    }
    if (!definite) {
      assemble(1);
    }
    System.arraycopy(whole, 0, matrix.values, 0, whole.length);
    if (!factors.factorize()) {
      throw new SimulationException("a structure's response to a contact is not finite");
    }
  }

  /** Replaces an impulse p by H⁻¹ p. */
  public void solve(double[] impulse) {
    factors.solve(impulse);
  }

  /** Replaces H⁻¹ p by the change of velocity that is left of it at the sub-step's end. */
  public void keepInertialPart(double[] response) {
    Arrays.fill(column, 0);
    inertia.multiplyAdd(1, response, 0, column, 0);
    factors.solve(column);
    System.arraycopy(column, 0, response, 0, column.length);
  }

  /**
   * The part of the velocities v that strains the structure faster than the sub-step can follow: (1
   * − H⁻¹ (M + A)) H⁻¹ (d²/2) K v. That is all of a mode with ωd ≫ 1, and (ωd)⁴/4 of a slow one. It
   * holds no momentum, and nothing of a motion that merely follows a driven end.
   */
  public double[] vibration(double[] v) {
    Arrays.fill(probe, 0);
    double[] rate = new double[origin.length];
    structure.kinematics(time, origin, v, rate);
    double[] fast = new double[v.length];
    for (int side = -1; side <= 1; side += 2) {
      for (int i = 0; i < moved.length; i++) {
        moved[i] = origin[i] + side * TIME_STEP * length * rate[i];
      }
      Arrays.fill(force, 0);
      structure.forces(time, moved, probe, force);
      for (int j = 0; j < fast.length; j++) {
        fast[j] -= side * share * force[j] * length / (4 * TIME_STEP);
      }
    }
    solve(fast);
    double[] slow = fast.clone();
    keepInertialPart(slow);
    Arrays.setAll(fast, j -> fast[j] - slow[j]);
    return fast;
  }

  /** Overwrites q with the positions that H was taken at, after {@code span} s at a velocity. */
  public void travel(double span, double[] velocity, double[] q) {
    structure.kinematics(time, origin, velocity, q);
    for (int i = 0; i < q.length; i++) {
      q[i] = origin[i] + span * (q[i] - drift[i]);
    }
  }

  /** Builds H with this share of C and K, and says whether its margin is positive definite. */
  private boolean assemble(double newShare) {
    share = newShare;
    Arrays.fill(margin, 0);
    groups.forEach(this::addColumns);
    System.arraycopy(margin, 0, matrix.values, 0, margin.length);
    return factors.isPositiveDefinite();
  }

  /** The columns share no row, so one difference gives them all. */
  private void addColumns(int[] group) {
    Arrays.fill(probe, 0);
    for (int j : group) {
      probe[j] = TRAVEL_STEP * significantTravel[j] / length;
    }
    Arrays.fill(column, 0);
    for (int side = 0; side < 2; side++) {
      travel(length, probe, moved);
      Arrays.fill(force, 0);
      structure.forces(time, moved, probe, force);
      for (int i = 0; i < probe.length; i++) {
        column[i] += (side - 0.5) * share * force[i] * length / 2;
        probe[i] = -probe[i];
      }
    }
    inertia.multiplyAdd(1, probe, 0, column, 0);
    Arrays.fill(force, 0);
    inertia.multiplyAdd(1, probe, 0, force, 0);
    for (int j : group) {
      for (int i : rowsOfColumn[j]) {
        int slot = matrix.slot(i, j);
        double regularisation =
            i == j ? REGULARISATION * inertia.diagonal(j) + Float.MIN_NORMAL : 0;
        whole[slot] = column[i] / probe[j] + regularisation;
        double half = ((column[i] - force[i] / 2) / probe[j] + regularisation) / 2;
        margin[slot] += half;
        margin[matrix.slot(j, i)] += half;
      }
    }
  }
}
