package org.monami.studies.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.InputException;
import org.monami.api.kernel.KernelPlugin;
import org.monami.coupler.Plugins;
import org.monami.coupler.Preview;
import org.monami.coupler.Scenario;

class SpeedBenchmarksTest {
  private static final TimedScenarios SCENES = new TimedScenarios(Plugins.discover());

  @ParameterizedTest
  @ValueSource(strings = {"periodic", "channel", "inflow", "core"})
  void theFluidCasesAreValid(String name) {
    assertThat(Preview.of(SCENES.bundled(name, "fluid.diffusion=explicit")).warnings()).isEmpty();
  }

  @Test
  void theCanopyHasFourBladesARow() {
    KernelPlugin kernel = SCENES.plugins().find(KernelPlugin.class, "roma3");
    assertThat(Preview.of(SCENES.canopy(2, kernel)).structures())
        .hasSize(8)
        .allMatch(
            blade -> blade.markers() > 0 && blade.elements() == TimedScenarios.BLADE_ELEMENTS);
  }

  @Test
  void aPhaseIsPartOfItsStep() {
    Scenario small = SCENES.bundled("periodic", "domain.cells=[8, 8, 4]");
    StepCost measurement = StepCost.of(small, 1, new StepCost.Span(3, 0));
    assertThat(measurement.fluid()).isPositive().isLessThanOrEqualTo(measurement.step());
    assertThat(measurement.perCell(512)).isEqualTo(2);
  }

  @Test
  void theFloorMoves576BytesACellIn3d() {
    assertThat(new MemoryBandwidth(32).floor(3)).isEqualTo(18);
  }

  @Test
  void aWrongNameIsRefusedBeforeAnythingRuns() {
    StringWriter text = new StringWriter();
    SpeedBenchmarks bench =
        new SpeedBenchmarks(SCENES.plugins(), 1, 0, "hat", new PrintWriter(text));
    assertThatThrownBy(() -> bench.run(List.of("periodic", "chanel")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("chanel", "channel");
    assertThat(text.toString()).isEmpty();
  }
}
