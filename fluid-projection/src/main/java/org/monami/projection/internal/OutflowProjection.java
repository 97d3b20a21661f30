package org.monami.projection.internal;

import java.util.Optional;
import org.monami.api.Workers;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Field;
import org.monami.projection.internal.boundary.Boundaries;
import org.monami.projection.internal.grid.Layout;

/** The second projection of a sub-step in which the outflow sides give way to the pressure. */
final class OutflowProjection {
  private final Layout grid;
  private final Projection projection;

  OutflowProjection(
      Layout grid, Boundaries boundaries, FlowDiagnostics diagnostics, Workers workers) {
    this.grid = grid;
    // The first projection has set the bulk velocity, and this one does not change it.
    var unheld = new BulkVelocity(grid, Optional.empty(), boundaries, workers.count());
    projection =
        new Projection(
            grid, Boundary.Outflow.class::isInstance, boundaries, diagnostics, unheld, workers);
  }

  /** Projects, and keeps the mean of the pressure at zero, as it is without this. */
  void project(Field[] velocity, Field pressure, Field spare, double length, boolean measure) {
    projection.project(velocity, pressure, spare, 1 / length, 0, measure);
    double[] p = pressure.data();
    double[] mean = {0};
    for (int layer = 0; layer < grid.layers(); layer++) {
      for (int row = 0; row < grid.rows(); row++) {
        int at = grid.start(pressure, row, layer);
        double sum = 0;
        for (int i = 0; i < grid.width(); i++) {
          sum += p[at + i] * grid.weight(0, i);
        }
        mean[0] += sum * grid.weight(grid.mid(), row) * grid.share(layer);
      }
    }
    grid.ranks().sum(mean);
    double shift = mean[0] / grid.width() / grid.rows();
    int haloRows = grid.planar() ? 0 : 1;
    for (int layer = -1; layer <= grid.layers(); layer++) {
      for (int row = -haloRows; row < grid.rows() + haloRows; row++) {
        int at = grid.start(pressure, row, layer);
        for (int i = -1; i <= grid.width(); i++) {
          p[at + i] -= shift;
        }
      }
    }
  }
}
