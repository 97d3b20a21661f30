package org.monami.runtime.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.monami.api.Formula;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.api.parameter.ValueType.Variant;

/** The section {@code domain}. */
final class DomainKeys {
  static final ValueType<VectorFormula> VELOCITY =
      new ValueType.VaryingVector("m/s", "xyzt", false);

  private static final Parameter<VectorFormula> WALL_VELOCITY =
      Parameter.of("velocity", VELOCITY, "the velocity of the wall").withDefault(Vec3.ZERO);
  private static final Parameter<VectorFormula> INFLOW_VELOCITY =
      Parameter.of("velocity", VELOCITY, "the velocity of the fluid that enters");
  private static final Parameter<Formula> PRESSURE =
      Parameter.of("value", new ValueType.Varying("Pa", "xyzt"), "the pressure on the side")
          .withDefault(0);
  private static final ValueType<Boundary> BOUNDARY =
      ValueType.variants(
              Variant.of("periodic"),
              Variant.of("no-slip", WALL_VELOCITY),
              Variant.of("slip"),
              Variant.of("inflow", INFLOW_VELOCITY),
              Variant.of("outflow"),
              Variant.of("pressure", PRESSURE))
          .map(DomainKeys::boundary);

  private static final Parameter<List<Double>> SIZE =
      Parameter.of(
          "size",
          new ValueType.ListOf<>(ValueType.positive("m"), 2, 3),
          "the lengths of the box; two of them make the case 2D");
  private static final Parameter<List<Integer>> CELLS =
      Parameter.of(
              "cells",
              new ValueType.ListOf<>(new ValueType.Whole(1, 1_000_000), 2, 3),
              "the number of cells in each direction; this or core")
          .optional();
  private static final Parameter<Vec3> ORIGIN =
      Parameter.vector("origin", "m", "the lowest corner of the box").withDefault(Vec3.ZERO);
  private static final Parameter<Double> DEPTH =
      Parameter.positive("depth", "m", "in 2D, the span that masses and forces refer to (1 m)")
          .optional();
  private static final Parameter<Arguments> BOUNDARIES =
      Parameter.of("boundaries", new ValueType.Group(sides()), "periodic where none is given")
          .withDefault(Map.of());

  private static final Parameter<String> DIRECTION =
      Parameter.of("direction", ValueType.choice("x", "y", "z"), "y or z; to stretch x, use core");
  private static final Parameter<List<Double>> UNIFORM =
      Parameter.of(
              "uniform",
              new ValueType.ListOf<>(ValueType.number("m"), 2, 2),
              "the coordinates between which cells are equal; this or tanh")
          .optional();
  private static final Parameter<Double> CELL =
      Parameter.positive("cell", "m", "the width of those equal cells").optional();
  private static final Parameter<Double> TANH =
      Parameter.positive("tanh", "", "how strongly cells cluster at the walls; this or uniform")
          .optional();
  private static final Parameter<Arguments> STRETCH =
      Parameter.of(
              "stretch",
              ValueType.group(DIRECTION, UNIFORM, CELL, TANH),
              "one direction with growing cells")
          .optional();

  private static final Parameter<Vec3> MIN = Parameter.vector("min", "m", "its lowest corner");
  private static final Parameter<Vec3> MAX = Parameter.vector("max", "m", "its highest corner");
  private static final Parameter<Double> CUBE =
      Parameter.positive("cell", "m", "the side of its cells");
  private static final Parameter<Double> GROWTH =
      Parameter.positive("growth", "", "the largest ratio of neighbouring cells outside it")
          .withDefault(1.08);
  private static final Parameter<Arguments> CORE =
      Parameter.of(
              "core",
              ValueType.group(MIN, MAX, CUBE, GROWTH),
              "a box of cubic cells, around which cells grow; this or cells")
          .optional();

  private static final Parameter<String> FOLLOWED =
      Parameter.of("structure", new ValueType.Text(), "the name of a structure");
  private static final Parameter<List<String>> DIRECTIONS =
      Parameter.of(
              "directions",
              new ValueType.ListOf<>(ValueType.choice("x", "y", "z"), 1, 3),
              "those along which the grid travels; by default all")
          .optional();
  private static final Parameter<Follow> FOLLOW =
      Parameter.of(
              "follow",
              new ValueType.Text()
                  .map(name -> new Follow(name, Optional.empty()))
                  .or(
                      ValueType.group(FOLLOWED, DIRECTIONS)
                          .map(keys -> new Follow(keys.get(FOLLOWED), keys.find(DIRECTIONS)))),
              "the structure that the grid travels with")
          .optional();

  static final ValueType<Grid> TYPE =
      ValueType.group(SIZE, CELLS, CORE, ORIGIN, DEPTH, BOUNDARIES, STRETCH, FOLLOW)
          .map(DomainKeys::grid);

  /** The section's meaning: a domain, and the structure that it follows along some axes, if any. */
  record Grid(Domain domain, Optional<String> followed, Set<Integer> travelling) {}

  private record Follow(String structure, Optional<List<String>> directions) {}

