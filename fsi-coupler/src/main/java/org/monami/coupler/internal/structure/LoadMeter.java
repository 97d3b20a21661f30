package org.monami.coupler.internal.structure;

import java.util.Arrays;
import org.monami.api.Vec3;
import org.monami.api.structure.FluidLoad;

/** Averages the fluid's load on a structure over a step. */
public final class LoadMeter implements FluidLoad {
  /** The force on each element and then, last, the moment about the first element's origin. */
  final double[] mean;

  /** The part of the whole force and of that moment that is owed to the fluid in its volume. */
  final double[] ofVolume = new double[6];

  /** On each element, about its own origin. Only the structure's owner has them. */
  private final double[] moments;

  private final double[] angularImpulse;
  private final double[] impulse;
  private final double[] impulseOfVolume = new double[6];

  LoadMeter(int elements) {
    mean = new double[3 * elements + 3];
    impulse = new double[mean.length];
    moments = new double[3 * elements];
    angularImpulse = new double[moments.length];
  }

  /** Counts factor · the wrenches on elements with these poses as impulses. */
  public void add(ElementPoses poses, double factor, double[] wrenches) {
    count(poses, factor, wrenches, false);
  }

  /** Counts what the fluid in the elements' volumes has gained as impulses. */
  public void addGain(ElementPoses poses, double[] gains) {
    count(poses, 1, gains, true);
  }

  private void count(ElementPoses poses, double factor, double[] wrenches, boolean gained) {
    for (int element = 0; element < poses.elements(); element++) {
      Vec3 linear = Vec3.read(wrenches, 6 * element).times(factor);
      Vec3 angular = Vec3.read(wrenches, 6 * element + 3).times(factor);
      Vec3 lever = poses.origin(element).minus(poses.origin(0));
      Vec3 aboutFirst = angular.plus(lever.cross(linear));
      linear.addTo(impulse, 3 * element);
      angular.addTo(angularImpulse, 3 * element);
      aboutFirst.addTo(impulse, impulse.length - 3);
      if (gained) {
        linear.addTo(impulseOfVolume, 0);
        aboutFirst.addTo(impulseOfVolume, 3);
      }
    }
  }

  /** Ends a step of this length. */
  void close(double step) {
    for (int i = 0; i < mean.length; i++) {
      mean[i] = impulse[i] / step;
    }
    for (int i = 0; i < ofVolume.length; i++) {
      ofVolume[i] = impulseOfVolume[i] / step;
    }
    for (int i = 0; i < moments.length; i++) {
      moments[i] = angularImpulse[i] / step;
    }
    Arrays.fill(angularImpulse, 0);
    Arrays.fill(impulse, 0);
    Arrays.fill(impulseOfVolume, 0);
  }

  @Override
  public Vec3 force(int element) {
    return Vec3.read(mean, 3 * element);
  }

  @Override
  public Vec3 moment(int element) {
    return Vec3.read(moments, 3 * element);
  }

  public Vec3 force() {
    double[] sum = new double[3];
    for (int element = 0; element < mean.length / 3 - 1; element++) {
      force(element).addTo(sum, 0);
    }
    return Vec3.read(sum, 0);
  }

  /** The moment about a point at {@code offset} from the first element's origin. */
  public Vec3 moment(Vec3 offset) {
    return Vec3.read(mean, mean.length - 3).minus(offset.cross(force()));
  }
}
