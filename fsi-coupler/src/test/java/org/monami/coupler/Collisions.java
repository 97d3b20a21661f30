package org.monami.coupler;

import static org.monami.coupler.Scenes.body;
import static org.monami.coupler.Scenes.with;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.monami.api.Vec3;

/** Parts and measures for the tests of contact. */
final class Collisions {
  static final double G = 9.81;
  static final Vec3 DOWN = Vec3.Y.times(-G);

  private Collisions() {}

  static Scenario vacuum(double step) {
    return new Scenario(Scenes.PLUGINS).timeStep(step);
  }

  static Map<String, Object> box(Vec3 size) {
    return Map.of("type", "box", "size", size);
  }

  /** A fixed slab whose top is the plane y = 0. */
  static Map<String, Object> ground() {
    return body(box(new Vec3(8, 0.2, 8)), new Vec3(0, -0.1, 0), "fixed");
  }

  static Map<String, Object> thrown(
      Map<String, Object> shape, double mass, Vec3 position, Vec3 velocity) {
    return with(with(body(shape, position, "free"), "mass", mass), "velocity", velocity);
  }

  static Map<String, Object> fibre(double diameter) {
    return Map.of("type", "circle", "diameter", diameter);
  }

  static Map<String, Object> flat(double width, double thickness, Vec3 across) {
    return Map.of(
        "type", "rectangle", "width", width, "thickness", thickness, "width-direction", across);
  }

  /** A clamped rod of 1 m and 1000 kg/m³. With no lateral contraction, a fibre has GJ = EI. */
  static Map<String, Object> rod(
      Vec3 start, Vec3 direction, Map<String, Object> section, int elements, double youngModulus) {
    return Map.of(
        "start", start,
        "direction", direction,
        "length", 1,
        "elements", elements,
        "section", section,
        "density", 1000,
        "young-modulus", youngModulus,
        "poisson-ratio", 0);
  }

  static Map<String, Object> loose(Map<String, Object> rod, Vec3 velocity) {
    return with(with(rod, "ends", Map.of("start", "free")), "velocity", velocity);
  }

  /** The structures after this time. */
  static List<StructureState> after(double time, Scenario scenario) {
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.runUntil(time);
      return simulation.structures();
    }
  }

  /** The nodes of a rod; or with {@code column} 4 and 7, the force and the moment there. */
  static List<Vec3> along(StructureState rod, int column) {
    return rod.shape().orElseThrow().rows().stream().map(row -> Vec3.read(row, column)).toList();
  }

  static List<Vec3> nodes(StructureState rod) {
    return along(rod, 1);
  }

  /** The positions and velocities of all structures. */
  static List<Double> motions(Simulation simulation) {
    return simulation.state().entrySet().stream()
        .filter(entry -> entry.getKey().matches("structures/.*/(positions|velocities)"))
        .flatMap(entry -> Arrays.stream(entry.getValue()).boxed())
        .toList();
  }
}
