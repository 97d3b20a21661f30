package org.monami.coupler.internal.setup;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.structure.Structure;
import org.monami.api.structure.Surroundings;
import org.monami.coupler.internal.structure.ElementPoses;
import org.monami.coupler.internal.structure.StructureModel;

/**
 * Warns of a clamp or pin that lies in or on another structure which can move. Supports hold to the
 * laboratory, so the two would part. It knows no model: a support shows in the map from velocities
 * to the elements' motion.
 */
final class SupportCheck {
  /**
   * Drives may start from rest, so they are looked at on every time scale: s, in no simple ratio.
   */
  private static final double[] TIMES = {0, 1.3e-5, 1.7e-3, 0.037, 0.61, 7.3, 190};

  /** A point this much slower than its body's fastest is on a hinge's axis. */
  private static final double ON_AXIS = 1e-3;

  /**
   * @param tolerance how near a surface counts as on it, in m
   */
  private record Support(Vec3 point, double tolerance) {}

  /** A structure at time zero, within a ball. */
  private record Start(
      StructureModel model,
      ElementPoses poses,
      List<Support> supports,
      Vec3 centre,
      double radius) {}

  private SupportCheck() {}

  static List<String> warnings(List<StructureModel> models, Surroundings surroundings) {
    double cell = Double.isFinite(surroundings.cell()) ? surroundings.cell() : 0;
    List<Start> all = models.stream().map(model -> start(model, cell)).toList();
    List<String> warnings = new ArrayList<>();
    for (Start held : all) {
      for (Support support : held.supports()) {
        all.stream()
            .filter(other ->
                !other.model().name().equals(held.model().name()) && leaves(other, support, held))
            .findFirst()
            .ifPresent(other -> warnings.add(warning(held, other)));
      }
    }
    return warnings;
  }

  private static String warning(Start held, Start mount) {
    return ("The clamp or pin of '%1$s' lies on '%2$s', which can move away from it: a support holds to the"
            + " laboratory. Connect the two under joints instead, as in {name: root, type: weld, between: [%2$s, %1$s.start]}")
        .formatted(held.model().name(), mount.model().name());
  }

  private static Start start(StructureModel model, double cell) {
    ElementPoses poses = model.initialPoses();
    Vec3 centre = poses.origin(poses.elements() / 2);
    double radius = 0;
    for (int element = 0; element < poses.elements(); element++) {
      radius =
          Math.max(radius, poses.origin(element).minus(centre).norm() + model.radii()[element]);
    }
    // In vacuum the markers are too few to show a body's reach.
    return new Start(
        model, poses, supports(poses, cell), centre, cell > 0 ? radius : Double.POSITIVE_INFINITY);
  }

  /** An element that takes half of a translation has its support half an element further out. */
  private static List<Support> supports(ElementPoses poses, double cell) {
    double[] shares = poses.freeShares();
    List<Support> supports = new ArrayList<>();
    boolean flexible = shares.length > 1 && Doubles.max(shares) > 0;
    for (int element = 0; flexible && element < shares.length; element++) {
      if (shares[element] < 0.99) {
        Vec3 outwards = poses.origin(element).minus(poses.origin(element == 0 ? 1 : element - 1));
        Vec3 point = poses.origin(element).plus(outwards.times(shares[element]));
        supports.add(new Support(point, cell > 0 ? 0.75 * cell : 0.05 * outwards.norm()));
      }
    }
    return supports;
  }

  /** Whether the support is on a part of {@code other} that can move, and is not driven along. */
  private static boolean leaves(Start other, Support support, Start held) {
    Vec3 point = support.point();
    if (point.minus(other.centre()).norm() > other.radius() + support.tolerance()
        || !(other.model().isMovable() || (other.poses().driven() && !held.poses().driven()))
        || other.supports().stream()
            .anyMatch(own -> own.point().minus(point).norm() < 2 * support.tolerance())) {
      return false;
    }
    return IntStream.range(0, other.poses().elements())
        .filter(element ->
            PartGeometry.distanceToElement(other.model(), other.poses(), element, point)
                < support.tolerance())
        .anyMatch(element -> canMove(other, element, point));
  }

  private static boolean canMove(Start other, int element, Vec3 point) {
    Structure structure = other.model().structure();
    ElementPoses poses = other.model().initialPoses();
    // Velocities in no simple ratio, so that none cancel.
    double[] v = new double[structure.initialVelocities().length];
    Arrays.setAll(v, j -> Math.sqrt(j + 2));
    double[] twists = new double[6 * poses.elements()];
    for (double t : TIMES) {
      poses.update(t, structure.initialPositions());
      poses.twists(v, twists);
      Vec3 lever = point.minus(poses.origin(element));
      double fastest =
          Vec3.read(twists, 6 * element + 3).norm()
              * Math.max(lever.norm(), other.model().radii()[element]);
      if (ElementPoses.velocityAt(twists, element, lever).norm() > ON_AXIS * fastest) {
        return true;
      }
    }
    return false;
  }
}
