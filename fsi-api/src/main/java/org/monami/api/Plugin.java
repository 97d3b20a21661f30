package org.monami.api;

import java.util.List;
import org.monami.api.parameter.Parameter;

/**
 * A named provider of a fluid solver, a structure model, an integrator, a delta kernel or a forcing
 * scheme.
 *
 * <p>Implement one of the five sub-interfaces in a public class with a no-argument constructor, and
 * list that class in {@code META-INF/services/org.monami.api.Plugin}. One instance serves many
 * simulations and threads, so it holds no state.
 */
public interface Plugin {
  /** The name that selects this plug-in in a case: lower case, with hyphens, unique in its kind. */
  String name();

  /** One line that says what this is. */
  String description();

  /** The keys that a case may give. Checks, defaults and help all follow from this list. */
  default List<Parameter<?>> parameters() {
    return List.of();
  }

  /** The publication that users of this plug-in should cite, or an empty string. */
  default String citation() {
    return "";
  }
}
