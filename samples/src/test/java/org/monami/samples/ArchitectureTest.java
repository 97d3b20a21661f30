package org.monami.samples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.foreign.Linker;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The boundaries between the modules. */
class ArchitectureTest {
  private static final String[] PLUGINS = {
    "org.monami.projection..",
    "org.monami.cosserat..",
    "org.monami.rigid..",
    "org.monami.radau..",
    "org.monami.implicit..",
    "org.monami.hipparchus..",
    "org.monami.kernels..",
    "org.monami.samples"
  };

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.monami");

  @Test
  void theApiDependsOnNothing() {
    classes()
        .that()
        .resideInAPackage("org.monami.api..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.monami.api..", "java..", "org.jspecify..")
        .check(MAIN);
  }

  @Test
  void pluginsSeeOnlyThePublicApiAndTheToolbox() {
    for (String plugin : PLUGINS) {
      String[] others =
          Arrays.stream(PLUGINS).filter(other -> !other.equals(plugin)).toArray(String[]::new);
      forbid(plugin, others);
      forbid(
          plugin,
          "org.monami.coupler..",
          "org.monami.runtime..",
          "org.monami.studies..",
          "org.monami.cli..",
          "org.monami.api.internal..",
          "org.monami.numerics.internal..");
    }
  }

  @Test
  void theFrameworkKnowsNoConcretePlugin() {
    forbid("org.monami.numerics..", PLUGINS);
    forbid("org.monami.coupler..", PLUGINS);
    forbid("org.monami.(runtime|studies|cli)..", PLUGINS);
  }

  @Test
  void theCommandUsesTheCouplerAsAnyProgramWould() {
    forbid("org.monami.(runtime|studies|cli)..", "org.monami.coupler.internal..");
  }

  @Test
  void onlyTheRuntimeAndTheCommandKnowOfMpiAndOnlyMpiOfNativeCode() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.monami.mpi..", "org.monami.runtime..", "org.monami.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.monami.mpi..")
        .check(MAIN);
    forbid("org.monami.(runtime|studies|cli)..", "org.monami.mpi.internal..");
    noClasses()
        .that()
        .resideOutsideOfPackage("org.monami.mpi..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Linker.class)
        .check(MAIN);
  }

  @Test
  void guiceComposesInOnePlace() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Composition")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google.inject..", "jakarta.inject..")
        .check(MAIN);
  }

  @Test
  void nothingNumericalKnowsOfFiles() {
    for (String numerical :
        new String[] {
          "org.monami.coupler.internal.*..", "org.monami.projection..", "org.monami.radau.."
        }) {
      forbid(numerical, "java.nio.file..", "org.snakeyaml..", "picocli..");
    }
  }

  private static void forbid(String from, String... to) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to)
        .check(MAIN);
  }
}
