package org.monami.samples;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.foreign.Linker;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.monami.api.Communicator;
import org.monami.api.Configured;
import org.monami.api.Plugin;
import org.monami.api.Workers;

/** The boundaries between the modules and their packages. */
class ArchitectureTest {
  private static final String[] PLUGINS = {
    "org.monami.projection..",
    "org.monami.cosserat..",
    "org.monami.rigid..",
    "org.monami.shell..",
    "org.monami.radau..",
    "org.monami.implicit..",
    "org.monami.hipparchus..",
    "org.monami.kernels..",
    "org.monami.schemes..",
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
    noClasses()
        .that()
        .resideOutsideOfPackage("org.monami.mpi..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Linker.class)
        .check(MAIN);
  }

  /**
   * The one exception was released and so must stay: a plug-in lists its parameters, and those are
   * made of the API's vectors, formulas and exceptions.
   */
  @Test
  void noPackagesFormACycle() {
    slices()
        .matching("org.monami.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            belongToAnyOf(Plugin.class, Configured.class),
            resideInAPackage("org.monami.api.parameter"))
        .check(MAIN);
  }

  @Test
  void eachPartOfTheCouplerUsesOnlyThoseAfterIt() {
    List<String> parts =
        List.of("setup", "step", "transfer", "contact", "volume", "structure", "joint", "parallel");
    for (int n = 1; n < parts.size(); n++) {
      forbid(
          "org.monami.coupler.internal." + parts.get(n),
          parts.subList(0, n).stream()
              .map(part -> "org.monami.coupler.internal." + part)
              .toArray(String[]::new));
    }
  }

  @Test
  void theCouplerMeetsRanksInOnePackageAndSchemesNever() {
    noClasses()
        .that(resideInAnyPackage("org.monami.coupler..", "org.monami.schemes.."))
        .and()
        .resideOutsideOfPackage("org.monami.coupler.internal.parallel")
        .should()
        .accessClassesThat()
        .belongToAnyOf(Communicator.class)
        .check(MAIN);
    noClasses()
        .that()
        .resideInAPackage("org.monami.schemes..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Workers.class, Thread.class)
        .check(MAIN);
  }

  @Test
  void noClassNameIsUsedTwice() {
    assertThat(
            MAIN.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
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
          "org.monami.coupler.internal.(step|transfer|contact|volume|structure|joint|parallel)",
          "org.monami.schemes..",
          "org.monami.projection..",
          "org.monami.radau.."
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
