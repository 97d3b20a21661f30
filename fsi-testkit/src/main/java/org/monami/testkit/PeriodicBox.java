package org.monami.testkit;

import static org.monami.testkit.FieldErrors.at;
import static org.monami.testkit.FieldErrors.largest;

import java.util.Map;
import org.monami.api.Vec3;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.fluid.SubStep;

/** Drives a fluid solver as the coupler does, with a force field in place of structures. */
final class PeriodicBox {
  static final double STEP = 0.01;

  /** A force per mass, in m/s². */
  interface Force {
    Force NONE = (axis, position) -> 0;

    double along(int axis, Vec3 position);
  }

  final FluidSolver solver;

  PeriodicBox(FluidSolver solver) {
    this.solver = solver;
  }

  /** Takes the steps from {@code first} up to, but not including, {@code last}. */
  PeriodicBox run(int first, int last, Force force) {
    double[] fractions = solver.subSteps();
    for (int step = first; step < last; step++) {
      double start = step * STEP;
      for (int index = 0; index < fractions.length; index++) {
        SubStep subStep = new SubStep(index, start, fractions[index] * STEP, STEP);
        solver.predict(subStep);
        for (int axis = 0; axis < solver.domain().dimensions(); axis++) {
          push(solver.velocity(axis), force, subStep.length());
        }
        solver.correct(subStep);
        start = subStep.end();
      }
    }
    return this;
  }

  /** Gives {@code target} the fields of {@code source}, as reading a checkpoint does. */
  static void copyState(FluidSolver source, FluidSolver target) {
    Map<String, Field> saved = source.state();
    target
        .state()
        .forEach((name, field) -> {
          double[] data = saved.getOrDefault(name, field).data();
          System.arraycopy(data, 0, field.data(), 0, data.length);
        });
  }

  /** The largest |∇·u|, from the inside of the fields alone. */
  double divergence() {
    return largest(
        solver.pressure(),
        cell -> {
          double sum = 0;
          for (int axis = 0; axis < solver.domain().dimensions(); axis++) {
            int[] next = cell.clone();
            next[axis] = (cell[axis] + 1) % solver.domain().axis(axis).cells();
            Field u = solver.velocity(axis);
            sum += (at(u, next) - at(u, cell)) / solver.domain().axis(axis).width(cell[axis]);
          }
          return sum;
        });
  }

  private static void push(Field u, Force force, double time) {
    u.forEachCell((i, j, k) ->
        u.data()[u.index(i, j, k)] += time * force.along(u.faceAxis(), u.position(i, j, k)));
  }
}
