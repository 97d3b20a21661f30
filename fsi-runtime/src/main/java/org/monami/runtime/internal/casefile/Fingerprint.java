package org.monami.runtime.internal.casefile;

import com.google.common.hash.Hashing;
import com.google.common.io.Files;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.monami.api.InputException.Problem;
import org.monami.runtime.internal.notation.CaseNotation;

/**
 * All that decides a case's results, by dotted key. Values are in SI and files stand for their
 * contents, so "5 cm" equals 0.05 and a case may move to another folder.
 */
public record Fingerprint(Map<String, String> values) {
  private static final Set<String> FREE_TO_CHANGE = Set.of("parameters", "time.end");

  static Fingerprint of(CaseDefinition spec) {
    Map<String, String> values = new LinkedHashMap<>();
    flatten(spec.written(), "", spec.tree().notation(), values);
    return new Fingerprint(values);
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
      if (!before.equals(after) && (values.containsKey(key) || now.tree().find(path).isPresent())) {
        differences.add(
            new Problem(
                path, "cannot change in a resumed run: it was " + before + ", and is " + after));
      }
    }
    return differences;
  }

  private static void flatten(
      Object value, String key, CaseNotation notation, Map<String, String> values) {
    String prefix = key.isEmpty() ? "" : key + ".";
    if (FREE_TO_CHANGE.contains(key) || key.matches("output\\.(?!probes)[^.]*")) {
      return;
    }
    if (value instanceof Map<?, ?> map) {
      // A bare name is short for a map that holds only that name, and may gain defaults one day.
      map.forEach((name, entry) -> {
        boolean selector =
            Set.of("name", "type", "solver").contains(name.toString()) && entry instanceof String;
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
