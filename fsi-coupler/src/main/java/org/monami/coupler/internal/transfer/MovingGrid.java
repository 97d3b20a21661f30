package org.monami.coupler.internal.transfer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.monami.api.Vec3;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.fluid.GridMotion;
import org.monami.coupler.internal.structure.SimulatedStructure;

/**
 * Where the grid is in the laboratory. It is at rest, unless it follows a structure. Then it has a
 * constant velocity within each step: that of the structure's centre, plus what closes the lag.
 *
 * <p>Fluid and structures both keep the laboratory's velocities. So no fictitious force arises,
 * which a light structure could feed back into the grid's motion.
 */
public final class MovingGrid {
  /**
   * A lag fades over this many steps. Fewer would raise the Courant number after a sudden start.
   */
  private static final double STEPS_TO_CATCH_UP = 4;

  /** The motion's time, offset and velocity, as checkpoints store them. */
  private final double[] stored = new double[7];

  private final Set<Integer> axes;
  private final @Nullable SimulatedStructure followed;
  private final Vec3 initialCentre;
  private GridMotion motion = GridMotion.AT_REST;

  /** The structures are in their initial state. */
  public MovingGrid(Optional<Following> following, List<SimulatedStructure> structures) {
    axes = following.map(Following::axes).orElse(Set.of());
    followed =
        following
            .flatMap(
                f -> structures.stream().filter(s -> s.name().equals(f.structure())).findFirst())
            .orElse(null);
    initialCentre = followed == null ? Vec3.ZERO : mean(followed, followed.poses()::origin);
  }

  /** Those along which it travels. */
  public Set<Integer> axes() {
    return axes;
  }

  /** In m. */
  public Vec3 offsetAt(double t) {
    return motion.offsetAt(t);
  }

  /** In the present step, in m/s. */
  double speed() {
    return motion.velocity().norm();
  }

  /** Sets the motion for a step that starts at the time t. Every rank finds the same one. */
  public void steer(double t, double step, FluidSolver fluid) {
    if (followed == null) {
      return;
    }
    double[] twists = followed.twists();
    Vec3 offset = offsetAt(t);
    Vec3 lag = mean(followed, followed.poses()::origin).minus(initialCentre).minus(offset);
    Vec3 wanted =
        mean(followed, element -> Vec3.read(twists, 6 * element))
            .plus(lag.times(1 / (STEPS_TO_CATCH_UP * step)));
    stored[0] = t;
    offset.write(stored, 1);
    axes.forEach(axis -> stored[4 + axis] = wanted.get(axis));
    restored(fluid);
  }

  /** Adds the live array that carries over from one step to the next, if the grid travels. */
  public void exposeState(Map<String, double[]> state) {
    if (followed != null) {
      state.put("grid-motion", stored);
    }
  }

  /** Takes the motion from that array, and tells the fluid. */
  public void restored(FluidSolver fluid) {
    if (followed != null) {
      motion = new GridMotion(stored[0], Vec3.read(stored, 1), Vec3.read(stored, 4));
      fluid.moveGrid(motion);
    }
  }

  private static Vec3 mean(SimulatedStructure structure, IntFunction<Vec3> ofElement) {
    int elements = structure.poses().elements();
    return IntStream.range(0, elements)
        .mapToObj(ofElement)
        .reduce(Vec3.ZERO, Vec3::plus)
        .times(1.0 / elements);
  }
}
