package org.monami.runtime.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.api.parameter.ValueType.Variant;
import org.monami.coupler.Joint;
import org.monami.coupler.Scenario;

/** The section {@code joints}. */
final class JointKeys {
  private static final Parameter<String> NAME =
      Parameter.of("name", new ValueType.Text(), "names the joint and its result file");
  private static final Parameter<List<String>> BETWEEN =
      Parameter.of(
          "between",
          new ValueType.ListOf<>(new ValueType.Text(), 2, 2),
          "two parts, each world, a structure's name, NAME.start or NAME.end");
  private static final Parameter<Vec3> AT =
      Parameter.vector("at", "m", "where it is at time zero; by default at the end that it names")
          .optional();

  /** In 2D a hinge's is z, which a list of two entries cannot say. */
  private static final Parameter<Vec3> AXIS =
      Parameter.of(
              "axis",
              ValueType.vector("")
                  .or(
                      new ValueType.ListOf<>(ValueType.number(""), 3, 3)
                          .map(xyz -> new Vec3(xyz.get(0), xyz.get(1), xyz.get(2))))
                  .or(ValueType.choice("x", "y", "z").map(name -> Vec3.unit("xyz".indexOf(name)))),
              "x, y, z or a vector, at time zero; a hinge's is z by default")
          .optional();

  private static final Parameter<Double> SPRING =
      Parameter.nonNegative("spring", "N*m", "per radian; slack at the start").optional();
  private static final Parameter<Double> DAMPER =
      Parameter.nonNegative("damper", "N*m*s", "per radian").optional();
  private static final Parameter<Formula> ANGLE =
      Parameter.of("angle", new ValueType.Varying("rad", "t"), "drives it; zero at the start")
          .optional();

  // A slider has the same keys in other units.
  private static final Parameter<Double> SLIDING_SPRING =
      Parameter.nonNegative("spring", "N/m", "slack at the start").optional();
  private static final Parameter<Double> SLIDING_DAMPER =
      Parameter.nonNegative("damper", "N*s/m", "along the axis").optional();
  private static final Parameter<Formula> TRAVEL =
      Parameter.of(
              "angle",
              new ValueType.Varying("m", "t"),
              "drives its travel along the axis; zero at the start")
          .optional();

  static final Parameter<List<Arguments>> JOINTS =
      Parameter.of(
              "joints",
              new ValueType.ListOf<>(
                  ValueType.variants(
                      Variant.of("weld", NAME, BETWEEN, AT),
                      Variant.of("hinge", NAME, BETWEEN, AT, AXIS, SPRING, DAMPER, ANGLE),
                      Variant.of("ball", NAME, BETWEEN, AT, SPRING, DAMPER),
                      Variant.of(
                          "slider",
                          NAME,
                          BETWEEN,
                          AT,
                          AXIS,
                          SLIDING_SPRING,
                          SLIDING_DAMPER,
                          TRAVEL)),
                  0,
                  CaseKeys.MOST_STRUCTURES),
              "each with a name, a type and the two parts that it connects")
          .optional();

  private static final Pattern END = Pattern.compile("\\.(start|end)$");

  private JointKeys() {}

  /**
   * Adds a joint or, if it names an array, one for each copy.
   *
   * @param structures by name
   * @param first the number of joints that the scenario has
   */
  static CaseDefinition.JointEntry add(
      Arguments keys,
      Map<String, CaseDefinition.StructureEntry> structures,
      int first,
      Scenario scenario) {
    List<String> parts = keys.get(BETWEEN);
    List<Optional<CaseDefinition.StructureEntry>> arrays =
        parts.stream()
            .map(part -> Optional.ofNullable(structures.get(structureOf(part, structures))))
            .map(entry -> entry.filter(own -> own.array().isPresent()))
            .toList();
    List<ArrayLayout> layouts =
        arrays.stream()
            .flatMap(Optional::stream)
            .flatMap(own -> own.array().stream())
            .distinct()
            .toList();
    if (layouts.size() > 1) {
      throw keys.reject(
          BETWEEN, "joins two arrays copy by copy, so they need the same count and spacing");
    }
    List<Set<String>> held = new ArrayList<>();
    CaseDefinition.JointEntry entry =
        new CaseDefinition.JointEntry(keys.get(NAME), layouts.stream().findFirst(), first, held);
    for (int copy = 0; copy < entry.count(); copy++) {
      String[] names = parts.toArray(String[]::new);
      for (int side = 0; side < 2; side++) {
        if (arrays.get(side).isPresent()) {
          String array = arrays.get(side).orElseThrow().name();
          names[side] = array + "-" + copy + names[side].substring(array.length());
        }
      }
      Vec3 shift = layouts.isEmpty() ? Vec3.ZERO : layouts.getFirst().shift(copy);
      scenario.joint(joint(keys, entry.name(copy), names[0], names[1], shift));
      held.add(
          Stream.of(names)
              .filter(part -> !part.equals("world"))
              .map(part -> structureOf(part, structures))
              .collect(Collectors.toSet()));
    }
    return entry;
  }

  /** The name in a part, without the suffix of an end. */
  private static String structureOf(
      String part, Map<String, CaseDefinition.StructureEntry> structures) {
    return structures.containsKey(part) ? part : END.matcher(part).replaceFirst("");
  }

  private static Joint joint(Arguments keys, String name, String first, String second, Vec3 shift) {
    Joint joint =
        switch (keys.variant()) {
          case "weld" -> Joint.weld(name, first, second);
          case "hinge" -> Joint.hinge(name, first, second);
          case "ball" -> Joint.ball(name, first, second);
          default -> Joint.slider(name, first, second);
        };
    joint = keys.find(AT).map(shift::plus).map(joint::at).orElse(joint);
    joint = keys.find(AXIS).map(joint::axis).orElse(joint);
    joint = keys.find(ANGLE).map(joint::driven).orElse(joint);
    return joint.spring(keys.find(SPRING).orElse(0.0)).damper(keys.find(DAMPER).orElse(0.0));
  }
}
