package org.monami.api.parameter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.monami.api.Formula;
import org.monami.api.InputException;
import org.monami.api.InputException.Problem;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.internal.Spelling;

/** Walks a tree of maps and lists beside its declared types, and gathers every mistake. */
final class Binder {
  /** A value in Java's form and in a case file's. */
  private record BoundValue(Object value, Object written) {}

  private final ScalarReader scalars;
  private final int dimensions;

  Binder(Notation notation) {
    scalars = new ScalarReader(notation);
    dimensions = notation.dimensions().orElse(0);
  }

  Arguments group(List<Parameter<?>> parameters, Map<?, ?> given, List<String> path) {
    return group(parameters, given, path, "", new LinkedHashMap<>());
  }

  private Arguments group(
      List<Parameter<?>> parameters,
      Map<?, ?> entries,
      List<String> path,
      String variant,
      Map<String, Object> written) {
    List<Problem> problems = new ArrayList<>();
    // So far, written holds only the key that picked the variant.
    List<String> known =
        Stream.concat(written.keySet().stream(), parameters.stream().map(Parameter::name))
            .distinct()
            .toList();
    Map<String, Object> given = respelt(entries, known, path);
    List<String> misspelt = new ArrayList<>();
    for (String name : given.keySet()) {
      if (!known.contains(name)) {
        problems.add(new Problem(child(path, name), "unknown key" + Spelling.hint(name, known)));
        Spelling.nearest(name, known).ifPresent(misspelt::add);
      }
    }
    Map<String, Object> values = new LinkedHashMap<>();
    for (Parameter<?> parameter : parameters) {
      String name = parameter.name();
      Object raw =
          given.containsKey(name) ? given.get(name) : parameter.defaultValue().orElse(null);
      if (raw != null) {
        try {
          BoundValue bound = bind(parameter.type(), raw, child(path, name));
          values.put(name, bound.value());
          written.put(name, bound.written());
        } catch (InputException e) {
          problems.addAll(e.problems());
        }
      } else if (given.containsKey(name)) {
        problems.add(new Problem(child(path, name), "has no value"));
      } else if (parameter.required() && !misspelt.contains(name)) {
        problems.add(new Problem(child(path, name), "is missing: " + parameter.meaning()));
      }
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    return new Arguments(path, variant, values, written, given);
  }

  /** The entries, with each key that means one of the {@code known} spelt as that one is. */
  private static Map<String, Object> respelt(
      Map<?, ?> entries, List<String> known, List<String> path) {
    Map<String, Object> respelt = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : entries.entrySet()) {
      String key = String.valueOf(entry.getKey());
      String name = Spelling.sameKey(key, known).orElse(key);
      if (respelt.containsKey(name)) {
        throw mistake(child(path, key), "is given twice, in two spellings");
      }
      respelt.put(name, entry.getValue());
    }
    return respelt;
  }

  private BoundValue bind(ValueType<?> type, Object raw, List<String> path) {
    return switch (type) {
      case ValueType.Quantity quantity -> leaf(raw, path, () -> scalars.quantity(quantity, raw));
      case ValueType.Whole whole -> leaf(raw, path, () -> scalars.whole(whole, raw));
      case ValueType.Flag _ -> leaf(raw, path, () -> ScalarReader.flag(raw));
      case ValueType.Text _ -> leaf(raw, path, () -> ScalarReader.text(raw));
      case ValueType.Choice choice -> leaf(raw, path, () -> ScalarReader.word(choice.words(), raw));
      case ValueType.Varying varying -> leaf(raw, path, () -> scalars.formula(varying, raw));
      case ValueType.Raw _ -> new BoundValue(raw, raw);
      case ValueType.File _ -> {
        Object file = leaf(raw, path, () -> scalars.file(raw)).value();
        yield new BoundValue(file, file.toString());
      }
      case ValueType.Vector vector -> vector(vector, raw, path);
      case ValueType.VaryingVector vector -> varyingVector(vector, raw, path);
      case ValueType.ListOf<?> list -> list(list, raw, path);
      case ValueType.MapOf<?> map -> named(map, map(raw, path), path);
      case ValueType.Group group -> {
        Arguments arguments = group(group.parameters(), map(raw, path), path);
        yield new BoundValue(arguments, arguments.written());
      }
      case ValueType.Variants variants -> variant(variants, raw, path);
      case ValueType.Either<?> either -> either(either, raw, path);
      case ValueType.Mapped<?, ?> mapped -> converted(mapped, raw, path);
    };
  }

