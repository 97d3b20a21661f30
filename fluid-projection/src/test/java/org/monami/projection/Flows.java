package org.monami.projection;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.monami.api.Configured;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.Workers;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FlowSummary;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.fluid.SubStep;
import org.monami.api.parameter.Arguments;
import org.monami.projection.internal.ProjectionPlugin;

/** Set-ups and small tools that the tests share. */
public final class Flows {
  public static final ProjectionPlugin PLUGIN = new ProjectionPlugin();
  public static final Formula ZERO = Formula.constant(0);

  /** A smooth field with no symmetry, which is not free of divergence. */
  public static final VectorFormula UNRULY =
      new VectorFormula(
          (x, y, z, t, s) -> Math.sin(5 * x + 3 * y + z),
          (x, y, z, t, s) -> Math.cos(7 * x * y + z),
          (x, y, z, t, s) -> x * z - y);

  private Flows() {}

  public static Arguments diffusion(String word) {
    return Configured.of(PLUGIN, Map.of("diffusion", word)).arguments();
  }

  public static FluidSolver solver(Flow flow, String diffusion) {
    return PLUGIN.create(flow, diffusion(diffusion), Workers.SERIAL);
  }

  /** A solver with these of its own keys. */
  public static FluidSolver solver(Flow flow, Map<String, ?> keys) {
    return PLUGIN.create(flow, Configured.of(PLUGIN, keys).arguments(), Workers.SERIAL);
  }

  /** The same flow on another domain. */
  public static Flow on(Domain domain, Flow flow) {
    return new Flow(
        domain, flow.density(), flow.viscosity(), flow.initialVelocity(), flow.acceleration());
  }

  /** The same flow with its cells clustered along some axes. */
  public static Flow stretched(Flow flow, int... along) {
    Axis[] axes = new Axis[flow.domain().dimensions()];
    Arrays.setAll(axes, flow.domain()::axis);
    for (int axis : along) {
      axes[axis] = axes[axis].clustered(1.3);
    }
    return on(domain(axes), flow);
  }

  /** Takes the steps {@code [from, to)}. */
  public static FluidSolver advance(FluidSolver solver, int from, int to, double step) {
    double[] fractions = solver.subSteps();
    for (int n = from; n < to; n++) {
      double t = n * step;
      for (int r = 0; r < fractions.length; r++) {
        SubStep subStep = new SubStep(r, t, fractions[r] * step, step);
        solver.predict(subStep);
        solver.correct(subStep);
        t = subStep.end();
      }
    }
    return solver;
  }

  /** Gives {@code target} the state of {@code source}, as reading a checkpoint does. */
  public static void copyState(FluidSolver source, FluidSolver target) {
    source
        .state()
        .forEach((name, field) -> {
          double[] data = target.state().get(name).data();
          System.arraycopy(field.data(), 0, data, 0, data.length);
        });
  }

  /** The flow at time {@code end}, reached in so many steps. */
  public static FluidSolver run(Flow flow, String diffusion, double end, int steps) {
    return advance(solver(flow, diffusion), 0, steps, end / steps);
  }

  public static Boundary inflow(double u, double v, double w) {
    return new Boundary.Inflow(VectorFormula.constant(new Vec3(u, v, w)));
  }

  public static Domain domain(Axis... axes) {
    return axes.length == 2
        ? Domain.planar(axes[0], axes[1], 1)
        : Domain.of(axes[0], axes[1], axes[2]);
  }

  /**
   * The pairs of sides that {@link #mixed} can put on an axis. From 5 on they have pressure sides.
   */
  public static List<List<Boundary>> pairs(int axis) {
    Formula sliding = (x, y, z, t, s) -> Math.sin(x + 2 * y + z + 9 * t);
    Boundary belt =
        new Boundary.Wall(
            new VectorFormula(
                axis == 0 ? ZERO : sliding,
                axis == 1 ? ZERO : sliding,
                axis == 2 ? ZERO : sliding));
    Formula gust = (x, y, z, t, s) -> 1 + 0.3 * Math.sin(x - y + z + 7 * t);
    Boundary tide = new Boundary.Pressure(gust);
    return List.of(
        List.of(Boundary.PERIODIC, Boundary.PERIODIC),
        List.of(Boundary.NO_SLIP, belt),
        List.of(new Boundary.Inflow(new VectorFormula(gust, gust, gust)), Boundary.OUTFLOW),
        List.of(Boundary.OUTFLOW, Boundary.SLIP),
        List.of(Boundary.SLIP, Boundary.NO_SLIP),
        List.of(tide, new Boundary.Pressure(ZERO)),
        List.of(belt, tide),
        List.of(tide, new Boundary.Inflow(new VectorFormula(gust, gust, gust))));
  }