  private DomainKeys() {}

  private static Grid grid(Arguments section) {
    Domain domain = domain(section);
    Optional<Follow> follow = section.find(FOLLOW);
    List<String> all = List.of("x", "y", "z").subList(0, domain.dimensions());
    List<String> directions = follow.map(f -> f.directions().orElse(all)).orElse(List.of());
    return new Grid(
        domain,
        follow.map(Follow::structure),
        directions.stream().map("xyz"::indexOf).collect(Collectors.toSet()));
  }

  private static List<Parameter<?>> sides() {
    List<Parameter<?>> sides = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      sides.addAll(List.of(side(axis, ""), side(axis, "-min"), side(axis, "-max")));
    }
    return sides;
  }

  private static Parameter<Boundary> side(int axis, String end) {
    String meaning = end.isEmpty() ? "the condition on both sides" : "the condition on one side";
    return Parameter.of("xyz".charAt(axis) + end, BOUNDARY, meaning).optional();
  }

  private static Boundary boundary(Arguments side) {
    return switch (side.variant()) {
      case "no-slip" -> new Boundary.Wall(side.get(WALL_VELOCITY));
      case "slip" -> Boundary.SLIP;
      case "inflow" -> new Boundary.Inflow(side.get(INFLOW_VELOCITY));
      case "outflow" -> Boundary.OUTFLOW;
      case "pressure" -> new Boundary.Pressure(side.get(PRESSURE));
      default -> Boundary.PERIODIC;
    };
  }

  private static Domain domain(Arguments section) {
    int dimensions = section.get(SIZE).size();
    Keys.requireOne(section, CELLS, CORE);
    if (section.find(CORE).isPresent() && section.find(STRETCH).isPresent()) {
      throw section.reject(STRETCH, "cannot be given beside core, which stretches every direction");
    }
    if (section.find(CELLS).filter(cells -> cells.size() != dimensions).isPresent()) {
      throw section.reject(CELLS, "needs as many entries as size, which has " + dimensions);
    }
    if (stretch(section, 0).isPresent()) {
      throw section
          .get(STRETCH)
          .reject(
              DIRECTION,
              "one direction can be stretched, y or z; to stretch x, turn the case or use domain.core");
    }
    if (dimensions == 3) {
      if (section.find(DEPTH).isPresent()) {
        throw section.reject(DEPTH, "is for 2D cases only");
      }
      return Domain.of(axis(section, 0), axis(section, 1), axis(section, 2));
    }
    for (String end : List.of("", "-min", "-max")) {
      if (section.get(BOUNDARIES).find(side(2, end)).isPresent()) {
        throw section.get(BOUNDARIES).reject(side(2, end), "a 2D case has no z direction");
      }
    }
    if (stretch(section, 2).isPresent()) {
      throw section.get(STRETCH).reject(DIRECTION, "a 2D case has no z direction");
    }
    return Domain.planar(axis(section, 0), axis(section, 1), section.find(DEPTH).orElse(1.0));
  }

  private static Optional<Arguments> stretch(Arguments section, int axis) {
    return section.find(STRETCH).filter(keys -> "xyz".indexOf(keys.get(DIRECTION)) == axis);
  }

  private static Axis axis(Arguments section, int axis) {
    Axis even = evenAxis(section, axis);
    if (section.find(CORE).isPresent()) {
      Arguments core = section.get(CORE);
      return even.withCore(
          core.get(MIN).get(axis), core.get(MAX).get(axis), core.get(CUBE), core.get(GROWTH));
    }
    return stretch(section, axis).map(keys -> stretched(even, keys)).orElse(even);
  }

  private static Axis stretched(Axis even, Arguments keys) {
    Keys.requireOne(keys, UNIFORM, TANH);
    if (keys.find(TANH).isEmpty()) {
      return even.uniformBetween(
          keys.get(UNIFORM).getFirst(), keys.get(UNIFORM).getLast(), keys.get(CELL));
    }
    if (keys.find(CELL).isPresent()) {
      throw keys.reject(CELL, "goes with uniform, not with tanh");
    }
    return even.clustered(keys.get(TANH));
  }

  private static Axis evenAxis(Arguments section, int axis) {
    Arguments sides = section.get(BOUNDARIES);
    Optional<Boundary> both = sides.find(side(axis, ""));
    Boundary lower = sides.find(side(axis, "-min")).or(() -> both).orElse(Boundary.PERIODIC);
    Boundary upper = sides.find(side(axis, "-max")).or(() -> both).orElse(Boundary.PERIODIC);
    Axis line =
        Axis.of(
            section.get(SIZE).get(axis),
            section.find(CELLS).map(cells -> cells.get(axis)).orElse(1));
    try {
      return line.from(section.get(ORIGIN).get(axis)).between(lower, upper);
    } catch (InputException e) {
      String periodicEnd = lower.equals(Boundary.PERIODIC) ? "-min" : "-max";
      throw sides.reject(side(axis, periodicEnd), e.problems().getFirst().message());
    }
  }
}