  private static BoundValue leaf(Object raw, List<String> path, Supplier<Object> reader) {
    try {
      return new BoundValue(reader.get(), raw);
    } catch (InputException e) {
      throw e.under(path.toArray(String[]::new));
    }
  }

  private BoundValue vector(ValueType.Vector type, Object raw, List<String> path) {
    BoundValue entries = entries(ValueType.number(type.unit()), type.angular(), raw, path);
    List<Double> xyz = padded(entries, Double.class, 0.0);
    return new BoundValue(new Vec3(xyz.get(0), xyz.get(1), xyz.get(2)), entries.written());
  }

  private BoundValue varyingVector(ValueType.VaryingVector type, Object raw, List<String> path) {
    if (raw instanceof VectorFormula formula) {
      return formula.usesAny("xyzts")
          ? new BoundValue(formula, formula)
          : varyingVector(type, formula.at(Vec3.ZERO, 0), path);
    }
    ValueType<Formula> entry = new ValueType.Varying(type.unit(), type.variables());
    BoundValue entries = entries(entry, type.angular(), raw, path);
    List<Formula> xyz = padded(entries, Formula.class, Formula.constant(0));
    return new BoundValue(new VectorFormula(xyz.get(0), xyz.get(1), xyz.get(2)), entries.written());
  }

  /** The one, two or three entries of a vector. */
  private BoundValue entries(ValueType<?> entry, boolean angular, Object raw, List<String> path) {
    int planar = angular ? 1 : 2;
    List<?> given =
        switch (raw) {
          case Vec3 v when dimensions == 2 -> angular ? List.of(v.z()) : List.of(v.x(), v.y());
          case Vec3 v -> List.of(v.x(), v.y(), v.z());
          case List<?> list -> list;
          default -> List.of(raw);
        };
    if (!((given.size() == 3 && dimensions != 2) || (given.size() == planar && dimensions != 3))) {
      String wanted =
          dimensions != 2
              ? "a list of 3 entries, like [1, 0, 0]"
              : angular ? "one entry in 2D, about z" : "a list of 2 entries in 2D, like [1, 0]";
      throw mistake(path, "expected " + wanted + ", not " + ScalarReader.describe(raw));
    }
    return list(new ValueType.ListOf<>(entry, 1, 3), given, path);
  }

  private static <E> List<E> padded(BoundValue entries, Class<E> kind, E zero) {
    List<E> given = ((List<?>) entries.value()).stream().map(kind::cast).toList();
    return switch (given.size()) {
      case 1 -> List.of(zero, zero, given.get(0));
      case 2 -> List.of(given.get(0), given.get(1), zero);
      default -> given;
    };
  }

