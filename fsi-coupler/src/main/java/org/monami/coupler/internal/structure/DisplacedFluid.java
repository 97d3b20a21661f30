package org.monami.coupler.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.fluid.SubStep;
import org.monami.numerics.internal.linear.SparseLu;
import org.monami.numerics.internal.linear.SparseMatrix;

/**
 * The fictitious fluid in the volume of a structure's thin elements. Their markers drag it along,
 * so the force ρ V dU/dt is owed back to them: it is the push of the flow's pressure gradient.
 *
 * <p>That force is a negative mass, which would make a structure unstable if it lagged. So the mass
 * is taken out of the equation's inertia: first of the layer's, and then of the structure's own.
 */
public final class DisplacedFluid {
  /** The most that is taken of the layer: half the share at which a massless rod goes unstable. */
  private static final double OF_LAYER = 0.15;

  /** The same for the structure's own mass, which so stays positive. */
  private static final double OF_STRUCTURE = 0.99;

  /** ρ V of each element, in kg; empty if none is accounted for. */
  private final double[] masses;

  private final double[] fromLayer;
  private final double[] fromStructure;

  /** Each is an element and two of its entries of J that translate it. */
  private final List<int[]> pairs = new ArrayList<>();

  /** The impulse on each element that is owed from the start; six numbers each. */
  private final double[] owed;

  private int[] slots = new int[0];

  /** The share of ρ V that the structure's own mass can give up. */
  private double removableShare;

  DisplacedFluid(double[] masses, ElementPoses poses) {
    this.masses = masses;
    owed = new double[6 * masses.length];
    fromLayer = new double[poses.elements()];
    fromStructure = new double[poses.elements()];
    int[][] entries = poses.entriesByElement();
    for (int e = 0; e < masses.length; e++) {
      for (int a : entries[e]) {
        for (int b : entries[e]) {
          if (masses[e] > 0 && poses.target[a] == 6 * e && poses.target[b] == 6 * e) {
            pairs.add(new int[] {e, a, b});
          }
        }
      }
    }
  }

  /** Whether there is any. */
  public boolean exists() {
    return masses.length > 0;
  }

  /** The part of an element's ρ V that is accounted for in this sub-step, in kg. */
  public double accounted(int element) {
    return fromLayer[element] + fromStructure[element];
  }

  /** Decides what to take from where, in a sub-step with this layer, which may be no inertia. */
  public void divide(MarkerFluidMoments layer, boolean inertial) {
    for (int e = 0; e < masses.length; e++) {
      fromLayer[e] = inertial ? Math.min(masses[e], OF_LAYER * layer.mass(e)) : 0;
      fromStructure[e] = Math.min(masses[e] - fromLayer[e], removableShare * masses[e]);
    }
  }

  /**
   * Takes the fluid at the markers at time zero. The inertia counts dU/dt from the structure's
   * first velocity, so the momentum that brings the displaced fluid up to that is owed as well.
   */
  public void start(MarkerFluidMoments layer, double[] twists) {
    divide(layer, true);
    double[] deficits = twists.clone();
    layer.replaceByDeficit(deficits);
    double mass = IntStream.range(0, masses.length).mapToDouble(this::accounted).sum();
    double share = layer.totalMass() > 0 ? mass / layer.totalMass() : 0;
    Arrays.setAll(owed, i -> i % 6 < 3 ? share * deficits[i] : 0);
  }

  /** Adds that to the wrenches, if this sub-step is the first. */
  public void addOwed(SubStep subStep, double[] wrenches) {
    for (int i = 0; i < owed.length && subStep.start() == 0; i++) {
      wrenches[i] += owed[i] / subStep.length();
    }
  }

  /** Adds factor · the momentum that it gains between two sets of twists to the wrenches. */
  public void addGain(double factor, double[] before, double[] after, double[] wrenches) {
    for (int e = 0; e < masses.length; e++) {
      Vec3 change = Vec3.read(after, 6 * e).minus(Vec3.read(before, 6 * e));
      change.times(factor * accounted(e)).addTo(wrenches, 6 * e);
    }
  }

  /** The share of an element's layer that stays in the inertia. */
  double shareOfLayerLeft(int element, MarkerFluidMoments layer) {
    return fromLayer[element] > 0 ? 1 - fromLayer[element] / layer.mass(element) : 1;
  }

  /** Makes room in the structure's mass matrix for Jᵀ ρ V J. */
  void extend(SparseMatrix.Pattern pattern, ElementPoses poses) {
    pairs.forEach(pair -> pattern.add(poses.velocity[pair[1]], poses.velocity[pair[2]]));
  }

  /** Finds how much can be taken from this mass matrix if it is to stay positive definite. */
  void limitBy(SparseMatrix own, ElementPoses poses) {
    slots =
        pairs.stream()
            .mapToInt(pair -> own.slot(poses.velocity[pair[1]], poses.velocity[pair[2]]))
            .toArray();
    double[] whole = new double[own.values.length];
    assemble(masses, poses, whole);
    double[] spare = new double[own.rows()];
    double[] wanted = new double[own.rows()];
    for (int slot = 0; slot < whole.length; slot++) {
      int row = own.row(slot);
      if (row < own.rows()) {
        spare[row] += row == own.column(slot) ? own.values[slot] : -Math.abs(own.values[slot]);
        wanted[row] += Math.abs(whole[slot]);
      }
    }
    removableShare = 1;
    for (int row = 0; row < spare.length; row++) {
      if (wanted[row] > 0) {
        removableShare = Math.clamp(OF_STRUCTURE * spare[row] / wanted[row], 0, removableShare);
      }
    }
    // Diagonal dominance suits lumped masses, but a consistent matrix has none to spare.
    if (removableShare < 1
        && own.entries()
            .anyMatch(slot -> own.row(slot) != own.column(slot) && own.values[slot] != 0)) {
      removableShare = Math.max(removableShare, largestDefiniteShare(own, whole));
    }
  }

  /**
   * The largest s up to one for which the matrix less s · whole is safely definite, by bisection.
   */
  private static double largestDefiniteShare(SparseMatrix own, double[] whole) {
    double[] given = own.values.clone();
    SparseLu factors = new SparseLu(own);
    double share = 0;
    for (double step = 1; step > 1 - OF_STRUCTURE && share < 1; step /= 2) {
      double tried = share + step;
      Arrays.setAll(own.values, slot -> OF_STRUCTURE * given[slot] - tried * whole[slot]);
      share = factors.isPositiveDefinite() ? tried : share;
    }
    System.arraycopy(given, 0, own.values, 0, given.length);
    return share;
  }

  /** Writes what is taken from the structure's mass matrix, slot by slot. */
  void takenFromStructure(ElementPoses poses, double[] values) {
    assemble(fromStructure, poses, values);
  }

  /** Jᵀ m J, for these masses of the elements. */
  private void assemble(double[] elementMasses, ElementPoses poses, double[] values) {
    Arrays.fill(values, 0);
    for (int n = 0; n < slots.length; n++) {
      int[] pair = pairs.get(n);
      if (elementMasses[pair[0]] > 0) {
        Vec3 one = Vec3.read(poses.direction, 3 * pair[1]);
        values[slots[n]] +=
            elementMasses[pair[0]] * one.dot(Vec3.read(poses.direction, 3 * pair[2]));
      }
    }
  }
}
