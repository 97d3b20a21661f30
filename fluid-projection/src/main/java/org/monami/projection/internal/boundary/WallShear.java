package org.monami.projection.internal.boundary;

import java.util.List;
import org.monami.api.Workers;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Field;
import org.monami.projection.internal.grid.Layout;

/** The shear rate |∂u/∂n| of the velocity along each no-slip side, as a mean over that side. */
public final class WallShear {
  private final Layout grid;
  private final Workers workers;
  private final List<DomainSide> walls;
  private final double[] byLine;
  private final double[] rates = new double[6];

  public WallShear(Layout grid, Workers workers) {
    this.grid = grid;
    this.workers = workers;
    walls =
        DomainSide.all(grid).stream().filter(s -> s.boundary() instanceof Boundary.Wall).toList();
    byLine = new double[walls.stream().mapToInt(DomainSide::lines).max().orElse(0)];
  }

  /**
   * Measures a velocity with valid halos, on all ranks at once.
   *
   * @return the rates in 1/s, at 2·axis for the lower side and 2·axis + 1 for the upper
   */
  public double[] measure(Field[] velocity) {
    for (DomainSide wall : walls) {
      int margin = wall.lineMargin();
      int lines = Math.max(wall.lines() - 2 * margin, 0);
      workers.split(
          lines,
          (worker, from, to) -> {
            for (int line = from; line < to; line++) {
              byLine[line] = jumps(wall, velocity, margin + line) * wall.faceArea(margin + line);
            }
          });
      double sum = 0;
      for (int line = 0; line < lines; line++) {
        sum += byLine[line];
      }
      rates[wall.index()] = sum / (wall.area() * wall.cellSize());
    }
    if (!walls.isEmpty()) {
      grid.ranks().sum(rates);
    }
    return rates;
  }

  /** The sum over a line of the difference in velocity between a cell and its ghost. */
  private static double jumps(DomainSide wall, Field[] velocity, int line) {
    Field first = velocity[(wall.axis() + 1) % velocity.length];
    Field second = velocity[(wall.axis() + 2) % velocity.length];
    int along = first.stride(wall.along());
    int inward = -wall.outward() * first.stride(wall.axis());
    int at = wall.start(first, line) + wall.pointMargin() * along;
    double sum = 0;
    for (int p = 0; p < wall.grid().cells(wall.along()); p++, at += along) {
      double one = jump(first, at, inward);
      double other = velocity.length == 2 ? 0 : jump(second, at, inward);
      sum += Math.sqrt(one * one + other * other) * wall.weight(wall.pointMargin() + p);
    }
    return sum;
  }

  private static double jump(Field component, int ghost, int inward) {
    double[] u = component.data();
    int next = ghost + component.stride(component.faceAxis());
    return (u[ghost + inward] - u[ghost] + u[next + inward] - u[next]) / 2;
  }
}
