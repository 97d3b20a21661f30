package org.monami.coupler.internal.structure;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monami.api.Vec3;

/**
 * One structure in a run, and the one owner of its positions q and velocities v. Every rank has it,
 * but only one integrates it. Other classes read its arrays, and change them through its methods.
 */
public final class SimulatedStructure {
  public final StructureModel model;

  /** The rank that integrates it. */
  public final int owner;

  public final LoadMeter loads;
  public final QuantityMeter quantities;
  public final WorkMeter work = new WorkMeter();
  public final StructureReport report = new StructureReport();

  /** What its owner sends to all ranks after each sub-step, and after each step. */
  final double[][] afterSubStep;

  final double[][] afterStep;

  private final double[] q;
  private final double[] v;
  private final double[] target;
  private final @Nullable StructureLoads fluidLoads;
  private final ElementPoses poses;
  private final double[] twists;
  private final double[] positionRate;
  private double time;
  private boolean posed;

  SimulatedStructure(
      StructureModel model, int owner, @Nullable StructureLoads fluidLoads, boolean planar) {
    this.model = model;
    this.owner = owner;
    this.fluidLoads = fluidLoads;
    q = model.structure().initialPositions().clone();
    v = model.structure().initialVelocities().clone();
    target = new double[v.length];
    poses = model.initialPoses();
    loads = new LoadMeter(poses.elements());
    twists = new double[6 * poses.elements()];
    positionRate = new double[q.length];
    quantities = new QuantityMeter(this, planar);
    afterSubStep = new double[][] {q, v, target};
    afterStep =
        new double[][] {
          loads.mean, loads.ofVolume, report.values, report.status, work.counts, quantities.values
        };
  }

  public String name() {
    return model.name();
  }

  /** The time of its state, in s. */
  public double time() {
    return time;
  }

  public double[] positions() {
    return q;
  }

  public double[] velocities() {
    return v;
  }

  /** The velocities that the fluid is forced to after a sub-step: v, or very nearly. */
  public double[] targetVelocities() {
    return target;
  }

  /** Whether forces move it, as they do not a fixed or a driven body. */
  public boolean isMovable() {
    return v.length > 0;
  }

  /** Whether this rank integrates it. */
  public boolean isOwned() {
    return fluidLoads != null;
  }

  /** Only on the rank that {@linkplain #isOwned owns} it. */
  public StructureLoads fluidLoads() {
    return Objects.requireNonNull(fluidLoads);
  }

  /** The present poses. They are found on demand, since most ranks need few of them. */
  public ElementPoses poses() {
    if (!posed) {
      poses.update(time, q);
      poses.twists(v, twists);
      posed = true;
    }
    return poses;
  }

  /** The present velocity and angular velocity of each element. */
  public double[] twists() {
    poses();
    return twists;
  }

  /** Writes the positions that the present velocities lead to in {@code span} s from the time t. */
  public void extrapolate(double t, double span, double[] ahead) {
    model.structure().kinematics(t, q, v, positionRate);
    for (int i = 0; i < q.length; i++) {
      ahead[i] = q[i] + span * positionRate[i];
    }
    model.structure().normalize(ahead);
  }

  /** Takes its positions from those of its assembly, in which they begin at {@code first}. */
  void setPositions(double[] all, int first) {
    System.arraycopy(all, first, q, 0, q.length);
    posed = false;
  }

  /** The same for its velocities, and those that the fluid is forced to. */
  void setVelocities(double[] all, double[] allTargets, int first) {
    System.arraycopy(all, first, v, 0, v.length);
    System.arraycopy(allTargets, first, target, 0, target.length);
    posed = false;
  }

  /** The name of one of its entries in the simulation's state. */
  public String key(String entry) {
    return "structures/" + name() + "/" + entry;
  }

  /** Adds the live arrays that carry over from one step to the next. */
  void exposeState(Map<String, double[]> state) {
    state.put(key("positions"), q);
    state.put(key("velocities"), v);
    state.put(key("loads"), loads.mean);
    state.put(key("status"), report.status);
    state.put(key("work"), work.counts);
  }

  /** Notes that q and v are now those of the time t. */
  void movedTo(double t) {
    time = t;
    posed = false;
  }

  /** Reports its top speed, and its extent along an axis. */
  void measureExtent(int axis) {
    double top = 0;
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (int element = 0; element < poses().elements(); element++) {
      double radius = model.radii()[element];
      double spin = Vec3.read(twists, 6 * element + 3).norm();
      top = Math.max(top, Vec3.read(twists, 6 * element).norm() + spin * radius);
      lowest = Math.min(lowest, poses.origin(element).get(axis) - radius);
      highest = Math.max(highest, poses.origin(element).get(axis) + radius);
    }
    report.set(StructureReport.Entry.TOP_SPEED, top);
    report.set(StructureReport.Entry.LOWEST, lowest);
    report.set(StructureReport.Entry.HIGHEST, highest);
  }
}
