package org.monami.cli.internal.scaffold;

import java.util.List;
import org.monami.runtime.internal.casefile.PluginKind;

/**
 * The sample plug-in that a new one of some kind starts from. The build copies its sources here.
 *
 * @param name the name that it has as a plug-in
 * @param comparison what a first sweep varies, with %s for the new plug-in's name
 * @param classes its own, whose contract test is called the same plus "Test", and any that it needs
 */
record PluginTemplate(String name, String comparison, List<String> classes) {
  private static final String TOLERANCES = " --vary coupling.integrator.tolerance=1e-4,1e-6,1e-8";
  private static final List<String> STOKES =
      List.of("StokesFluid", "StokesSolver", "PeriodicLaplacian");

  private PluginTemplate(String name, String comparison, String type) {
    this(name, comparison, List.of(type));
  }

  static PluginTemplate of(PluginKind kind) {
    return switch (kind) {
      case KERNEL ->
          new PluginTemplate("triweight", "coupling.kernel=%s,roma3,peskin4", "TriweightKernel");
      case INTEGRATOR ->
          new PluginTemplate(
              "tr-bdf2", "coupling.integrator=%s,radau5" + TOLERANCES, "TrBdf2Integrator");
      case FLUID -> new PluginTemplate("stokes", "fluid.solver=%s,projection", STOKES);
      case SCHEME ->
          new PluginTemplate("relaxed", "coupling.scheme=%s,direct,incremental", "RelaxedScheme");
      case STRUCTURE ->
          new PluginTemplate(
              "hinged-plate", "structures.plate.spring=0.1,0.2,0.4", "HingedPlateStructure");
    };
  }

  String type() {
    return classes.getFirst();
  }
}
