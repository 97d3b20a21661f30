package org.monami.runtime.internal.casefile;

import com.google.common.hash.Hashing;
import com.google.common.io.Files;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.monami.api.InputException.Problem;
import org.monami.api.fluid.Domain;
import org.monami.api.parameter.Arguments;
import org.monami.runtime.internal.notation.CaseNotation;
import org.monami.runtime.internal.notation.NamedValues;
import org.monami.runtime.internal.yaml.YamlNode;
import org.monami.runtime.internal.yaml.YamlReader;

/**
 * All that decides a case's results, by dotted key. Values are in SI and files stand for their
 * contents, so "5 cm" equals 0.05 and a case may move to another folder.
 */
public record Fingerprint(Map<String, String> values) {
  private static final Set<String> FREE_TO_CHANGE = Set.of("parameters", "time.end");
  private static final Pattern TIME = Pattern.compile("\\bt\\b");
  private static final Set<String> SELECTORS = Set.of("name", "type", "solver");

  /** A joint's own key holds its name, so its type needs another. Some checkpoints lack that. */
  private static final Pattern JOINT_TYPE = Pattern.compile("joints\\.\\d+\\.type");

  private static final Pattern GRID_KEY =
      Pattern.compile("domain\\.(size|cells|origin|core|stretch|boundaries)(?:\\.([^.]+))?");

  static Fingerprint of(CaseDefinition spec) {
    Map<String, String> values = new LinkedHashMap<>();
    flatten(spec.written(), "", spec.tree().notation(), values);
    // The name alone, so that the earlier run may move with the case, or be gone.
    spec.startFrom()
        .ifPresent(
            folder -> values.put(CaseKeys.START_FROM.name(), "'" + folder.getFileName() + "'"));
    return new Fingerprint(values);
  }

  /** The case's grid, unless in vacuum. Its sides lack their formulas. */
  public Optional<Domain> grid() {
    Map<String, Object> section = new LinkedHashMap<>();
    Map<String, Map<String, Object>> groups = new LinkedHashMap<>();
    values.forEach((key, text) -> {
      Matcher path = GRID_KEY.matcher(key);
      if (path.matches() && path.group(2) == null) {
        section.put(path.group(1), YamlReader.value(key, text).plain());
      } else if (path.matches()) {
        Object value = text.equals("inflow") ? "slip" : YamlReader.value(key, text).plain();
        groups.computeIfAbsent(path.group(1), _ -> new LinkedHashMap<>()).put(path.group(2), value);
      }
    });
    section.putAll(groups);
    if (!(section.get("size") instanceof List<?> size)) {
      return Optional.empty();
    }
    CaseNotation notation =
        new CaseNotation(OptionalInt.of(size.size()), new NamedValues(Map.of()), Path.of(""));
    Arguments top = Arguments.bind(List.of(CaseKeys.DOMAIN), Map.of("domain", section), notation);
    return Optional.of(top.get(CaseKeys.DOMAIN).domain());
  }

  /** The keys whose values are formulas in the time. */
  public List<String> keysInTime() {
    return values.entrySet().stream()
        .filter(entry -> TIME.matcher(entry.getValue()).find())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** How {@code now} differs. A default that a later version has added is no difference. */
  public List<Problem> differences(CaseDefinition now) {
    Map<String, String> current = now.fingerprint().values();
    Map<String, String> keys = new LinkedHashMap<>(values);
    keys.putAll(current);
    List<Problem> differences = new ArrayList<>();
    for (String key : keys.keySet()) {
      List<String> path = List.of(key.split("\\.", -1));
      String before = values.getOrDefault(key, "not given");
      String after = current.getOrDefault(key, "not given");
      if (!before.equals(after) && (values.containsKey(key) || isAddedByUser(key, now))) {
        differences.add(
            new Problem(
                path, "cannot change in a resumed run: it was " + before + ", and is " + after));
      }
    }
    return differences;
  }

  private static boolean isAddedByUser(String key, CaseDefinition now) {
    return !JOINT_TYPE.matcher(key).matches() && holds(now.tree().root(), key);
  }

  /** A dot in the key may also belong to a name, as in the probe x0.5. */
  private static boolean holds(YamlNode node, String key) {
    for (int dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
      String rest = key.substring(dot + 1);
      if (node.child(key.substring(0, dot)).filter(child -> holds(child, rest)).isPresent()) {
        return true;
      }
    }
    return node.child(key).isPresent();
  }

  private static void flatten(
      Object value, String key, CaseNotation notation, Map<String, String> values) {
    String prefix = key.isEmpty() ? "" : key + ".";
    if (FREE_TO_CHANGE.contains(key)
        || key.matches("output\\.(?!probes|groups|tracers|film)[^.]*")) {
      return;
    }
    if (value instanceof Map<?, ?> map) {
      // A bare name is short for a map that holds only that name, and may gain defaults one day.
      map.forEach((name, entry) -> {
        boolean selector =
            SELECTORS.contains(name.toString())
                && entry instanceof String
                && !JOINT_TYPE.matcher(prefix + name).matches();
        flatten(entry, selector ? key : prefix + name, notation, values);
      });
    } else if (value instanceof List<?> list && list.stream().anyMatch(Map.class::isInstance)) {
      for (int i = 0; i < list.size(); i++) {
        flatten(list.get(i), prefix + i, notation, values);
      }
    } else if (!(value instanceof List<?> list && list.isEmpty())) {
      values.put(key, text(value, notation));
    }
  }

  private static String text(Object value, CaseNotation notation) {
    if (value instanceof List<?> list) {
      return list.stream().map(item -> text(item, notation)).toList().toString();
    }
    String text = String.valueOf(value);
    File file = new File(text);
    return file.isAbsolute() && file.isFile() ? checksum(file) : notation.canonical(text);
  }

  private static String checksum(File file) {
    try {
      int sum = Files.asByteSource(file).hash(Hashing.crc32c()).asInt();
      return "a file of %s bytes with the checksum %08x".formatted(file.length(), sum);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
