package org.monami.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.monami.api.Configured;
import org.monami.api.Plugin;
import org.monami.api.parameter.Parameter;

/**
 * What holds for a plug-in of any kind.
 *
 * @param <P> the kind
 */
public abstract class PluginContract<P extends Plugin> {
  private static final String KEY = "[a-z][a-z0-9_-]*";

  PluginContract() {}

  /** The plug-in under test with values for its parameters: {@code Configured.of(new Mine())}. */
  protected abstract Configured<P> plugin();

  @Test
  public void describesItself() {
    Plugin plugin = plugin().plugin();
    assertThat(plugin.name()).as("name(), which users type: lower case with hyphens").matches(KEY);
    assertThat(plugin.description())
        .as("description(), one line in 'monami plugins'")
        .isNotBlank()
        .hasLineCount(1);
    assertThat(plugin.parameters().stream().map(Parameter::name))
        .as("the names of parameters(), which are keys of a case file")
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches(KEY), "lower case with hyphens");
  }

  @Test
  public void isListedAsAService() {
    Class<?> type = plugin().plugin().getClass();
    require(
        ServiceLoader.load(Plugin.class).stream().anyMatch(provider -> provider.type() == type),
        "Monami will not find this plug-in. Add the line '%s' to"
            + " src/main/resources/META-INF/services/org.monami.api.Plugin.",
        type.getName());
  }

  /** Fails with an explanation, in the syntax of {@link String#format}. */
  @SuppressWarnings("AnnotateFormatMethod") // Authors need no Error Prone on their class path.
  static void require(boolean holds, String lesson, Object... values) {
    assertThat(holds).withFailMessage(() -> lesson.formatted(values)).isTrue();
  }
}
