package org.monami.studies.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.monami.api.Configured;
import org.monami.api.kernel.KernelPlugin;
import org.monami.coupler.Plugins;
import org.monami.coupler.Scenario;
import org.monami.runtime.internal.casefile.CaseReader;
import org.monami.runtime.internal.casefile.CaseSource;
import org.monami.runtime.internal.casefile.Setting;

/** The simulations that are timed. */
record TimedScenarios(Plugins plugins) {
  static final int BLADE_ELEMENTS = 30;

  /** One of the case files beside this class, changed as by {@code --set}. */
  Scenario bundled(String name, String... settings) {
    try {
      String text = Resources.toString(Resources.getResource(getClass(), name + ".yaml"), UTF_8);
      return read(new CaseSource(name + ".yaml", name, Path.of(""), text), settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Scenario sample(String name) {
    return read(CaseSource.find(name));
  }

  /** Up to ten rows of four blades of the Okamoto-Nezu canopy. */
  Scenario canopy(int rows, KernelPlugin kernel) {
    return bundled("canopy", "structures.blade.array.count=[" + rows + ", 1, 4]")
        .kernel(Configured.of(kernel));
  }

  private Scenario read(CaseSource source, String... settings) {
    return CaseReader.read(source, Stream.of(settings).map(Setting::parse).toList(), plugins)
        .scenario();
  }
}