  /** Every mix of sides that has pressure sides, on so many cells. */
  public static List<Flow> mixedWithPressure(int... cells) {
    int[] kinds = {0, 1, 5, 6, 7};
    return IntStream.range(0, cells.length == 2 ? 25 : 125)
        .mapToObj(mix -> new int[] {kinds[mix % 5], kinds[mix / 5 % 5], kinds[mix / 25]})
        .filter(mix -> Arrays.stream(mix).anyMatch(kind -> kind >= 5))
        .map(mix -> mixed(cells, mix))
        .toList();
  }

  /** An {@link #UNRULY} flow in a box whose axis a has the sides {@code pairs(a).get(kinds[a])}. */
  public static Flow mixed(int[] cells, int... kinds) {
    Axis[] axes = new Axis[cells.length];
    for (int a = 0; a < axes.length; a++) {
      List<Boundary> pair = pairs(a).get(kinds[a]);
      axes[a] = Axis.of(1 + 0.3 * a, cells[a]).from(-0.2).between(pair.get(0), pair.get(1));
    }
    return Flow.of(domain(axes), 1, 0.01).withInitialVelocity(UNRULY);
  }

  /** The summary as the interface defines it, cell by cell, and not as the solver overrides it. */
  public static FlowSummary defaultSummary(FluidSolver solver) {
    InvocationHandler handler =
        (proxy, method, arguments) ->
            method.getName().equals("summary")
                ? InvocationHandler.invokeDefault(proxy, method)
                : method.invoke(solver, arguments);
    Class<?>[] type = {FluidSolver.class};
    return ((FluidSolver) Proxy.newProxyInstance(type[0].getClassLoader(), type, handler))
        .summary();
  }

  /** A field of random numbers, halos included. */
  public static Field noise(Domain domain, int faceAxis, Random random) {
    Field field = new Field(domain, faceAxis);
    for (int i = 0; i < field.data().length; i++) {
      field.data()[i] = random.nextGaussian();
    }
    return field;
  }

  /** The largest difference between a field and what it should be at each place. */
  public static double error(Field field, ToDoubleFunction<Vec3> exact) {
    double[] largest = {0};
    field.forEachCell((i, j, k) -> {
      double error = field.get(i, j, k) - exact.applyAsDouble(field.position(i, j, k));
      largest[0] = Math.max(largest[0], Math.abs(error));
    });
    return largest[0];
  }

  /** The largest difference between the velocity and {@code exact} at time t. */
  public static double error(FluidSolver solver, VectorFormula exact, double t) {
    double largest = 0;
    for (int a = 0; a < solver.domain().dimensions(); a++) {
      int axis = a;
      largest = Math.max(largest, error(solver.velocity(a), at -> exact.at(at, t).get(axis)));
    }
    return largest;
  }

  /** The largest difference between two velocities on the same grid. */
  public static double difference(FluidSolver one, FluidSolver other) {
    double[] largest = {0};
    for (int axis = 0; axis < one.domain().dimensions(); axis++) {
      Field a = one.velocity(axis);
      Field b = other.velocity(axis);
      a.forEachCell((i, j, k) ->
          largest[0] = Math.max(largest[0], Math.abs(a.get(i, j, k) - b.get(i, j, k))));
    }
    return largest[0];
  }

  /** The order that two errors show, the second at half the spacing or step. */
  public static double order(double coarse, double fine) {
    return Math.log(coarse / fine) / Math.log(2);
  }
}
