package org.monami.api.fluid;

import org.monami.api.InputException;
import org.monami.api.VectorFormula;

/**
 * The physical problem that any fluid solver is set.
 *
 * @param density in kg/m³
 * @param viscosity the kinematic viscosity, in m²/s
 * @param initialVelocity in m/s
 * @param acceleration a driving force per mass, in m/s²
 */
public record Flow(
    Domain domain,
    double density,
    double viscosity,
    VectorFormula initialVelocity,
    VectorFormula acceleration) {

  /** Refuses a density or viscosity that no fluid has, with an {@link InputException}. */
  public Flow {
    if (!(density > 0 && Double.isFinite(density))) {
      throw new InputException("must be positive", "fluid", "density");
    }
    if (!(viscosity >= 0 && Double.isFinite(viscosity))) {
      throw new InputException("must not be negative", "fluid", "kinematic-viscosity");
    }
  }

  /** A fluid at rest, with no driving force. */
  public static Flow of(Domain domain, double density, double viscosity) {
    return new Flow(domain, density, viscosity, VectorFormula.ZERO, VectorFormula.ZERO);
  }

  /** This flow with a velocity at time zero, in m/s. */
  public Flow withInitialVelocity(VectorFormula velocity) {
    return new Flow(domain, density, viscosity, velocity, acceleration);
  }

  /** This flow with a driving force per mass, in m/s². */
  public Flow withAcceleration(VectorFormula driving) {
    return new Flow(domain, density, viscosity, initialVelocity, driving);
  }
}
