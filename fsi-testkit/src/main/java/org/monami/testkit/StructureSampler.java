package org.monami.testkit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.monami.api.Configured;
import org.monami.api.Vec3;
import org.monami.api.structure.Structure;
import org.monami.api.structure.StructurePlugin;
import org.monami.api.structure.Surroundings;

/** Measures a structure of unknown size, and draws random states for it. */
final class StructureSampler {
  private static final double FINEST_SPACING = 1e-6;

  final Structure structure;

  /** The centre and the longest side of the markers' bounding box at the start, in m. */
  final Vec3 centre;

  final double extent;

  private StructureSampler(Structure structure) {
    this.structure = structure;
    List<RecordedPlacement.MarkerState> markers = initialPose().markers();
    double[] middle = new double[3];
    double longest = 0;
    for (int axis = 0; axis < 3; axis++) {
      int a = axis;
      var range = markers.stream().mapToDouble(p -> p.position().get(a)).summaryStatistics();
      middle[axis] = (range.getMin() + range.getMax()) / 2;
      longest = Math.max(longest, range.getMax() - range.getMin());
    }
    centre = Vec3.read(middle, 0);
    extent = Math.max(longest, FINEST_SPACING);
  }

  /** Refines the markers until they show the structure's size. */
  static StructureSampler of(Configured<StructurePlugin> model, int dimensions) {
    for (double spacing = 1024; ; spacing /= 2) {
      Surroundings around = new Surroundings(dimensions, 1, Vec3.ZERO, 1, spacing);
      StructureSampler sampler =
          new StructureSampler(model.plugin().create(model.arguments(), around));
      if (sampler.extent >= 4 * spacing || spacing < FINEST_SPACING) {
        return sampler;
      }
    }
  }

  RecordedPlacement initialPose() {
    return new RecordedPlacement(
        structure, 0, structure.initialPositions(), structure.initialVelocities());
  }

  /** Velocities that move the markers by about the extent in a second. */
  double[] randomVelocities(Random random) {
    double[] q = structure.initialPositions();
    double[] v = new double[structure.initialVelocities().length];
    for (int j = 0; j < v.length; j++) {
      double[] unit = new double[v.length];
      unit[j] = 1;
      double lever = new RecordedPlacement(structure, 0, q, unit).topSpeed();
      // A spin that hardly moves the markers would otherwise become very fast.
      v[j] = random.nextDouble(-1, 1) * Math.min(extent / lever, Math.max(extent, 3));
    }
    return v;
  }

  /** Positions that the structure reaches by its own kinematics. */
  double[] randomPositions(Random random) {
    double[] q = structure.initialPositions().clone();
    for (int leg = 0; leg < 2; leg++) {
      q = moved(q, rate(0, q, randomVelocities(random)), 0.02);
    }
    return q;
  }

  double[] rate(double t, double[] q, double[] v) {
    double[] rate = new double[q.length];
    structure.kinematics(t, q, v, rate);
    return rate;
  }

  double[] forces(double t, double[] q, double[] v) {
    double[] force = new double[v.length];
    structure.forces(t, q, v, force);
    return force;
  }

  double[] moved(double[] q, double[] rate, double time) {
    double[] moved = new double[q.length];
    Arrays.setAll(moved, i -> q[i] + time * rate[i]);
    structure.normalize(moved);
    return moved;
  }

  /** The entries of the mass matrix, by row and column. */
  Map<List<Integer>, Double> mass(double[] q) {
    Map<List<Integer>, Double> entries = new HashMap<>();
    structure.mass(
        q, (row, column, value) -> entries.merge(List.of(row, column), value, Double::sum));
    return entries;
  }

  /** vᵀ M v */
  double twiceKineticEnergy(double[] q, double[] v) {
    return mass(q).entrySet().stream()
        .mapToDouble(e -> v[e.getKey().getFirst()] * e.getValue() * v[e.getKey().getLast()])
        .sum();
  }
}
