package org.monami.projection.internal.grid;

import org.monami.api.fluid.Field;

/**
 * The box around a value of one velocity component in one layer of equal cells. Its directions are
 * counted from the component's own axis, which is 0. In 2D all entries for direction 2 are zero.
 */
public final class ControlVolume {
  /** The distance in a field's array to the neighbour in each direction. */
  public final int[] strides = new int[3];

  /** One over the box's size, in 1/m. */
  public final double[] bySize = new double[3];

  /** One over the distance to the value before. */
  public final double[] byBelow = new double[3];

  /** One over the distance to the value after. */
  public final double[] byAbove = new double[3];

  /** The mean weight of the two neighbours in the second derivative, in 1/m². */
  public final double[] curvature = new double[3];

  private ControlVolume(Layout grid, Field component, int layer) {
    for (int a = 0; a < grid.dimensions(); a++) {
      int axis = (component.faceAxis() + a) % grid.dimensions();
      strides[a] = component.stride(axis);
      int i = axis == grid.outer() ? layer : 0;
      bySize[a] = 1 / (a == 0 ? grid.gap(axis, i) : grid.size(axis, i));
      byBelow[a] = 1 / (a == 0 ? grid.size(axis, i - 1) : grid.gap(axis, i));
      byAbove[a] = 1 / (a == 0 ? grid.size(axis, i) : grid.gap(axis, i + 1));
      curvature[a] = bySize[a] * (byBelow[a] + byAbove[a]) / 2;
    }
  }

  /** The boxes of a component, by layer. */
  public static ControlVolume[] of(Layout grid, Field component) {
    boolean stretched = grid.domain().axis(grid.outer()).stretched();
    ControlVolume[] boxes = new ControlVolume[grid.layers()];
    for (int layer = 0; layer < boxes.length; layer++) {
      boxes[layer] = stretched || layer == 0 ? new ControlVolume(grid, component, layer) : boxes[0];
    }
    return boxes;
  }
}
