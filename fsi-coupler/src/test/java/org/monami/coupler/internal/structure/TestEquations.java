package org.monami.coupler.internal.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.monami.api.Configured;
import org.monami.api.Vec3;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.structure.Structure;
import org.monami.coupler.Plugins;

/** Sets the modified equation up without a fluid solver. */
final class TestEquations {
  private TestEquations() {}

  /** The equation of a structure with this mass of fluid at each element. */
  static ModifiedEquation of(EquationForm form, Structure structure, double layerMass) {
    double[] q = structure.initialPositions();
    ElementPoses poses = new ElementPoses(structure, q);
    StateScaling scaling = scalingOf(structure);
    Configured<IntegratorPlugin> method =
        Plugins.discover().configure(IntegratorPlugin.class, "radau5", Map.of());
    StructureLoads loads =
        new StructureLoads(
            StructureModel.of(
                "s", "test", structure, SideCut.NONE, method, EquationForm.Request.NONE, 0),
            1);
    MarkerFluidMoments layer = new MarkerFluidMoments(poses.elements());
    for (int element = 0; element < poses.elements(); element++) {
      layer.add(element, layerMass, Vec3.ZERO, Vec3.ZERO);
    }
    loads.inertia.surround(poses, layer);
    Inertia inertia = new Inertia(List.of(loads));
    return form.equation(structure, scaling, inertia, derivativesOf(structure));
  }

  /** For a cell of 1 m and a step of about 1 s. */
  static ModelDerivatives derivativesOf(Structure structure) {
    return new ModelDerivatives(structure, scalingOf(structure), genericPositions(structure), 1);
  }

  private static StateScaling scalingOf(Structure structure) {
    return new StateScaling(
        structure, new ElementPoses(structure, structure.initialPositions()), 1);
  }

  private static double[] genericPositions(Structure structure) {
    double[] q = new double[structure.initialPositions().length];
    Arrays.setAll(q, i -> 0.05 * Math.sin(i + 1.0));
    return q;
  }
}
