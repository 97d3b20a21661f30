package org.monami.runtime.internal.output;

import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.FluidSolver;
import org.monami.coupler.Simulation;

/**
 * The flow at points of the laboratory, interpolated linearly in each direction. Each rank reads
 * the points in its own cells and gives zero for the others, so the sum over the ranks is the
 * value.
 */
public final class FlowInterpolator {
  private final Simulation simulation;
  private final FluidSolver fluid;
  private final double density;

  /** Of a run that has a fluid. */
  public FlowInterpolator(RunContext run) {
    simulation = run.simulation();
    fluid = simulation.fluid().orElseThrow();
    density = run.spec().flow().orElseThrow().density();
  }

  /** This rank's part, in m/s; NaN outside the domain. */
  public Vec3 velocity(Vec3 point) {
    Vec3 place = onGrid(point);
    boolean planar = fluid.domain().dimensions() == 2 && !Double.isNaN(place.norm());
    return new Vec3(
        part(fluid.velocity(0), place),
        part(fluid.velocity(1), place),
        planar ? 0 : part(fluid.velocity(fluid.domain().dimensions() - 1), place));
  }

  /** The same in Pa. */
  public double pressure(Vec3 point) {
    return density * part(fluid.pressure(), onGrid(point));
  }

  private static double part(Field field, Vec3 place) {
    if (Double.isNaN(place.norm())) {
      return Double.NaN;
    }
    return isHere(field.domain(), place) ? sample(field, place) : 0;
  }

  /** Where a point of the laboratory lies on a grid that may have travelled; NaN if outside. */
  public Vec3 onGrid(Vec3 point) {
    Domain domain = fluid.domain();

    double[] place = new double[3];
    point.minus(simulation.gridOffset()).write(place, 0);
    for (int a = 0; a < domain.dimensions(); a++) {
      Axis axis = domain.axis(a);
      double share = (place[a] - axis.origin()) / axis.length();
      if (Math.abs(share - 0.5) > 0.5 + 1e-12) {
        place[a] = axis.periodic() ? place[a] - Math.floor(share) * axis.length() : Double.NaN;
      }
    }
    return Vec3.read(place, 0);
  }

  /** Whether the point's cell is this rank's, whose halo then has all the neighbours. */
  private static boolean isHere(Domain domain, Vec3 point) {
    int axis = domain.layerAxis();
    int layer = domain.axis(axis).cellAt(point.get(axis));
    return layer >= domain.from(axis) && layer < domain.to(axis);
  }

  private static double sample(Field field, Vec3 point) {
    return along(field.domain().dimensions() - 1, field, point, field.index(0, 0, 0));
  }

  private static double along(int axis, Field field, Vec3 point, int index) {
    if (axis < 0) {
      return field.data()[index];
    }
    int cell = field.domain().axis(axis).cellAt(point.get(axis));
    int below =
        axis != field.faceAxis() && point.get(axis) < field.coordinate(axis, cell)
            ? cell - 1
            : cell;
    double start = field.coordinate(axis, below);
    double share = (point.get(axis) - start) / (field.coordinate(axis, below + 1) - start);
    int at = index + below * field.stride(axis);
    double lower = along(axis - 1, field, point, at);
    return lower + share * (along(axis - 1, field, point, at + field.stride(axis)) - lower);
  }
}
