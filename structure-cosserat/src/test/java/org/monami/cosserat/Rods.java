package org.monami.cosserat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.monami.api.Configured;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.structure.Structure;
import org.monami.api.structure.Surroundings;
import org.monami.cosserat.internal.CosseratRod;

/** The values of a test rod: by default a steel strip along x, with its width along z. */
final class Rods {
  static final double LENGTH = 0.5;
  static final double WIDTH = 0.02;
  static final double THICKNESS = 0.001;
  static final double DENSITY = 7850;
  static final double YOUNG = 210e9;
  static final double SHEAR = YOUNG / 2.6;
  static final double LINE_MASS = DENSITY * WIDTH * THICKNESS;
  static final double BENDING = YOUNG * WIDTH * Math.pow(THICKNESS, 3) / 12;
  static final Surroundings VACUUM = Surroundings.vacuum(Vec3.ZERO);

  private final Map<String, Object> values = new HashMap<>();

  static Rods strip(int elements) {
    return new Rods()
        .with("start", Vec3.ZERO)
        .with("direction", Vec3.X)
        .with("length", LENGTH)
        .with("elements", elements)
        .with("section", Map.of("type", "rectangle", "width", WIDTH, "thickness", THICKNESS))
        .with("density", DENSITY)
        .with("young-modulus", YOUNG)
        .with("poisson-ratio", 0.3);
  }

  static VectorFormula along(int axis, Formula formula) {
    Formula zero = Formula.constant(0);
    return new VectorFormula(
        axis == 0 ? formula : zero, axis == 1 ? formula : zero, axis == 2 ? formula : zero);
  }

  Rods with(String key, Object value) {
    values.put(key, value);
    return this;
  }

  Rods without(String... keys) {
    values.keySet().removeAll(List.of(keys));
    return this;
  }

  Rods ends(Object start, Object end) {
    return with("ends", Map.of("start", start, "end", end));
  }

  Rods through(Object centreline) {
    return without("start", "direction", "length").with("centreline", centreline);
  }

  Rods fibre(double diameter) {
    return with("section", Map.of("type", "circle", "diameter", diameter));
  }

  Rods planar() {
    return with("section", Map.of("type", "rectangle", "thickness", THICKNESS));
  }

  Structure create(Surroundings surroundings) {
    CosseratRod model = new CosseratRod();
    return model.create(Configured.of(model, values).arguments(), surroundings);
  }

  List<Node> atRest(Surroundings surroundings) {
    Structure rod = create(surroundings);
    return nodes(
        rod.shape(0, rod.initialPositions(), rod.initialVelocities()).orElseThrow().rows());
  }

  record Node(double s, Vec3 position, Vec3 force, Vec3 moment) {}

  private static List<Node> nodes(List<double[]> rows) {
    return rows.stream()
        .map(row -> new Node(row[0], Vec3.read(row, 1), Vec3.read(row, 4), Vec3.read(row, 7)))
        .toList();
  }
}
