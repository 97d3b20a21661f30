package org.monami.api.ode;

import org.monami.api.parameter.Arguments;

/** Provides an integrator of structural dynamics, which takes its equation in second-order form. */
public interface SecondOrderPlugin extends IntegratorPlugin {
  /** A new integrator, whose state holds the system's positions and then its velocities. */
  Integrator create(SecondOrderSystem system, Arguments arguments);

  /** Always refuses, as a general equation has no positions and velocities. */
  @Override
  default Integrator create(OdeSystem system, Arguments arguments) {
    throw new IllegalArgumentException("'" + name() + "' needs an equation in second-order form");
  }
}
