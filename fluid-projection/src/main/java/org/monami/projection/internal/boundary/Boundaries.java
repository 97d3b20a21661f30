package org.monami.projection.internal.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.monami.api.InputException;
import org.monami.api.SimulationException;
import org.monami.api.VectorFormula;
import org.monami.api.Workers;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Field;
import org.monami.projection.internal.grid.FormulaTable;
import org.monami.projection.internal.grid.Layout;
import org.monami.projection.internal.lines.Tridiagonal;

/** All sides of the domain: their values in time, their mass balance, and the halos they set. */
public final class Boundaries {
  private final Layout grid;
  private final Workers workers;
  private final List<DomainSide> sides;

  /** By face axis + 1. */
  private final Halo[] halos = new Halo[4];

  /** The normal velocity of each side that is not periodic. */
  private final List<Condition> normals = new ArrayList<>();

  private final boolean open;

  /** Whether the projection balances the flux, as it does through pressure sides. */
  private final boolean selfBalancing;

  /** The conditions at time zero. An open side starts from the {@code initial} velocity. */
  public Boundaries(
      Layout grid, Field[] velocity, Field pressure, VectorFormula initial, Workers workers) {
    this.grid = grid;
    this.workers = workers;
    sides = DomainSide.all(grid);
    halos[0] =
        halo(
            grid,
            side ->
                Condition.ofScalar(side, pressure, side.boundary() instanceof Boundary.Pressure));
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      Field like = velocity[axis];
      halos[axis + 1] = halo(grid, side -> Condition.ofVelocity(side, like, initial));
      if (!grid.periodic(axis)) {
        normals.add(condition(axis, 2 * axis));
        normals.add(condition(axis, 2 * axis + 1));
      }
    }
    open = sides.stream().anyMatch(DomainSide::open);
    selfBalancing = grid.hasSide(Boundary.Pressure.class::isInstance);
    balance(0);
  }

  /** The halo of a centred field that vanishes on walls and has no gradient across other sides. */
  public static Halo vanishingOnWalls(Layout grid, Field like) {
    return halo(
        grid, side -> Condition.ofScalar(side, like, side.boundary() instanceof Boundary.Wall));
  }

  /** About how many numbers the conditions of a grid hold, with the tables of open sides. */
  public static double size(Layout grid) {
    double size = 0;
    for (DomainSide side : DomainSide.all(grid)) {
      double points = (double) side.points() * side.lines();
      size += grid.periodic(side.axis()) ? 0 : (grid.dimensions() + (side.open() ? 5 : 0)) * points;
    }
    return size;
  }

  /** Refuses sides that, at time t, let in fluid that cannot leave. */
  public static void checkBalance(Layout grid, double t) {
    Flux flux = Flux.NONE;
    for (DomainSide side : DomainSide.all(grid)) {
      if (side.open()) {
        return;
      }
      if (!grid.periodic(side.axis())) {
        FormulaTable table =
            side.sample(Condition.prescribed(side.boundary()).get(side.axis()), side.axis());
        table.update(t, Workers.SERIAL);
        int along = table.stride(side.along());
        flux = flux.plus(Flux.through(side, table.values(), along, table.stride(side.across()), 0));
      }
    }
    if (flux.unbalanced()) {
      throw new InputException(flux.complaint(t), "domain", "boundaries");
    }
  }

  /** Moves the values on to time t, {@code length} seconds after that of {@code velocity}. */
  public void advance(Field[] velocity, double t, double length) {
    // All outflows carry the flow out at the largest of their mean velocities. At its own, a side
    // that lies along the stream would freeze and act as a wall.
    double speed = 0;
    boolean steady = steady();
    boolean backflow = false;
    for (Condition normal : normals) {
      if (normal.outflow()) {
        Flux flux = normal.relativeFlux().over(grid.ranks());
        speed = Math.max(speed, flux.net() / normal.side().area());
        backflow |= flux.gross() > flux.net();
      }
    }
    for (int s = 0; s < sides.size(); s++) {
      if (sides.get(s).boundary() instanceof Boundary.Outflow) {
        convect(velocity, s, Math.min(speed * length / sides.get(s).cellSize(), 1), backflow);
      } else if (!sides.get(s).open()) {
        for (int axis = 0; axis < velocity.length; axis++) {
          // A closed domain's balance has changed the normal values, so all start afresh.
          condition(axis, s).prescribe(t, workers, !open && !steady && axis == s / 2);
        }
      }
    }
    if (!steady) {
      balance(t);
    }
  }

  /** Takes the values of the open sides from the faces and halos of a restored {@code velocity}. */
  public void restore(Field[] velocity) {
    for (int s = 0; s < sides.size(); s++) {
      if (sides.get(s).boundary() instanceof Boundary.Outflow) {
        convect(velocity, s, 0, false);
      } else if (sides.get(s).boundary() instanceof Boundary.Pressure) {
        int axis = sides.get(s).axis();
        for (int line = 0; line < sides.get(s).lines(); line++) {
          condition(axis, s).convect(velocity[axis].data(), line, 0);
        }
      }
    }
  }

  /**
   * Corrects one layer's part of the normal velocity on the {@code open} sides by the gradient of a
   * potential that is zero there. Its rows in that layer start at {@code first} in {@code phi}.
   */
  public void correctFaces(
      Predicate<Boundary> open, Field[] velocity, int layer, double[] phi, int first, int pitch) {
    for (int s = 0; s < sides.size(); s++) {
      DomainSide side = sides.get(s);
      if (open.test(side.boundary())) {
        Field normal = velocity[side.axis()];
        of(normal).correctFaces(normal, side, layer, phi, first, pitch);
      }
    }
  }

  /** The halo of the pressure or of a velocity component. */
  public Halo of(Field field) {
    return halos[field.faceAxis() + 1];
  }

  /** The second derivative along an axis of a change in a component, while the sides stay put. */
  public Tridiagonal secondDerivative(int component, int axis) {
    return Tridiagonal.secondDerivative(
        grid.domain().axis(axis),
        component == axis,
        condition(component, 2 * axis).mirrorOfChange(),
        condition(component, 2 * axis + 1).mirrorOfChange());
  }

  /**
   * Hands one layer of {@code target} the change of the condition at one end of {@code axis}, 0 the
   * lower and 1 the upper, since it was applied to {@code old}. Neighbours get it times {@code
   * weight}.
   */
  public void addChange(Field old, int axis, int end, double weight, Field target, int layer) {
    Condition condition = condition(old.faceAxis(), 2 * axis + end);
    DomainSide side = condition.side();
    boolean rebalanced = !open && !steady() && old.faceAxis() == axis && !grid.periodic(axis);
    if (side.boundary() instanceof Boundary.Pressure
        || (condition.steady() && !rebalanced && !condition.setsCells())) {
      return;
    }
    if (axis != grid.outer()) {
      condition.addChange(old.data(), weight, target.data(), layer);
    } else if (layer == end * (grid.layers() - 1)) {
      for (int line = side.lineMargin(); line < side.lines() - side.lineMargin(); line++) {
        condition.addChange(old.data(), weight, target.data(), line);
      }
    }
  }

  private boolean steady() {
    for (int n = 0; n < normals.size(); n++) {
      if (!normals.get(n).steady()) {
        return false;
      }
    }
    return true;
  }

  private void convect(Field[] velocity, int s, double courant, boolean backflow) {
    workers.split(
        sides.get(s).lines(),
        (worker, from, to) -> {
          for (int axis = 0; axis < velocity.length; axis++) {
            for (int line = from; line < to; line++) {
              condition(axis, s).convect(velocity[axis].data(), line, courant);
              if (backflow && axis != s / 2) {
                condition(axis, s).addCurvature(velocity[axis].data(), line, courant);
              }
            }
          }
        });
  }

  /** Makes the net flux zero: evenly over the outflow sides, or else where fluid passes. */
  private void balance(double t) {
    if (selfBalancing) {
      return;
    }
    Flux total = Flux.NONE;
    double outlet = 0;
    for (Condition normal : normals) {
      total = total.plus(normal.flux());
      outlet += normal.outflow() ? normal.side().area() : 0;
    }
    total = total.over(grid.ranks());
    if (!open && total.unbalanced()) {
      throw new SimulationException(total.complaint(t));
    }
    for (Condition normal : normals) {
      if (normal.outflow()) {
        normal.pushOut(-total.net() / outlet, 0);
      } else if (!open && total.gross() > 0) {
        normal.pushOut(0, -total.net() / total.gross());
      }
    }
  }

  /** That of a velocity component, or with {@link Field#CENTRED} of the pressure. */
  Condition condition(int component, int side) {
    return halos[component + 1].condition(side);
  }

  private static Halo halo(Layout grid, Function<DomainSide, Condition> condition) {
    return new Halo(grid, DomainSide.all(grid).stream().map(condition).toArray(Condition[]::new));
  }
}
