package org.monami.api.fluid;

import org.monami.api.Formula;
import org.monami.api.VectorFormula;

/** The condition on one side of the domain. */
public sealed interface Boundary {
  /** Joined to the opposite side. */
  Boundary PERIODIC = new Periodic();

  /** A wall at rest. */
  Boundary NO_SLIP = new Wall(VectorFormula.ZERO);

  /** A wall without friction. */
  Boundary SLIP = new Slip();

  /** A convective outlet. */
  Boundary OUTFLOW = new Outflow();

  /** Joined to the opposite side. */
  record Periodic() implements Boundary {}

  /** A wall to which the fluid sticks, and whose surface has this velocity in m/s. */
  record Wall(VectorFormula velocity) implements Boundary {}

  /** A wall without friction. */
  record Slip() implements Boundary {}

  /** An opening with this velocity in m/s. */
  record Inflow(VectorFormula velocity) implements Boundary {}

  /** An opening through which the flow is carried out: ∂u/∂t + U ∂u/∂n = 0. */
  record Outflow() implements Boundary {}

  /**
   * An opening at this pressure in Pa, through which fluid may enter or leave. Only solvers that
   * {@linkplain FluidPlugin#takesPressureSides agree to it} meet one.
   */
  record Pressure(Formula value) implements Boundary {}
}
