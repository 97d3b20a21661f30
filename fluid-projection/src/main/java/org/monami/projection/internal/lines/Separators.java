package org.monami.projection.internal.lines;

import static org.monami.projection.internal.simd.Simd.LANES;

import java.util.Arrays;
import org.monami.api.Communicator;
import org.monami.api.Workers;
import org.monami.projection.internal.grid.Layout;
import org.monami.projection.internal.simd.RowOps;
import org.monami.projection.internal.simd.Simd;

/**
 * Joins the ranks' parts of many tridiagonal systems, or lines, that run across the layers. On each
 * line a rank's last unknown is a separator. Once the other unknowns are eliminated, the separators
 * obey a tridiagonal system of one row a rank. The lines are dealt among the ranks to solve those,
 * so that only one layer's worth of numbers travels, however many layers a rank holds.
 */
public final class Separators {
  /** By line: first this rank's part of its separator's right-hand side, then that separator. */
  final double[] own;

  /** By line: first this rank's part for the separator of the rank below, then that separator. */
  final double[] below;

  private final Layout grid;
  private final Workers workers;
  private final int lines;
  private final int[] counts;
  private final double[] dealt;

  /** Solves the reduced systems of the lines that were dealt to this rank. */
  @FunctionalInterface
  interface Reduced {
    /** Overwrites f with x on n lines from {@code at}; the row of rank r is r strides further. */
    void solve(double[] f, int at, int stride, int n);
  }

  /** Room for so many lines. */
  public Separators(Layout grid, int lines, Workers workers) {
    this.grid = grid;
    this.workers = workers;
    this.lines = lines;
    counts = new int[grid.ranks().size()];
    Arrays.fill(counts, Simd.roundUp(Math.ceilDiv(lines, counts.length), LANES));
    own = new double[share() * counts.length];
    below = own.clone();
    dealt = new double[grid.shared() ? own.length : 0];
  }

  /** The number of lines that are dealt to each rank, in the order of the ranks. */
  int share() {
    return counts[0];
  }

  /** Turns the right-hand sides into the separators, on all ranks at once. */
  void solve(Reduced reduced) {
    Communicator ranks = grid.ranks();
    ranks.exchange(below, 0, grid.rankBelow(), dealt, 0, grid.rankAbove(), lines);
    if (grid.rankAbove() != Communicator.NOBODY) {
      RowOps.add(own, 0, 1, dealt, 0, lines);
    }
    ranks.allToAll(own, counts, dealt, counts);
    workers.split(
        share() / LANES,
        (worker, from, to) -> reduced.solve(dealt, from * LANES, share(), (to - from) * LANES));
    ranks.allToAll(dealt, counts, own, counts);
    ranks.exchange(own, 0, grid.rankAbove(), below, 0, grid.rankBelow(), lines);
  }

  /** The same for n periodic lines on a single rank, which is its own neighbour. */
  void solveAlone(Reduced reduced, int line, int n) {
    RowOps.add(own, line, 1, below, line, n);
    reduced.solve(own, line, share(), n);
    System.arraycopy(own, line, below, line, n);
  }
}
