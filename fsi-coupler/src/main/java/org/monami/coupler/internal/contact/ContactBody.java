package org.monami.coupler.internal.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monami.coupler.internal.structure.Assembly;
import org.monami.coupler.internal.structure.Compliance;
import org.monami.coupler.internal.structure.ElementPoses;
import org.monami.coupler.internal.structure.WorkMeter;

/**
 * An assembly as contact moves it. An impulse on one of its colliders acts on all, through the
 * joints.
 */
final class ContactBody {
  final Assembly assembly;
  final List<Collider> colliders = new ArrayList<>();
  final PersistentForce load;

  // The state at the sub-step's start.
  final double[] startPositions;
  final double[] startVelocities;

  private final double[] startHistory;
  private long stepsAtStart;

  // The costly parts wait for the first contact, and only the rank that integrates it has them.
  private @Nullable ElementPoses poses;
  private @Nullable Compliance compliance;

  ContactBody(Assembly assembly) {
    this.assembly = assembly;
    startPositions = assembly.positions().clone();
    startVelocities = assembly.velocities().clone();
    startHistory = assembly.history.clone();
    load = new PersistentForce(startVelocities.length);
  }

  /** That of its first collider. */
  int index() {
    return colliders.getFirst().index;
  }

  /** Whether it yields to an impulse. */
  boolean movable() {
    return assembly.isMovable();
  }

  boolean isLoaded() {
    return load.acts() && !assembly.isRetired();
  }

  ElementPoses poses() {
    if (poses == null) {
      poses = assembly.model.initialPoses();
    }
    return poses;
  }

  Compliance compliance() {
    if (compliance == null) {
      compliance = assembly.solver().compliance();
    }
    return compliance;
  }

  /** Notes the present state as the start, at the time t, and applies the persistent force. */
  void begin(double t) {
    if (assembly.isOwned()) {
      assembly.solver().setContactForce(load.state);
    }
    stepsAtStart = steps();
    System.arraycopy(assembly.history, 0, startHistory, 0, startHistory.length);
    System.arraycopy(assembly.positions(), 0, startPositions, 0, startPositions.length);
    System.arraycopy(assembly.velocities(), 0, startVelocities, 0, startVelocities.length);
    for (int n = 0; n < colliders.size(); n++) {
      colliders.get(n).begin(t);
    }
  }

  /** The steps that this rank's integrator has taken since then. */
  long stepsSinceStart() {
    return steps() - stepsAtStart;
  }

  /** Takes the structures back to the start. */
  void rewind() {
    System.arraycopy(startHistory, 0, assembly.history, 0, startHistory.length);
    assembly.setPositions(startPositions);
    assembly.setVelocities(startVelocities, startVelocities);
  }

  /** Where all colliders' vertices end their paths. */
  double[] endPoints() {
    colliders.forEach(Collider::sweep);
    return colliders.stream()
        .flatMapToDouble(collider -> Arrays.stream(collider.end.points))
        .toArray();
  }

  private long steps() {
    return assembly.isOwned() ? assembly.solver().count(WorkMeter.Counter.STEPS) : 0;
  }
}
