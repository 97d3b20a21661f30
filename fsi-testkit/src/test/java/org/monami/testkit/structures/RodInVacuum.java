package org.monami.testkit.structures;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.coupler.Scenario;
import org.monami.coupler.Simulation;

/** A rod to simulate in vacuum: by default a steel strip along x, with its width along z. */
final class RodInVacuum {
  static final double LENGTH = 0.5;
  static final double WIDTH = 0.02;
  static final double THICKNESS = 0.001;
  static final double DENSITY = 7850;
  static final double YOUNG = 210e9;
  static final double SHEAR = YOUNG / 2.6;
  static final double LINE_MASS = DENSITY * WIDTH * THICKNESS;
  static final double BENDING = YOUNG * WIDTH * Math.pow(THICKNESS, 3) / 12;

  private final Map<String, Object> values = new HashMap<>();

  static RodInVacuum strip(int elements) {
    return new RodInVacuum()
        .with("start", Vec3.ZERO)
        .with("direction", Vec3.X)
        .with("length", LENGTH)
        .with("elements", elements)
        .with("section", Map.of("type", "rectangle", "width", WIDTH, "thickness", THICKNESS))
        .with("density", DENSITY)
        .with("young-modulus", YOUNG)
        .with("poisson-ratio", 0.3);
  }

  /** A load that grows to this value within a second. */
  static VectorFormula ramp(Vec3 value) {
    Formula[] xyz = new Formula[3];
    Arrays.setAll(xyz, axis -> (x, y, z, t, s) -> value.get(axis) * Math.min(t, 1));
    return new VectorFormula(xyz[0], xyz[1], xyz[2]);
  }

  static VectorFormula along(int axis, Formula formula) {
    Formula zero = Formula.constant(0);
    return new VectorFormula(
        axis == 0 ? formula : zero, axis == 1 ? formula : zero, axis == 2 ? formula : zero);
  }

  RodInVacuum with(String key, Object value) {
    values.put(key, value);
    return this;
  }

  RodInVacuum without(String... keys) {
    values.keySet().removeAll(List.of(keys));
    return this;
  }

  RodInVacuum ends(Object start, Object end) {
    return with("ends", Map.of("start", start, "end", end));
  }

  RodInVacuum through(Object centreline) {
    return without("start", "direction", "length").with("centreline", centreline);
  }

  RodInVacuum fibre(double diameter) {
    return with("section", Map.of("type", "circle", "diameter", diameter));
  }

  /** Damps bending and torsion alone, which is quicker to integrate through large rotations. */
  RodInVacuum creeping(double bendingStiffness) {
    double damping = 0.1 * bendingStiffness;
    return with("damping", Map.of("bending", damping, "torsion", damping));
  }

  Simulation start(Vec3 gravity, double step) {
    return Simulation.start(
        new Scenario().gravity(gravity).timeStep(step).structure("rod", "cosserat-rod", values), 1);
  }

  /** The nodes once damping has brought the rod to rest. */
  List<Node> settled(Vec3 gravity) {
    if (!values.containsKey("damping")) {
      values.putIfAbsent("damping-time", 0.1);
    }
    try (Simulation simulation = start(gravity, 0.1)) {
      simulation.runUntil(4);
      return nodes(simulation.structure("rod").shape().orElseThrow().rows());
    }
  }

  List<Node> settled() {
    return settled(Vec3.ZERO);
  }

  record Node(double s, Vec3 position, Vec3 force, Vec3 moment) {}

  private static List<Node> nodes(List<double[]> rows) {
    return rows.stream()
        .map(row -> new Node(row[0], Vec3.read(row, 1), Vec3.read(row, 4), Vec3.read(row, 7)))
        .toList();
  }
}
