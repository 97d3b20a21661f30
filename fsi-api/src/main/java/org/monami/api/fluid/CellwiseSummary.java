package org.monami.api.fluid;

import org.monami.api.Vec3;

/** The definition of a {@link FlowSummary}, cell by cell, for staggered or collocated fields. */
final class CellwiseSummary {
  private final FluidSolver solver;

  /** The three momenta and the energy, as shares of their volume means. */
  private final double[] sums = new double[4];

  /** The divergence and the Courant rate. */
  private final double[] maxima = new double[2];

  private CellwiseSummary(FluidSolver solver) {
    this.solver = solver;
  }

  static FlowSummary of(FluidSolver solver) {
    CellwiseSummary all = new CellwiseSummary(solver);
    solver.velocity(0).forEachCell(all::add);
    solver.domain().ranks().sum(all.sums);
    solver.domain().ranks().max(all.maxima);
    return new FlowSummary(all.sums[3], all.maxima[0], Vec3.read(all.sums, 0), all.maxima[1]);
  }

  private void add(int i, int j, int k) {
    Domain domain = solver.domain();
    double share = share(0, i) * share(1, j) * share(2, k);
    double cellDivergence = 0;
    double cellRate = 0;
    for (int axis = 0; axis < domain.dimensions(); axis++) {
      Field field = solver.velocity(axis);
      double[] u = field.data();
      int at = field.index(i, j, k);
      int next = field.stride(axis);
      boolean staggered = field.faceAxis() == axis;
      double lower = u[at];
      double upper = staggered ? u[at + next] : lower;
      double difference = staggered ? upper - lower : (u[at + next] - u[at - next]) / 2;
      double width = domain.axis(axis).width(axis == 0 ? i : axis == 1 ? j : k);
      sums[axis] += share * (lower + upper) / 2;
      sums[3] += share * (lower * lower + upper * upper) / 4;
      cellDivergence += difference / width;
      cellRate += Math.abs(lower + upper) / (2 * width);
    }
    maxima[0] = Math.max(maxima[0], Math.abs(cellDivergence));
    maxima[1] = Math.max(maxima[1], cellRate);
  }

  private double share(int axis, int cell) {
    return solver.domain().axis(axis).width(cell) / solver.domain().axis(axis).length();
  }
}
