package org.monami.studies.internal.validate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.monami.api.InputException;
import org.monami.api.internal.Spelling;
import org.monami.runtime.internal.casefile.CaseSource;
import org.monami.runtime.internal.yaml.YamlNode;
import org.monami.runtime.internal.yaml.YamlReader;

/** The bundled benchmarks, in the sets that their index names, and users' own. */
public final class BenchmarkCatalogue {
  private static final String FOLDER = "/org/monami/samples/benchmarks/";
  private static final String ALL = "all";

  private final Map<String, List<String>> sets = new LinkedHashMap<>();
  private final List<String> bundled = new ArrayList<>();

  public BenchmarkCatalogue() throws IOException {
    YamlNode index = YamlReader.file("index", resource("index"), new ArrayList<>());
    index
        .entries()
        .forEach((set, names) ->
            sets.put(set, names.items().stream().flatMap(name -> name.text().stream()).toList()));
    sets.values().forEach(bundled::addAll);
  }

  /** Each word is a file, a bundled benchmark, a set or "all". */
  public List<Benchmark> select(List<String> words) throws IOException {
    Map<String, Benchmark> chosen = new LinkedHashMap<>();
    for (String word : words.stream().flatMap(w -> expand(w).stream()).distinct().toList()) {
      Benchmark benchmark = find(word);
      if (chosen.put(benchmark.name(), benchmark) != null) {
        throw new InputException("two benchmarks are named '" + benchmark.name() + "'");
      }
    }
    return List.copyOf(chosen.values());
  }

  public List<String> listing() throws IOException {
    List<String> lines = new ArrayList<>();
    for (String set : sets.keySet()) {
      lines.add(set);
      select(List.of(set))
          .forEach(one -> lines.add("  %-18s %s".formatted(one.name(), one.title())));
    }
    return lines;
  }

  private List<String> expand(String word) {
    return word.equals(ALL) ? bundled : sets.getOrDefault(word, List.of(word));
  }

  private Benchmark find(String word) throws IOException {
    if (bundled.contains(word)) {
      return BenchmarkReader.read(word, word + ".yaml", resource(word), Optional.empty());
    }
    if (Files.isRegularFile(Path.of(word))) {
      CaseSource file = CaseSource.find(word);
      return BenchmarkReader.read(file.name(), word, file.text(), Optional.of(file.folder()));
    }
    List<String> known = new ArrayList<>(bundled);
    known.addAll(sets.keySet());
    throw new InputException(
        "there is no file or benchmark named '" + word + "'" + Spelling.hint(word, known));
  }

  /** Empty text if the samples are not on the class path. */
  private static String resource(String name) throws IOException {
    try (InputStream in = BenchmarkCatalogue.class.getResourceAsStream(FOLDER + name + ".yaml")) {
      return in == null ? "" : new String(in.readAllBytes(), UTF_8);
    }
  }
}
