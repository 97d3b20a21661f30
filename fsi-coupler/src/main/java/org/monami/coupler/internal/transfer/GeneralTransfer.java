package org.monami.coupler.internal.transfer;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.monami.api.SimulationException;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.kernel.DeltaKernel;
import org.monami.api.kernel.Stencil;
import org.monami.coupler.internal.ErrorText;
import org.monami.coupler.internal.parallel.ThreadSlab;

/**
 * For a kernel that is no product along the axes. Each marker has a weight for every point of each
 * field, and the points are served one by one.
 */
final class GeneralTransfer implements StencilTransfer {
  /** Does something at a point that is held, given its index in the field's array. */
  private interface PointAction {
    void at(int index, double weight, double volume);
  }

  private final MarkerStencils stencils;
  private final DeltaKernel kernel;
  private final Domain domain;

  /** A marker's fields: the centred one, and then each component of the velocity. */
  private final int kinds;

  /** At entry marker · kinds + kind. */
  private final double[][] weights;

  /** At 3 · entry + axis: the index of the first point, which may lie beyond a side. */
  private final int[] firsts;

  GeneralTransfer(MarkerStencils stencils, DeltaKernel kernel, Domain domain, int markers) {
    this.stencils = stencils;
    this.kernel = kernel;
    this.domain = domain;
    kinds = domain.dimensions() + 1;
    weights = new double[markers * kinds][];
    firsts = new int[3 * weights.length];
  }

  /**
   * Asks the kernel for a marker's weights. {@code distance} is as for {@link Stencil#distance}.
   */
  void place(int marker, Vec3 point, ToDoubleFunction<Vec3> distance) {
    for (int component = -1; component < domain.dimensions(); component++) {
      double[] place = new double[3];
      for (int axis = 0; axis < domain.dimensions(); axis++) {
        place[axis] = line(axis, component).place(point.get(axis));
      }
      Stencil stencil = weigh(component, Vec3.read(place, 0), distance, point);
      int entry = marker * kinds + component + 1;
      weights[entry] = stencil.weights();
      for (int axis = 0; axis < 3; axis++) {
        firsts[3 * entry + axis] = (int) Math.round(place[axis] + stencil.offset(0).get(axis));
      }
    }
    // The centred field measures the row sums of I S, which bound its eigenvalues only in this
    // form.
    double[] centred = weights[marker * kinds];
    Arrays.setAll(centred, n -> Math.abs(centred[n]));
  }

  private Stencil weigh(int component, Vec3 place, ToDoubleFunction<Vec3> distance, Vec3 point) {
    Stencil stencil;
    try {
      stencil = kernel.stencil(domain.dimensions(), component, place, distance);
    } catch (RuntimeException | LinkageError e) {
      throw new SimulationException(
          "the kernel threw %s for the marker at %s"
              .formatted(ErrorText.describe(e), ErrorText.point(point)),
          e);
    }
    for (double weight : stencil.weights()) {
      if (!Double.isFinite(weight)) {
        throw new SimulationException(
            "the kernel gave a weight that is not finite for the marker at "
                + ErrorText.point(point));
      }
    }
    return stencil;
  }

  @Override
  public void interpolate(Field field, double[] values, int stride, int at) {
    double[] u = field.data();
    ThreadSlab all = ThreadSlab.part(domain, 0, 1);
    for (int n = 0; n < stencils.count(); n++) {
      int target = stride * stencils.placed[n] + at;
      values[target] = 0;
      forEachPoint(stencils.placed[n], field, all, (index, w, _) -> values[target] += w * u[index]);
    }
  }

  @Override
  public void spread(
      double factor, double[] values, int stride, int at, Field field, ThreadSlab slab) {
    double[] u = field.data();
    for (int n = 0; n < stencils.count(); n++) {
      double amount = factor * values[stride * stencils.placed[n] + at];
      forEachPoint(
          stencils.placed[n], field, slab, (index, w, volume) -> u[index] += amount * w / volume);
    }
  }

  @Override
  public void erase(Field centred) {
    ThreadSlab all = ThreadSlab.part(domain, 0, 1);
    for (int n = 0; n < stencils.count(); n++) {
      forEachPoint(stencils.placed[n], centred, all, (index, _, _) -> centred.data()[index] = 0);
    }
  }

  /** A point of a stencil along one axis, after the sides have had their say. */
  private record Image(int index, int sign, double width) {}

  private void forEachPoint(int marker, Field field, ThreadSlab slab, PointAction action) {
    int entry = marker * kinds + field.faceAxis() + 1;
    Image[] xs = images(entry, 0, field, slab);
    Image[] ys = images(entry, 1, field, slab);
    int point = 0;
    for (Image z : images(entry, 2, field, slab)) {
      for (Image y : ys) {
        for (Image x : xs) {
          double weight = x.sign * y.sign * z.sign * weights[entry][point++];
          if (weight != 0) {
            action.at(field.index(x.index, y.index, z.index), weight, x.width * y.width * z.width);
          }
        }
      }
    }
  }

  /** The sign is zero for a point that is not held, and the width is relative to a uniform cell. */
  private Image[] images(int entry, int axis, Field field, ThreadSlab slab) {
    if (axis > stencils.lastAxis) {
      return new Image[] {new Image(0, 1, 1)};
    }
    boolean onFaces = field.faceAxis() == axis;
    GridLine ofRank = line(axis, field.faceAxis());
    GridLine line = axis == stencils.lastAxis ? ofRank.within(slab) : ofRank;
    Image[] images = new Image[stencils.support];
    for (int j = 0; j < images.length; j++) {
      int point = firsts[3 * entry + axis] + j;
      int image = stencils.isMirrored(axis, line, point) ? line.mirrored(point) : point;
      int index = line.standIn(image);
      // The velocity across a symmetry plane is odd, and zero on it.
      boolean odd = onFaces && stencils.isMirrored(axis, line, point);
      int sign = !line.holds(index) || (odd && image == point) ? 0 : odd ? -1 : 1;
      images[j] =
          new Image(index, sign, SpreadingWeights.controlWidth(domain.axis(axis), index, onFaces));
    }
    return images;
  }

  private GridLine line(int axis, int component) {
    return stencils.lines[2 * axis + (axis == component ? 1 : 0)];
  }
}
