package org.monami.api.parameter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Formula;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.parameter.ValueType.Variant;

/** Binds values to parameters through {@link Arguments#bind}, as the Javadoc of each type says. */
class BinderTest {
  private static final Parameter<Double> MODULUS =
      Parameter.positive("young-modulus", "Pa", "the stiffness");
  private static final Parameter<Integer> ELEMENTS =
      Parameter.integer("elements", 1, 100, "how many").withDefault(10);
  private static final Parameter<Vec3> START = Parameter.vector("start", "m", "where").optional();
  private static final List<Parameter<?>> ROD = List.of(MODULUS, ELEMENTS, START);

  private static final Parameter<Double> RADIUS = Parameter.positive("radius", "m", "its size");
  private static final List<Variant> SHAPES =
      List.of(Variant.of("circle", RADIUS), Variant.of("line", ELEMENTS));
  private static final ValueType<Arguments> SHAPE = new ValueType.Variants("type", SHAPES);

  private static final ValueType<Double> SHARE = new ValueType.Quantity("", 0, true, 1);
  private static final ValueType<Vec3> SPIN = new ValueType.Vector("rad/s", true);

  /** Knows the number of dimensions, and one quantity with a unit. */
  private record TestNotation(int count) implements Notation {
    @Override
    public OptionalInt dimensions() {
      return OptionalInt.of(count);
    }

    @Override
    public double quantity(String text, String unit) {
      return text.equals("5 cm") && unit.equals("m") ? 0.05 : Notation.PLAIN.quantity(text, unit);
    }
  }

  static Stream<?> accepted() {
    return Stream.of(
        arguments(ValueType.positive("m"), 2, 3, 2.0),
        arguments(ValueType.positive("m"), "5 cm", 3, 0.05),
        arguments(SHARE, 0, 3, 0.0),
        arguments(SHARE, 1, 3, 1.0),
        arguments(new ValueType.Whole(0, 9), 0.1 * 3 * 10, 3, 3),
        arguments(new ValueType.Flag(), "TRUE", 3, true),
        arguments(new ValueType.Flag(), false, 3, false),
        arguments(new ValueType.Text(), 12, 3, "12"),
        arguments(ValueType.choice("free", "no-slip"), "No-Slip", 3, "no-slip"),
        arguments(ValueType.vector("m"), List.of(1, "5 cm", 3), 3, new Vec3(1, 0.05, 3)),
        arguments(ValueType.vector("m"), List.of(1, 2), 2, new Vec3(1, 2, 0)),
        arguments(SPIN, 4, 2, new Vec3(0, 0, 4)),
        arguments(SPIN, new Vec3(0, 0, 4), 2, new Vec3(0, 0, 4)),
        arguments(new ValueType.ListOf<>(SHARE, 1, 2), List.of(1, 0.5), 3, List.of(1.0, 0.5)),
        arguments(new ValueType.MapOf<>(SHARE), Map.of("a b", 1), 3, Map.of("a b", 1.0)),
        arguments(SHARE.or(ValueType.choice("all").map(_ -> 1.0)), "all", 3, 1.0),
        arguments(SHARE.map(x -> -x).or(ValueType.number("")), 0.5, 3, -0.5),
        arguments(new ValueType.Raw(), List.of("any", 1), 3, List.of("any", 1)));
  }

  @ParameterizedTest
  @MethodSource("accepted")
  void readsAValueOfEachType(ValueType<?> type, Object given, int dimensions, Object expected) {
    assertThat(read(type, given, dimensions)).isEqualTo(expected);
  }