  private BoundValue list(ValueType.ListOf<?> type, Object raw, List<String> path) {
    if (!(raw instanceof List<?> items) || items.size() < type.min() || items.size() > type.max()) {
      String count = type.min() == type.max() ? "" + type.min() : type.min() + " to " + type.max();
      throw mistake(
          path, "expected a list of " + count + " entries, not " + ScalarReader.describe(raw));
    }
    List<Object> values = new ArrayList<>();
    List<Object> written = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      List<String> at = child(path, Integer.toString(i));
      Object item = items.get(i);
      try {
        if (item == null) {
          throw mistake(at, "has no value");
        }
        BoundValue bound = bind(type.item(), item, at);
        values.add(bound.value());
        written.add(bound.written());
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    return new BoundValue(List.copyOf(values), written);
  }

  private BoundValue named(ValueType.MapOf<?> type, Map<?, ?> given, List<String> path) {
    List<Parameter<?>> entries = new ArrayList<>();
    given.keySet().forEach(name -> entries.add(Parameter.of(name.toString(), type.item(), "")));
    Arguments arguments = group(entries, given, path);
    Map<String, Object> values = new LinkedHashMap<>();
    entries.forEach(entry -> values.put(entry.name(), arguments.get(entry)));
    return new BoundValue(Collections.unmodifiableMap(values), arguments.written());
  }

  private BoundValue variant(ValueType.Variants type, Object raw, List<String> path) {
    List<String> names = type.variants().stream().map(ValueType.Variant::name).toList();
    Map<String, Object> given =
        raw instanceof String
            ? Map.of(type.key(), raw)
            : respelt(map(raw, path), List.of(type.key()), path);
    List<String> at = raw instanceof String ? path : child(path, type.key());
    Object chosen = given.getOrDefault(type.key(), type.fallback());
    // A variant that declares the picking key itself takes it as {name: ...} with further keys.
    boolean nests =
        type.variants().stream()
            .flatMap(v -> v.parameters().stream())
            .anyMatch(p -> p.name().equals(type.key()));
    Object pick =
        nests && chosen instanceof Map<?, ?> keys
            ? respelt(keys, List.of("name"), at).getOrDefault("name", type.fallback())
            : chosen;
    if (pick == null || pick.equals("")) {
      String typo =
          given.keySet().stream()
              .filter(key -> Spelling.nearest(key, List.of(type.key())).isPresent())
              .map(key -> "; is '%s' meant for it?".formatted(key))
              .findFirst()
              .orElse("");
      throw mistake(at, "is missing: one of " + String.join(", ", names) + typo);
    }
    String name = (String) leaf(pick, at, () -> ScalarReader.word(names, pick)).value();
    List<Parameter<?>> parameters = type.variants().get(names.indexOf(name)).parameters();
    Map<String, Object> written = new LinkedHashMap<>(Map.of(type.key(), name));
    Arguments arguments = group(parameters, given, path, name, written);
    return new BoundValue(arguments, written.size() == 1 ? name : written);
  }

  /** If no option fits, the mistakes are those of the option that the value most resembles. */
  private BoundValue either(ValueType.Either<?> type, Object raw, List<String> path) {
    InputException closest = mistake(path, "has no allowed form");
    int closestResemblance = -1;
    for (ValueType<?> option : type.options()) {
      try {
        return bind(option, raw, path);
      } catch (InputException e) {
        int resemblance = resemblance(option, raw);
        if (resemblance > closestResemblance) {
          closest = e;
          closestResemblance = resemblance;
        }
      }
    }
    throw closest;
  }

  /** Zero for the wrong shape; otherwise one, plus the keys in common. */
  private static int resemblance(ValueType<?> type, Object raw) {
    return switch (type) {
      case ValueType.Mapped<?, ?> mapped -> resemblance(mapped.source(), raw);
      case ValueType.Either<?> either ->
          either.options().stream().mapToInt(option -> resemblance(option, raw)).max().orElse(0);
      case ValueType.Group group ->
          raw instanceof Map<?, ?> map
              ? 1 + (int) group.parameters().stream().filter(p -> map.containsKey(p.name())).count()
              : 0;
      case ValueType.MapOf<?> _ -> raw instanceof Map ? 1 : 0;
      case ValueType.Variants _ -> raw instanceof List ? 0 : 1;
      case ValueType.ListOf<?> _, ValueType.Vector _, ValueType.VaryingVector _ ->
          raw instanceof List ? 1 : 0;
      default -> raw instanceof List || raw instanceof Map ? 0 : 1;
    };
  }

  @SuppressWarnings("unchecked") // Binding the source type gives a value of type S.
  private <S, T> BoundValue converted(ValueType.Mapped<S, T> type, Object raw, List<String> path) {
    BoundValue source = bind(type.source(), raw, path);
    try {
      return new BoundValue(type.conversion().apply((S) source.value()), source.written());
    } catch (InputException e) {
      // Arguments.reject gives whole paths; a bare message belongs to this value.
      boolean bare = e.problems().stream().allMatch(problem -> problem.path().isEmpty());
      throw bare ? e.under(path.toArray(String[]::new)) : e;
    }
  }

  private static Map<?, ?> map(Object raw, List<String> path) {
    if (raw instanceof Map<?, ?> map) {
      return map;
    }
    throw mistake(path, "expected keys with values, not " + ScalarReader.describe(raw));
  }

  private static InputException mistake(List<String> path, String message) {
    return new InputException(List.of(new Problem(path, message)));
  }

  private static List<String> child(List<String> path, String key) {
    List<String> longer = new ArrayList<>(path);
    longer.add(key);
    return longer;
  }
}
