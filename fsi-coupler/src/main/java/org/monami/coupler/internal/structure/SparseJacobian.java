package org.monami.coupler.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.monami.numerics.internal.linear.SparseMatrix;

/**
 * The derivative of a function with respect to one of its arrays, by forward differences. Columns
 * that share no row are perturbed together (Curtis, Powell and Reid 1974). The pattern is found by
 * trial, so a model need not declare it; an entry that the trial misses only slows Newton's method.
 */
final class SparseJacobian {
  /** Evaluates the function at the present contents of its arrays. */
  @FunctionalInterface
  interface Function {
    void evaluate(double[] result);
  }

  /** Columns that are perturbed together, and the slots that they reach. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Group(int[] columns, int[] slots) {}

  final SparseMatrix matrix;
  private final Function function;
  private final double[] argument;
  private final Group[] groups;
  private final double[] unperturbed;
  private final double[] inverseStep;
  private final double[] perturbed;

  /**
   * Finds the pattern at the present state, which should have no symmetry.
   *
   * @param trialSteps by how much to change each entry of {@code argument} in the trial
   */
  SparseJacobian(Function function, int rows, double[] argument, double[] trialSteps) {
    this.function = function;
    this.argument = argument;
    unperturbed = new double[argument.length];
    inverseStep = new double[argument.length];
    perturbed = new double[rows];
    double[] base = new double[rows];
    function.evaluate(base);
    SparseMatrix.Pattern pattern = new SparseMatrix.Pattern(rows, argument.length);
    List<int[]> rowsOfColumn = new ArrayList<>();
    for (int column = 0; column < argument.length; column++) {
      int[] reached = rowsReached(column, trialSteps[column], base);
      rowsOfColumn.add(reached);
      for (int row : reached) {
        pattern.add(row, column);
      }
    }
    matrix = new SparseMatrix(pattern);
    groups = groups(rowsOfColumn);
  }

  /**
   * Evaluates the derivative at the present state.
   *
   * @param base the function's value there
   * @param steps the difference step of each column
   */
  void update(double[] base, double[] steps) {
    System.arraycopy(argument, 0, unperturbed, 0, argument.length);
    for (Group group : groups) {
      for (int column : group.columns) {
        argument[column] += steps[column];
        inverseStep[column] = 1 / (argument[column] - unperturbed[column]);
      }
      function.evaluate(perturbed);
      for (int slot : group.slots) {
        int row = matrix.row(slot);
        matrix.values[slot] = (perturbed[row] - base[row]) * inverseStep[matrix.column(slot)];
      }
      for (int column : group.columns) {
        argument[column] = unperturbed[column];
      }
    }
  }

  private int[] rowsReached(int column, double step, double[] base) {
    double original = argument[column];
    argument[column] += step;
    function.evaluate(perturbed);
    argument[column] = original;
    BitSet reached = new BitSet();
    for (int row = 0; row < base.length; row++) {
      if (perturbed[row] != base[row]) {
        reached.set(row);
      }
    }
    return reached.stream().toArray();
  }

  /** Greedy colouring: each column joins the first group that has none of its rows. */
  private Group[] groups(List<int[]> rowsOfColumn) {
    List<BitSet> taken = new ArrayList<>();
    List<List<Integer>> members = new ArrayList<>();
    for (int column = 0; column < rowsOfColumn.size(); column++) {
      int[] rows = rowsOfColumn.get(column);
      if (rows.length == 0) {
        continue;
      }
      int group = 0;
      while (group < taken.size() && Arrays.stream(rows).anyMatch(taken.get(group)::get)) {
        group++;
      }
      if (group == taken.size()) {
        taken.add(new BitSet());
        members.add(new ArrayList<>());
      }
      Arrays.stream(rows).forEach(taken.get(group)::set);
      members.get(group).add(column);
    }
    return members.stream().map(columns -> group(columns, rowsOfColumn)).toArray(Group[]::new);
  }

  private Group group(List<Integer> columns, List<int[]> rowsOfColumn) {
    return new Group(
        columns.stream().mapToInt(column -> column).toArray(),
        columns.stream()
            .flatMapToInt(c -> Arrays.stream(rowsOfColumn.get(c)).map(row -> matrix.slot(row, c)))
            .toArray());
  }
}
