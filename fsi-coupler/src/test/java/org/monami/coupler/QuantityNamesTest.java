package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Configured;
import org.monami.api.InputException;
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

/** A model's own quantity must not take the place of another result. */
class QuantityNamesTest {
  @ParameterizedTest
  @ValueSource(strings = {"start", "vx", "angle", "power_fluid", "potential"})
  void aNameThatTheResultsHaveIsRefused(String name) {
    Scenario scenario =
        new Scenario(Scenes.PLUGINS).timeStep(0.1).structure("one", Configured.of(new Model(name)));
    assertThatThrownBy(() -> Preview.of(scenario))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'" + name + "', and the results have that name already");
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
