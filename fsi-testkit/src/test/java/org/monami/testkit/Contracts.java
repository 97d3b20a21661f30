package org.monami.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request;

import java.util.Map;
import java.util.TreeMap;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.monami.api.Configured;
import org.monami.api.Plugin;
import org.monami.api.fluid.FluidPlugin;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.scheme.SchemePlugin;
import org.monami.api.structure.StructurePlugin;

/** Runs the contract of a plug-in's kind, with both engines, as an author's build would. */
final class Contracts {
  private static final Launcher LAUNCHER = LauncherFactory.create();
  private static final Map<String, String> QUIET =
      Map.of(
          "jqwik.database",
          "",
          "jqwik.reporting.usejunitplatform",
          "true",
          "jqwik.tries.default",
          "100");
  private static Configured<?> subject;
  private static int subjectDimensions;

  private Contracts() {}

  /** The message of each check that fails, by the name of its method. */
  static Map<String, String> failures(Plugin plugin, Map<String, ?> values, int dimensions) {
    subject = Configured.of(plugin, values);
    subjectDimensions = dimensions;
    Class<?> contract =
        switch (plugin) {
          case KernelPlugin _ -> OfKernel.class;
          case IntegratorPlugin _ -> OfIntegrator.class;
          case StructurePlugin _ -> OfStructure.class;
          case SchemePlugin _ -> OfScheme.class;
          default -> OfFluid.class;
        };
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    LAUNCHER.execute(
        request().selectors(selectClass(contract)).configurationParameters(QUIET).build(),
        listener);
    assertThat(listener.getSummary().getTestsStartedCount()).isGreaterThanOrEqualTo(7);
    Map<String, String> failures = new TreeMap<>();
    for (var failure : listener.getSummary().getFailures()) {
      String method = failure.getTestIdentifier().getDisplayName().replaceAll("\\(.*", "");
      failures.put(method, failure.getException().toString());
    }
    return failures;
  }

  static Map<String, String> failures(Plugin plugin) {
    return failures(plugin, Map.of(), 3);
  }

  private static <P extends Plugin> Configured<P> subjectAs(Class<P> kind) {
    return new Configured<>(kind.cast(subject.plugin()), subject.arguments());
  }

  static class OfKernel extends KernelContract {
    @Override
    protected boolean takesNearestPoint() {
      return subject.plugin().name().equals("bspline1")
          || subject.arguments().given().containsValue(1);
    }

    @Override
    protected Configured<KernelPlugin> plugin() {
      return subjectAs(KernelPlugin.class);
    }
  }

  static class OfIntegrator extends IntegratorContract {
    @Override
    protected Configured<IntegratorPlugin> plugin() {
      return subjectAs(IntegratorPlugin.class);
    }
  }

  static class OfStructure extends StructureContract {
    @Override
    protected Configured<StructurePlugin> plugin() {
      return subjectAs(StructurePlugin.class);
    }

    @Override
    protected int dimensions() {
      return subjectDimensions;
    }
  }

  static class OfScheme extends SchemeContract {
    @Override
    protected Configured<SchemePlugin> plugin() {
      return subjectAs(SchemePlugin.class);
    }
  }

  static class OfFluid extends FluidContract {
    @Override
    protected Configured<FluidPlugin> plugin() {
      return subjectAs(FluidPlugin.class);
    }

    @Override
    protected int dimensions() {
      return subjectDimensions;
    }
  }
}
