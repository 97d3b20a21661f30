package org.monami.studies.internal.validate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.monami.coupler.Plugins;
import org.monami.runtime.Case;
import org.monami.runtime.internal.casefile.CaseReader;
import org.monami.runtime.internal.casefile.CaseSource;
import org.monami.runtime.internal.casefile.Setting;

/** The case that a benchmark names, before any changes. */
record BenchmarkCase(Case spec, CaseSource source) {

  /** A file in the benchmark's folder or, if there is none, a sample. */
  static BenchmarkCase find(String name, Optional<Path> folder) {
    String found =
        folder
            .map(f -> f.resolve(name))
            .filter(Files::isRegularFile)
            .map(Path::toString)
            .orElse(name);
    return new BenchmarkCase(Case.load(found), CaseSource.find(found));
  }

  /** The width of the narrowest cell after these changes, in m; empty in vacuum. */
  Optional<Double> cellSize(List<Setting> settings, Plugins plugins) {
    return CaseReader.read(source, settings, plugins).narrowestCell();
  }
}
