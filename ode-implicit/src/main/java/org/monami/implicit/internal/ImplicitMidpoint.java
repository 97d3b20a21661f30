package org.monami.implicit.internal;

import static org.monami.implicit.internal.FixedSteps.STEPS;
import static org.monami.implicit.internal.FixedSteps.TOLERANCE;

import java.util.List;
import org.monami.api.ode.Integrator;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.ode.OdeSystem;
import org.monami.api.ode.Stability;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.numerics.RungeKutta;
import org.monami.numerics.Tableau;

/**
 * The implicit midpoint rule. It damps nothing, so stiff modes oscillate for ever and error control
 * would end up resolving them. It therefore takes fixed steps, which also keeps it symplectic.
 */
public final class ImplicitMidpoint implements IntegratorPlugin {
  private static final Tableau TABLEAU = Tableau.of(2, new double[][] {{0.5}}, new double[] {1});

  @Override
  public String name() {
    return "midpoint";
  }

  @Override
  public String description() {
    return "Implicit midpoint rule in fixed steps; no numerical damping";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(STEPS, TOLERANCE);
  }

  @Override
  public int order() {
    return 2;
  }

  @Override
  public Stability stability() {
    return Stability.A_STABLE;
  }

  @Override
  public boolean takesMassMatrix() {
    return true;
  }

  @Override
  public Integrator create(OdeSystem system, Arguments arguments) {
    return RungeKutta.fixed(system, TABLEAU, arguments.get(TOLERANCE), arguments.get(STEPS));
  }
}
