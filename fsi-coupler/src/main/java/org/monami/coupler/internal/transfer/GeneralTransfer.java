package org.monami.coupler.internal.transfer;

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
 * For a kernel that is no product along the axes, or that jumps. Each marker has a weight for every
 * point of each velocity component, and the points are served one by one.
 *
 * <p>A centred field serves only to measure row sums. It stands for one of the components, whose
 * weights it gets without their signs.
 */
final class GeneralTransfer implements StencilTransfer {
  /** Does something at a point that is held, given its index in the field's array. */
  private interface PointAction {
    void at(int index, double weight, double volume);
  }

  private final MarkerStencils stencils;
  private final DeltaKernel kernel;
  private final Domain domain;

  private final int components;

  /** The component that a centred field stands for. */
  int measured;

  /** At entry marker · components + component. */
  private final double[][] weights;

  /** At 3 · entry + axis: the index of the first point, which may lie beyond a side. */
  private final int[] firsts;

  GeneralTransfer(MarkerStencils stencils, DeltaKernel kernel, Domain domain, int markers) {
    this.stencils = stencils;
    this.kernel = kernel;
    this.domain = domain;
    components = domain.dimensions();
    weights = new double[markers * components][];
    firsts = new int[3 * weights.length];
  }

  /**
   * Asks the kernel for a marker's weights. {@code distance} is as for {@link Stencil#distance}.
   */
  void place(int marker, Vec3 point, ToDoubleFunction<Vec3> distance) {
    for (int component = 0; component < components; component++) {
      double[] place = new double[3];
      for (int axis = 0; axis < domain.dimensions(); axis++) {
        place[axis] = line(axis, component).place(point.get(axis));
      }
      Stencil stencil = weigh(component, Vec3.read(place, 0), distance, point);
      int entry = marker * components + component;
      weights[entry] = stencil.weights();
      for (int axis = 0; axis < 3; axis++) {
        firsts[3 * entry + axis] = (int) Math.round(place[axis] + stencil.offset(0).get(axis));
      }
    }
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

  /** A point of a stencil along one axis, once wrapped, mirrored or clamped at the sides. */
  private record Image(int index, int sign, double width) {}

  private void forEachPoint(int marker, Field field, ThreadSlab slab, PointAction action) {
    boolean centred = field.faceAxis() == Field.CENTRED;
    int entry = marker * components + (centred ? measured : field.faceAxis());
    Image[] xs = images(entry, 0, slab);
    Image[] ys = images(entry, 1, slab);
    int point = 0;
    for (Image z : images(entry, 2, slab)) {
      for (Image y : ys) {
        for (Image x : xs) {
          double weight = x.sign * y.sign * z.sign * weights[entry][point++];
          if (weight != 0) {
            action.at(
                field.index(x.index, y.index, z.index),
                centred ? Math.abs(weight) : weight,
                x.width * y.width * z.width);
          }
        }
      }
    }
  }

  /** The sign is zero for a point that is not held, and the width is relative to a uniform cell. */
  private Image[] images(int entry, int axis, ThreadSlab slab) {
    if (axis > stencils.lastAxis) {
      return new Image[] {new Image(0, 1, 1)};
    }
    boolean onFaces = entry % components == axis;
    GridLine ofRank = line(axis, entry % components);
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