  static Stream<?> refused() {
    ValueType<Vec3> vector = ValueType.vector("m");
    ValueType<Object> sizeOrRod = SHARE.<Object>map(x -> x).or(new ValueType.Group(ROD));
    return Stream.of(
        arguments(ValueType.positive("m"), 0, "key", "must be above 0"),
        arguments(ValueType.positive("s"), "5 cm", "key", "expected a number"),
        arguments(ValueType.number(""), Double.NaN, "key", "must be finite"),
        arguments(ValueType.number(""), Double.POSITIVE_INFINITY, "key", "must be finite"),
        arguments(ValueType.number(""), true, "key", "expected a number"),
        arguments(SHARE, -Double.MIN_VALUE, "key", "at least 0"),
        arguments(SHARE, Math.nextUp(1.0), "key", "at most 1"),
        arguments(new ValueType.Whole(0, 9), 2.5, "key", "whole number"),
        arguments(new ValueType.Whole(0, 9), (1L << 32) + 1, "key", "from 0 to 9"),
        arguments(new ValueType.Flag(), 1, "key", "true, false"),
        arguments(new ValueType.Text(), List.of("a"), "key", "expected text"),
        arguments(ValueType.choice("free", "pinned"), "pined", "key", "did you mean 'pinned'"),
        arguments(new ValueType.File(), "no such file", "key", "there is no file"),
        arguments(vector, List.of(1, 2, 3), "key", "2 entries in 2D"),
        arguments(vector, List.of(1, "up"), "key.1", "expected a number"),
        arguments(vector, 1, "key", "2 entries in 2D"),
        arguments(SPIN, List.of(1, 2), "key", "one entry in 2D"),
        arguments(new ValueType.ListOf<>(SHARE, 1, 2), List.of(), "key", "1 to 2 entries"),
        arguments(new ValueType.ListOf<>(SHARE, 1, 2), Arrays.asList(1, null), "key.1", "no value"),
        arguments(new ValueType.MapOf<>(SHARE), Map.of("a", 2), "key.a", "at most 1"),
        arguments(new ValueType.Group(ROD), 1, "key", "expected keys"),
        arguments(SHAPE, Map.of("radius", 1), "key.type", "one of circle, line"),
        arguments(SHAPE, "circle", "key.radius", "is missing"),
        arguments(SHAPE, Map.of("type", "line", "radius", 1), "key.radius", "unknown key"),
        arguments(sizeOrRod, 2, "key", "at most 1"),
        arguments(sizeOrRod, Map.of("young-modulus", 0), "key.young-modulus", "above 0"),
        arguments(SHARE.map(BinderTest::refuse), 1, "key", "is unwelcome"));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void refusesABadValueAtItsPath(ValueType<?> type, Object given, String path, String reason) {
    InputException error = catchThrowableOfType(InputException.class, () -> read(type, given, 2));
    assertThat(pathsOf(error)).containsExactly(path);
    assertThat(error).hasMessageContaining(reason);
  }

  @Test
  void fillsInDefaultsAndLeavesOptionalKeysOut() {
    Arguments rod = Arguments.bind(ROD, Map.of("young-modulus", 5), Notation.PLAIN);
    assertThat(rod.get(ELEMENTS)).isEqualTo(10);
    assertThat(rod.find(START)).isEmpty();
    assertThat(rod.written()).isEqualTo(Map.of("young-modulus", 5, "elements", 10));
  }

  @Test
  void aKeyWithNoValueDoesNotFallBackOnItsDefault() {
    InputException error = errorOf(List.of(ELEMENTS), Collections.singletonMap("elements", null));
    assertThat(error).hasMessageContaining("has no value");
  }

  @Test
  void reportsAllMistakesAtOnce() {
    InputException error =
        errorOf(ROD, Map.of("elements", 0, "start", List.of("a", 1, "b"), "z", 1));
    assertThat(pathsOf(error))
        .containsExactlyInAnyOrder("young-modulus", "elements", "start.0", "start.2", "z");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Young-Modulus", "young_modulus", "YOUNG MODULUS"})
  void acceptsAnotherSpellingButNotTwoAtOnce(String key) {
    assertThat(Arguments.bind(ROD, Map.of(key, 5), Notation.PLAIN).written())
        .containsEntry("young-modulus", 5);
    assertThat(errorOf(ROD, Map.of(key, 5, "young-modulus", 6))).hasMessageContaining("twice");
  }

  /** The key that was meant is not also reported as missing. */
  @Property(seed = "1")
  void aDroppedLetterIsOneMistakeWithAGuess(@ForAll @IntRange(max = 12) int letter) {
    String key = new StringBuilder("young-modulus").deleteCharAt(letter).toString();
    InputException error = errorOf(ROD, Map.of(key, 5));
    assertThat(pathsOf(error)).containsExactly(key);
    assertThat(error).hasMessageContaining("did you mean 'young-modulus'");
  }

  @Test
  void aVariantIsPickedByItsKeyItsBareNameOrTheFallback() {
    Arguments circle = read(SHAPE, Map.of("Type", "Circle", "radius", "5 cm"), 3);
    assertThat(circle.variant()).isEqualTo("circle");
    assertThat(circle.get(RADIUS)).isEqualTo(0.05);
    assertThat(read(SHAPE, "line", 3).get(ELEMENTS)).isEqualTo(10);
    assertThat(read(new ValueType.Variants("type", SHAPES, "line"), Map.of(), 3).variant())
        .isEqualTo("line");
    assertThat(pathsOf(circle.reject(RADIUS, "is too small"))).containsExactly("key.radius");
  }

  @Test
  void namedEntriesKeepTheirOrder() {
    Map<String, Object> given = new LinkedHashMap<>();
    List.of("z", "a", "m").forEach(name -> given.put(name, 1));
    assertThat(read(new ValueType.MapOf<>(SHARE), given, 3).keySet())
        .containsExactly("z", "a", "m");
  }

  @Test
  void aFormulaIsKeptAndANumberBecomesAConstantOne() {
    ValueType<VectorFormula> type = new ValueType.VaryingVector("m", "xt", false);
    List<Object> given = List.of((Formula) (x, _, _, t, _) -> x * t, "5 cm");
    assertThat(read(type, given, 2).at(new Vec3(2, 0, 0), 3)).isEqualTo(new Vec3(6, 0.05, 0));
  }

  @Test
  void aFileIsWrittenBackWithItsWholePath(@TempDir Path folder) throws IOException {
    Path file = Files.createFile(folder.resolve("hull.stl"));
    Notation besideTheCase =
        new Notation() {
          @Override
          public Path path(String text) {
            return folder.resolve(text);
          }
        };
    Parameter<Path> path = Parameter.of("path", new ValueType.File(), "");
    Arguments bound = Arguments.bind(List.of(path), Map.of("path", "hull.stl"), besideTheCase);
    assertThat(bound.get(path)).isEqualTo(file);
    assertThat(bound.written()).containsEntry("path", file.toString());
  }

  /** A result folder's case file is made of what is written back, and must run again. */
  @ParameterizedTest
  @MethodSource("accepted")
  void whatIsWrittenBackReadsTheSame(
      ValueType<?> type, Object given, int dimensions, Object value) {
    List<Parameter<?>> key = List.of(Parameter.of("key", type, ""));
    Arguments bound = Arguments.bind(key, Map.of("key", given), new TestNotation(dimensions));
    assertThat(read(type, bound.written().get("key"), dimensions)).isEqualTo(value);
  }

  private static <T> T read(ValueType<T> type, Object given, int dimensions) {
    Parameter<T> key = Parameter.of("key", type, "");
    return Arguments.bind(List.of(key), Map.of("key", given), new TestNotation(dimensions))
        .get(key);
  }

  private static InputException errorOf(List<Parameter<?>> parameters, Map<String, ?> given) {
    return catchThrowableOfType(
        InputException.class, () -> Arguments.bind(parameters, given, Notation.PLAIN));
  }

  private static List<String> pathsOf(InputException error) {
    return error.problems().stream().map(problem -> String.join(".", problem.path())).toList();
  }

  private static Object refuse(double value) {
    throw new InputException(value + " is unwelcome");
  }
}
