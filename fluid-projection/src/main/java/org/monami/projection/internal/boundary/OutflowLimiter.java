package org.monami.projection.internal.boundary;

import java.util.Arrays;
import java.util.List;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Field;
import org.monami.projection.internal.grid.Layout;

/**
 * Keeps the outflow sides from driving the flow. The convective condition sets their velocity, and
 * the pressure is whatever that takes. This is right for a wake, but in two cases the sides must
 * give way to the pressure instead. With p′ its excess over the mean on those sides:
 *
 * <ol>
 *   <li>A structure reaches a side, and may block part of it. Then p′ is set to zero.
 *   <li>Fluid enters somewhere, and the sides feed the departure u′ from the mean stream: ∮ (u′_n
 *       p′ + ½ u_n |u′|²) dA is negative. Then p′ is moved towards a pressure at which no face
 *       feeds it, just so far that the integral vanishes.
 * </ol>
 *
 * The new pressure accelerates the faces, and a second projection with open sides spreads that.
 */
public final class OutflowLimiter {
  /** A power below this share of ∮ |p′|^1.5 dA is round-off, as on a side where nothing flows. */
  private static final double ROUND_OFF = 1e-12;

  // The sums over all outflows: the flux along each axis, then the pressure, and two counts.
  private static final int PRESSURE = 3;
  private static final int ENTERING = 4;
  private static final int FORCED = 5;

  // The power that leaves with the pressure as it is and with the safe one, and ∮ |p′|^1.5 dA.
  private static final int ACTUAL = 0;
  private static final int SAFE = 1;
  private static final int SCALE = 2;

  private final Layout grid;
  private final Boundaries boundaries;
  private final VectorFormula acceleration;
  private final List<SideFaces> outflows;

  /** By axis, the area of the outflows that are normal to it. */
  private final double[] areas = new double[3];

  /** By side, the tangential ũ in the cells behind it, before the structures' forcing. */
  private final double[][] unforced;

  /** The mean stream in m/s: along each axis, the mean velocity on the outflows normal to it. */
  private final double[] stream = new double[3];

  /** The part of the acceleration that a hydrostatic pressure balances, in m/s². */
  private final double[] gravity = new double[3];

  private double meanPressure;
  private boolean forced;

  public OutflowLimiter(
      Layout grid, Boundaries boundaries, VectorFormula acceleration, Field like) {
    this.grid = grid;
    this.boundaries = boundaries;
    this.acceleration = acceleration;
    outflows = SideFaces.of(grid, Boundary.Outflow.class::isInstance, like);
    outflows.forEach(faces -> areas[faces.side.axis()] += faces.side.area());
    unforced = new double[outflows.size()][];
    Arrays.setAll(unforced, s -> new double[(grid.dimensions() - 1) * outflows.get(s).count]);
  }

  /** Remembers ũ next to the sides, before the structures act. */
  public void beforeForcing(Field[] velocity) {
    compare(velocity);
  }

  /** Finds from ũ whether a structure has acted there. */
  public void afterForcing(Field[] velocity) {
    forced = compare(velocity);
  }

  /**
   * Accelerates the faces for a sub-step, if the projected flow calls for it. On all ranks at once.
   *
   * @return whether it did, so that the velocity must be projected again
   */
  public boolean limit(Field[] velocity, Field pressure, double t, double length) {
    if (outflows.isEmpty()) {
      return false;
    }
    findGravity(t);
    double[] sums = new double[FORCED + 1];
    outflows.forEach(faces -> addFlow(faces, velocity, pressure, sums));
    sums[FORCED] = forced ? 1 : 0;
    grid.ranks().sum(sums);
    Arrays.setAll(stream, axis -> areas[axis] > 0 ? sums[axis] / areas[axis] : 0);
    meanPressure = sums[PRESSURE] / (areas[0] + areas[1] + areas[2]);
    // The share of p′ that is kept, and that of the safe pressure.
    double kept = sums[FORCED] > 0 ? 0 : 1;
    double share = sums[ENTERING] > 0 ? safeShare(velocity, pressure, kept) : 0;
    if (kept == 1 && share == 0) {
      return false;
    }
    for (SideFaces faces : outflows) {
      double[] values = boundaries.condition(faces.side.axis(), faces.side.index()).values();
      double weight = faces.side.outward() * 2 * length / faces.depth;
      for (int f = 0; f < faces.count; f++) {
        double excess = dynamicPressure(faces, pressure, f) - meanPressure;
        double target =
            (1 - share) * kept * excess + share * exchange(faces, velocity, f).safePressure();
        values[faces.slots[f]] += weight * (excess - target);
      }
    }
    return true;
  }

