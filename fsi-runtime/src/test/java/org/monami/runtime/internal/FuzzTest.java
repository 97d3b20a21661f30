package org.monami.runtime.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class FuzzTest {
  @Property(seed = "1", tries = 2000, shrinking = ShrinkingMode.OFF)
  void mangledQuantitiesAndFormulasAreReadOrRefused(@ForAll long seed) {
    Fuzzer.units(seed);
    Fuzzer.formula(seed);
  }

  @Property(seed = "2", tries = 500, shrinking = ShrinkingMode.OFF)
  void mangledCasesAreRefusedOrSurviveCaseYaml(@ForAll long seed) {
    Fuzzer.caseFile(seed);
  }

  @Property(seed = "3", tries = 500, shrinking = ShrinkingMode.OFF)
  void damagedCheckpointsAreRefused(@ForAll long seed) throws IOException {
    Path file = Files.createTempFile("fuzz", ".ckpt");
    try {
      Fuzzer.checkpoint(seed, file);
    } finally {
      Files.delete(file);
    }
  }
}
