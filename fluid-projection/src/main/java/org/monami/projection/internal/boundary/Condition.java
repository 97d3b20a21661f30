package org.monami.projection.internal.boundary;

import org.monami.api.Formula;
import org.monami.api.VectorFormula;
import org.monami.api.Workers;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Field;
import org.monami.projection.internal.grid.FormulaTable;

/**
 * What one side asks of one field: outside = mirror · inside + value. Outside is the boundary face
 * or the ghost cell; inside is its neighbour or, on a periodic side, its image.
 */
final class Condition {
  private final DomainSide side;
  private final int faceAxis;
  private final int points;
  private final int along;
  private final int inward;
  private final int first;
  private final int across;
  private final double mirror;

  /** Point p of line q has the value at q·points + p. Empty where outside just copies inside. */
  private final double[] values;

  private final FormulaTable table;

  /**
   * The condition for fields laid out and staggered as {@code like}. The {@code formula} gives the
   * value on the side, unless the mirror is one.
   */
  private Condition(DomainSide side, Field like, double mirror, Formula formula) {
    this.side = side;
    faceAxis = like.faceAxis();
    points = side.points();
    along = like.stride(side.along());
    across = like.stride(side.across());
    first = side.start(like, 0);
    int reach = side.boundary() instanceof Boundary.Periodic ? side.grid().cells(side.axis()) : 1;
    inward = -side.outward() * reach * like.stride(side.axis());
    this.mirror = mirror;
    values = new double[mirror == 1 ? 0 : points * side.lines()];
    table = side.sample(formula, faceAxis);
    prescribe(0, Workers.SERIAL, true);
  }

  /** The condition for a component. An open side starts from the {@code initial} velocity. */
  static Condition ofVelocity(DomainSide side, Field like, VectorFormula initial) {
    boolean normal = like.faceAxis() == side.axis();
    double mirror =
        switch (side.boundary()) {
          case Boundary.Periodic _ -> 1;
          case Boundary.Slip _, Boundary.Pressure _ -> normal ? 0 : 1;
          case Boundary.Wall _, Boundary.Inflow _ -> normal ? 0 : -1;
          case Boundary.Outflow _ -> 0;
        };
    VectorFormula velocity = side.open() ? initial : prescribed(side.boundary());
    return new Condition(side, like, mirror, velocity.get(like.faceAxis()));
  }

  /** The condition for a centred field that vanishes on the side, or has no gradient across it. */
  static Condition ofScalar(DomainSide side, Field like, boolean vanishes) {
    return new Condition(side, like, vanishes ? -1 : 1, Formula.constant(0));
  }

  /** The velocity that a side imposes; zero if it imposes none. */
  static VectorFormula prescribed(Boundary boundary) {
    return switch (boundary) {
      case Boundary.Wall wall -> wall.velocity();
      case Boundary.Inflow inflow -> inflow.velocity();
      default -> VectorFormula.ZERO;
    };
  }

  DomainSide side() {
    return side;
  }

  boolean outflow() {
    return side.boundary() instanceof Boundary.Outflow;
  }

  /** The mirror of a change in the field: through a pressure side, changes have no gradient. */
  double mirrorOfChange() {
    return side.boundary() instanceof Boundary.Pressure ? 1 : mirror;
  }

  /** The array itself; see {@link SideFaces#slots}. */
  double[] values() {
    return values;
  }

  /** Whether its values stay as they are. */
  boolean steady() {
    return !side.open() && table.steady();
  }

  /** Takes the values from the formula at time t, if it has changed or {@code always}. */
  void prescribe(double t, Workers workers, boolean always) {
    if (table.update(t, workers) || always) {
      int pointStride = table.stride(side.along());
      int lineStride = table.stride(side.across());
      for (int q = 0; q < values.length / points; q++) {
        for (int p = 0; p < points; p++) {
          values[q * points + p] = (1 - mirror) * table.values()[p * pointStride + q * lineStride];
        }
      }
    }
  }

  /** An upwind step of ∂u/∂t + U ∂u/∂n = 0 on one line, at the Courant number U·Δt/Δn. */
  void convect(double[] u, int line, double courant) {
    for (int p = 0, at = first + line * across; p < points; p++, at += along) {
      values[line * points + p] = u[at] + courant * (u[at + inward] - u[at]);
    }
  }

