package org.monami.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monami.api.Configured;
import org.monami.api.Vec3;
import org.monami.api.parameter.Arguments;
import org.monami.api.structure.Element;
import org.monami.api.structure.FluidLoad;
import org.monami.api.structure.MassMatrix;
import org.monami.api.structure.Placement;
import org.monami.api.structure.Quantity;
import org.monami.api.structure.Structure;
import org.monami.api.structure.StructurePlugin;
import org.monami.api.structure.Surroundings;
import org.monami.coupler.Plugins;
import org.monami.coupler.Preview;
import org.monami.coupler.Scenario;
import org.monami.runtime.internal.results.SummaryFile;
import org.monami.runtime.testing.CaseFiles;

/** The coupler has its own list of the names that the runtime uses for a structure's results. */
class ResultNamesTest {
  @Test
  void noQuantityOfAModelMayHaveTheNameOfAKeyOrAColumn(@TempDir Path folder) throws IOException {
    Case array = Case.parse("meadow", CaseFiles.text("meadow"), folder).set("time.end", 0.004);
    try (Run run = Run.builder(array, folder).threads(1).start()) {
      run.stepToEnd();
    }
    SummaryFile blade = SummaryFile.read(folder).at("structures", "blade");
    Set<String> names = new TreeSet<>(blade.keys());
    blade.at("units").keys().forEach(names::remove);
    names.addAll(Results.read(folder).structure("blade").keySet());
    assertThat(names).contains("copies", "kernel", "settled", "index");

    Plugins plugins = Plugins.discover();
    for (String name : names) {
      Scenario scenario =
          new Scenario(plugins).timeStep(0.1).structure("one", Configured.of(new Model(name)));
      assertThatThrownBy(() -> Preview.of(scenario), "the quantity %s", name)
          .hasMessageContaining("the results have that name already");
    }
  }

  private record Model(String quantity) implements StructurePlugin, Structure {
    @Override
    public String name() {
      return "named";
    }

    @Override
    public String description() {
      return "A fixed point with one quantity";
    }

    @Override
    public Structure create(Arguments arguments, Surroundings surroundings) {
      return this;
    }

    @Override
    public double[] initialPositions() {
      return new double[0];
    }

    @Override
    public double[] initialVelocities() {
      return new double[0];
    }

    @Override
    public void mass(double[] q, MassMatrix matrix) {}

    @Override
    public void forces(double t, double[] q, double[] v, double[] force) {}

    @Override
    public List<Element> elements() {
      return List.of(Element.point(1));
    }

    @Override
    public void place(double t, double[] q, Placement placement) {
      placement.position(0, Vec3.ZERO);
    }

    @Override
    public List<Quantity> quantities(double t, double[] q, double[] v, FluidLoad fluid) {
      return List.of(new Quantity(quantity, "", 0));
    }
  }
}