  private void addFlow(SideFaces faces, Field[] velocity, Field pressure, double[] sums) {
    for (int f = 0; f < faces.count; f++) {
      double out = faces.outflow(velocity, f);
      sums[faces.side.axis()] += faces.areas[f] * faces.side.outward() * out;
      sums[PRESSURE] += faces.areas[f] * dynamicPressure(faces, pressure, f);
      sums[ENTERING] += faces.passing(velocity, f) < 0 ? 1 : 0;
    }
  }

  /** How far the pressure {@code kept · p′} must move towards the safe one, from 0 to 1. */
  private double safeShare(Field[] velocity, Field pressure, double kept) {
    double[] powers = new double[SCALE + 1];
    for (SideFaces faces : outflows) {
      for (int f = 0; f < faces.count; f++) {
        double excess = dynamicPressure(faces, pressure, f) - meanPressure;
        FaceExchange exchange = exchange(faces, velocity, f);
        powers[ACTUAL] += faces.areas[f] * exchange.power(kept * excess);
        powers[SAFE] += faces.areas[f] * exchange.power(exchange.safePressure());
        powers[SCALE] += faces.areas[f] * Math.abs(excess) * Math.sqrt(Math.abs(excess));
      }
    }
    grid.ranks().sum(powers);
    double gain = -powers[ACTUAL];
    return gain > ROUND_OFF * powers[SCALE] ? gain / (gain + Math.max(powers[SAFE], 0)) : 0;
  }

  /** With the products that the central fluxes really carry, which on a smooth flow are squares. */
  private FaceExchange exchange(SideFaces faces, Field[] velocity, int f) {
    int axis = faces.side.axis();
    double mean = faces.side.outward() * stream[axis];
    double out = faces.outflow(velocity, f);
    double inside = faces.side.outward() * velocity[axis].data()[faces.face(f) - faces.outwards];
    double normal = ((out + inside) / 2 - faces.side.speed()) * (inside - mean) / 2;
    return new FaceExchange(
        faces.passing(velocity, f),
        out - mean,
        normal,
        faces.tangentialEnergy(velocity, f, stream));
  }

  /**
   * What the departure from the mean stream exchanges through one face.
   *
   * @param out u_n relative to the grid, in m/s
   * @param departure u′_n
   * @param normal ½ u_n u′_n
   * @param tangential ½ |u′_t|²
   */
  private record FaceExchange(double out, double departure, double normal, double tangential) {
    /** The power that leaves at this p′, for each area and density. */
    double power(double pressure) {
      return departure * (pressure + normal) + out * tangential;
    }

    /** The p′ that takes out whatever kinetic energy is carried in; zero where none is. */
    double safePressure() {
      double ofNormal = departure * normal < 0 ? normal : 0;
      double ofTangential =
          out < 0 && tangential > 0 ? out / Math.min(out, departure) * tangential : 0;
      return -ofNormal - ofTangential;
    }
  }

  /** The pressure behind face f, less the hydrostatic one. */
  private double dynamicPressure(SideFaces faces, Field pressure, int f) {
    double p = pressure.data()[faces.cells[f]];
    int normal = faces.side.axis();
    p -= hydrostatic(normal, faces.side.upper() ? grid.cells(normal) - 1 : 0);
    for (int t = 0; t < faces.tangents.length; t++) {
      p -= hydrostatic(faces.tangents[t], faces.index(t, f));
    }
    return p;
  }

  private double hydrostatic(int axis, int cell) {
    return gravity[axis] == 0
        ? 0
        : gravity[axis] * grid.domain().axis(axis).centre(grid.domain().from(axis) + cell);
  }

  /** An acceleration that varies in space is taken in the middle of the first outflow. */
  private void findGravity(double t) {
    Vec3 there =
        acceleration.at(outflows.getFirst().side.middle().plus(grid.motion().offsetAt(t)), t);
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      gravity[axis] =
          grid.periodic(axis) || !Double.isFinite(there.get(axis)) ? 0 : there.get(axis);
    }
  }

  /** Copies the tangential velocities to {@link #unforced}, and says whether that changed any. */
  private boolean compare(Field[] velocity) {
    boolean changed = false;
    for (int s = 0; s < unforced.length; s++) {
      SideFaces faces = outflows.get(s);
      for (int t = 0, at = 0; t < faces.tangents.length; t++) {
        double[] v = velocity[faces.tangents[t]].data();
        for (int f = 0; f < faces.count; f++, at++) {
          changed |= unforced[s][at] != v[faces.cells[f]];
          unforced[s][at] = v[faces.cells[f]];
        }
      }
    }
    return changed;
  }
}