  /**
   * Raises {@link #convect} to second order. An eddy that is strong enough to turn the flow back
   * would break up on the error of the first.
   */
  void addCurvature(double[] u, int line, double courant) {
    double gap = (side.cellSize() + side.secondCellSize()) / 2;
    double weight = courant * side.cellSize() / (side.cellSize() + gap);
    double ratio = side.cellSize() / gap;
    for (int p = 0, at = first + line * across; p < points; p++, at += along) {
      double inner = ratio * (u[at + 2 * inward] - u[at + inward]);
      values[line * points + p] += weight * (u[at + inward] - u[at] - inner);
    }
  }

  /** The volume that leaves in unit time, if this is the normal velocity. */
  Flux flux() {
    return Flux.through(side, values, 1, points, 0);
  }

  /** The same through a side that travels with the grid. */
  Flux relativeFlux() {
    return Flux.through(side, values, 1, points, side.grid().velocity(side.axis()));
  }

  /** Raises the outward velocity by {@code constant + relative · |velocity|}. */
  void pushOut(double constant, double relative) {
    for (int i = 0; i < values.length; i++) {
      values[i] += side.outward() * (constant + relative * Math.abs(values[i]));
    }
  }

  /** Sets the outside values of one line. */
  void apply(double[] u, int line) {
    int start = first + line * across;
    if (values.length > 0) {
      for (int p = 0, at = start; p < points; p++, at += along) {
        double value = values[line * points + p];
        u[at] = mirror == 0 ? value : value - u[at + inward];
      }
    } else if (along == 1) {
      System.arraycopy(u, start + inward, u, start, points);
    } else {
      for (int p = 0, at = start; p < points; p++, at += along) {
        u[at] = u[at + inward];
      }
    }
  }

  /**
   * Sets the outside of the points {@code [from, to)} of a line, moved by {@code shift} in the
   * array.
   */
  void applyShifted(double[] u, int line, int from, int to, int shift) {
    for (int p = from; p < to; p++) {
      int at = first + line * across + p * along + shift;
      u[at] = mirror * u[at + inward] + (values.length > 0 ? values[line * points + p] : 0);
    }
  }

  /**
   * Corrects one line of a normal velocity by the gradient of a potential that is zero on the side.
   * Its values in the cells along the line start at {@code at} in {@code phi}.
   */
  void subtractGradient(double[] phi, int at, int stride, int line) {
    double weight = 2 * side.outward() / side.cellSize();
    int margin = side.pointMargin();
    for (int p = margin; p < points - margin; p++) {
      values[line * points + p] += weight * phi[at + (p - margin) * stride];
    }
  }

  /** Gives the halo points the values of their periodic images or nearest neighbours. */
  void fillMargins() {
    int lines = side.lines();
    boolean wraps = side.grid().periodic(side.along());
    for (int q = 0; q < lines && side.pointMargin() > 0; q++) {
      values[q * points] = values[q * points + (wraps ? points - 2 : 1)];
      values[q * points + points - 1] = values[q * points + (wraps ? 1 : points - 2)];
    }
    if (lines > 0 && side.lineMargin() > 0) {
      wraps = side.grid().periodic(side.across());
      System.arraycopy(values, (wraps ? lines - 2 : 1) * points, values, 0, points);
      System.arraycopy(
          values, (wraps ? 1 : lines - 2) * points, values, (lines - 1) * points, points);
    }
  }

  /** Whether the values that it sets lie in the field's own cells, as a lower side's faces do. */
  boolean setsCells() {
    return side.outside(faceAxis) == 0;
  }

  /**
   * Hands one line of {@code target} the change of the values since they were applied to {@code
   * old}: as it is if it {@link #setsCells}, or else added to the inside, times {@code weight}.
   */
  void addChange(double[] old, double weight, double[] target, int line) {
    boolean setsCells = setsCells();
    for (int p = side.pointMargin(), end = points - p; p < end; p++) {
      int at = first + line * across + p * along;
      double change = values[line * points + p] - (old[at] - mirror * old[at + inward]);
      if (setsCells) {
        target[at] = change;
      } else {
        target[at + inward] += weight * change;
      }
    }
  }
}
