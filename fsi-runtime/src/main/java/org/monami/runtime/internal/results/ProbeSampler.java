package org.monami.runtime.internal.results;

import java.util.Arrays;
import java.util.List;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.FluidSolver;
import org.monami.runtime.internal.output.RunContext;

/** The flow at the points of {@code output.probes}, interpolated linearly in each direction. */
final class ProbeSampler {
  private final RunContext run;
  private final List<Vec3> points;
  private final double[] values;

  ProbeSampler(RunContext run) {
    this.run = run;
    points = List.copyOf(run.spec().output().probes().values());
    values = new double[4 * points.size()];
  }

  /** All ranks call this together. Each reads the probes in its own cells, and gets all. */
  void read() {
    if (points.isEmpty()) {
      return;
    }
    FluidSolver fluid = run.simulation().fluid().orElseThrow();
    double density = run.spec().flow().orElseThrow().density();
    Arrays.fill(values, 0);
    for (int probe = 0; probe < points.size(); probe++) {
      Vec3 point = onGrid(points.get(probe), fluid.domain());
      if (Double.isNaN(point.norm())) {
        Arrays.fill(values, 4 * probe, 4 * probe + 4, Double.NaN);
        continue;
      }
      boolean here = isHere(fluid.domain(), point);
      for (int axis = 0; axis < fluid.domain().dimensions(); axis++) {
        values[4 * probe + axis] = here ? sample(fluid.velocity(axis), point) : 0;
      }
      values[4 * probe + 3] = here ? density * sample(fluid.pressure(), point) : 0;
    }
    run.ranks().all().sum(values);
  }

  /** The velocity in m/s and the pressure in Pa, when last read. */
  double[] values(int probe) {
    return Arrays.copyOfRange(values, 4 * probe, 4 * probe + 4);
  }

  /** Where a point of the laboratory lies on a grid that may have travelled; NaN if outside. */
  private Vec3 onGrid(Vec3 point, Domain domain) {

    double[] place = new double[3];
    point.minus(run.simulation().gridOffset()).write(place, 0);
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
