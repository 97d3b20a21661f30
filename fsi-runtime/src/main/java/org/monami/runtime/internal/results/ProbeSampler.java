package org.monami.runtime.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.internal.Spelling;
import org.monami.coupler.SurfaceLoad;
import org.monami.runtime.internal.output.FlowInterpolator;
import org.monami.runtime.internal.output.OutputWriter;
import org.monami.runtime.internal.output.RunContext;

/** The flow at the points of {@code output.probes}. */
public final class ProbeSampler implements OutputWriter {
  private static final String STATE = "probes/latest";

  /** In cells. So near a closed surface, the grid's pressure is mixed with that inside the body. */
  private static final double SMEARED = 2;

  private final RunContext run;
  private final List<String> names;
  private final List<Vec3> points;
  private final double[] values;

  public ProbeSampler(RunContext run) {
    this.run = run;
    names = List.copyOf(run.spec().output().probes().keySet());
    points = List.copyOf(run.spec().output().probes().values());
    values = new double[4 * points.size()];
  }

  @Override
  public void start() {
    step();
  }

  /** The pressure on a surface cannot be found before a step, so the checkpoint has the values. */
  @Override
  public void resume(Map<String, Long> marks) {}

  @Override
  public Map<String, double[]> state() {
    return points.isEmpty() ? Map.of() : Map.of(STATE, values);
  }

  @Override
  public void restore(Map<String, double[]> state) {
    System.arraycopy(state.getOrDefault(STATE, values), 0, values, 0, values.length);
  }

  /** Each rank gets all values. */
  @Override
  public void step() {
    if (points.isEmpty()) {
      return;
    }
    FlowInterpolator flow = new FlowInterpolator(run);
    for (int probe = 0; probe < points.size(); probe++) {
      flow.velocity(points.get(probe)).write(values, 4 * probe);
      values[4 * probe + 3] = pressure(flow, points.get(probe));
    }
    run.ranks().all().sum(values);
  }

  /** The velocity in m/s and the pressure in Pa, when last read. */
  public double[] values(String name) {
    int probe = names.indexOf(name);
    if (probe < 0) {
      throw new InputException("the case has no probe '" + name + "'" + Spelling.hint(name, names));
    }
    return values(probe);
  }

  double[] values(int probe) {
    return Arrays.copyOfRange(values, 4 * probe, 4 * probe + 4);
  }

  /**
   * This rank's part. Beside a body it lies on the line from the surface's pressure to the flow's.
   */
  private double pressure(FlowInterpolator flow, Vec3 point) {
    double reach = SMEARED * run.spec().flow().orElseThrow().domain().axis(0).spacing();
    SurfaceLoad wall = run.simulation().surfaceLoadBeside(point, reach).orElse(null);
    double onGrid = flow.pressure(point);
    if (wall == null || Double.isNaN(onGrid)) {
      return onGrid;
    }
    Vec3 clear = wall.position().plus(wall.normal().times(reach));
    boolean open =
        run.simulation().surfaceLoadBeside(clear, reach * 0.99).isEmpty()
            && !Double.isNaN(flow.pressure(clear));
    double share =
        open ? Math.clamp(point.minus(wall.position()).dot(wall.normal()) / reach, 0, 1) : 0;
    return (run.ranks().first() ? (1 - share) * wall.pressure() : 0)
        + (open ? share * flow.pressure(clear) : 0);
  }
}
