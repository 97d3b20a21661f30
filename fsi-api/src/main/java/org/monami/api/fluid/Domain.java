package org.monami.api.fluid;

import java.util.List;
import org.monami.api.Communicator;
import org.monami.api.InputException;

/**
 * A box cut into Cartesian cells, in two or three dimensions. On several ranks each holds a slab of
 * it: consecutive layers of cells along the {@link #layerAxis}.
 */
public final class Domain {
  private final int dimensions;
  private final List<Axis> axes;
  private final Communicator ranks;

  private Domain(int dimensions, Axis x, Axis y, Axis z, Communicator ranks) {
    this.ranks = ranks;
    this.dimensions = dimensions;
    this.axes = List.of(x, y, z);
  }

  /** A three-dimensional box. */
  public static Domain of(Axis x, Axis y, Axis z) {
    return new Domain(3, x, y, z, Communicator.ALONE);
  }

  /** A rectangle, in which masses and forces refer to a span of {@code depth} m. */
  public static Domain planar(Axis x, Axis y, double depth) {
    if (!(depth > 0 && Double.isFinite(depth))) {
      throw new InputException("must be positive", "domain", "depth");
    }
    return new Domain(2, x, y, Axis.of(depth, 1).from(-depth / 2), Communicator.ALONE);
  }

  /** This box, shared among these ranks. */
  public Domain sharedAmong(Communicator communicator) {
    int layers = axis(layerAxis()).cells();
    if (communicator.size() > layers) {
      throw new InputException(
          "%d ranks cannot share the %d layers of cells along %s; use fewer ranks with more threads"
              .formatted(communicator.size(), layers, "xyz".charAt(layerAxis())),
          "domain",
          "cells");
    }
    return new Domain(dimensions, axis(0), axis(1), axis(2), communicator);
  }

  /** The ranks that share the box. */
  public Communicator ranks() {
    return ranks;
  }

  /**
   * The axis along which the box is cut into slabs: the last, or y if that is stretched and z is
   * not.
   */
  public int layerAxis() {
    return axis(1).stretched() && !axis(2).stretched() ? 1 : dimensions - 1;
  }

  /** The first layer of a rank's slab; for the number of ranks, the number of layers. */
  public int firstLayer(int rank) {
    return (int) ((long) axis(layerAxis()).cells() * rank / ranks.size());
  }

  /** The first cell of this rank's slab along {@code axis}. */
  public int from(int axis) {
    return axis == layerAxis() ? firstLayer(ranks.rank()) : 0;
  }

  /** The cell past the last of this rank's slab along {@code axis}. */
  public int to(int axis) {
    return axis == layerAxis() ? firstLayer(ranks.rank() + 1) : axis(axis).cells();
  }

  /** 2 or 3. */
  public int dimensions() {
    return dimensions;
  }

  /** Axis 0, 1 or 2. In 2D the last is one cell, as long as the depth and centred on z = 0. */
  public Axis axis(int axis) {
    return axes.get(axis);
  }

  /** The number of cells in the whole domain; saturates at the largest long. */
  public long cellCount() {
    long plane = (long) axis(0).cells() * axis(1).cells();
    return plane > Long.MAX_VALUE / axis(2).cells() ? Long.MAX_VALUE : plane * axis(2).cells();
  }

  /** The volume of a cell of the uniform part in m³, which in 2D includes the depth. */
  public double cellVolume() {
    return axis(0).spacing() * axis(1).spacing() * axis(2).spacing();
  }
}
