package org.monami.cli.internal.scaffold;

import java.util.List;
import org.monami.runtime.internal.casefile.PluginKind;

/**
 * The sample plug-in that a new one of some kind starts from. The build copies its sources here.
 *
 * @param type its class, whose contract test is called the same plus "Test"
 * @param name the name that it has as a plug-in
 * @param helpers further classes that it needs
 * @param caseFile a small case that it can run
 * @param comparison what a first sweep varies, with %s for the new plug-in's name
 */
record PluginTemplate(
    String type, String name, List<String> helpers, String caseFile, String comparison) {
  static PluginTemplate of(PluginKind kind) {
    return switch (kind) {
      case KERNEL ->
          new PluginTemplate(
              "TriweightKernel",
              "triweight",
              List.of(),
              "flap.yaml",
              "coupling.kernel=%s,roma3,peskin4");
      case INTEGRATOR ->
          new PluginTemplate(
              "TrBdf2Integrator",
              "tr-bdf2",
              List.of(),
              "flap.yaml",
              "coupling.integrator=%s,radau5 --vary coupling.integrator.tolerance=1e-4,1e-6,1e-8");
      case FLUID ->
          new PluginTemplate(
              "StokesFluid",
              "stokes",
              List.of("StokesSolver", "PeriodicLaplacian"),
              "flap.yaml",
              "fluid.solver=%s,projection");
      case SCHEME ->
          new PluginTemplate(
              "RelaxedScheme",
              "relaxed",
              List.of(),
              "flap.yaml",
              "coupling.scheme=%s,direct,incremental");
      case STRUCTURE ->
          new PluginTemplate(
              "SheetStructure",
              "sheet",
              List.of(),
              "flag.yaml",
              "structures.flag.young-modulus=5e5,2e6,3e6");
    };
  }
}
