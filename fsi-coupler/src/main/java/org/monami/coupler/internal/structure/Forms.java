package org.monami.coupler.internal.structure;

import java.util.Arrays;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.ode.Stability;
import org.monami.api.structure.Structure;
import org.monami.coupler.Form;
import org.monami.coupler.Scheme;

/** Picks the form of the modified equation that an integrator can solve stably. */
public final class Forms {
  private Forms() {}

  /**
   * The secant is infinitely stiff at the sub-step's start, so it needs a method that damps stiff
   * modes. Accretion suits every method but one that takes its Jacobian at that start, where a
   * light structure has next to no inertia yet.
   */
  public static Form choose(Scheme scheme, IntegratorPlugin method, Structure structure) {
    if (scheme == Scheme.EXPLICIT || structure.initialVelocities().length == 0) {
      return Form.PLAIN;
    }
    if (method.linearlyImplicit()) {
      return Form.TANGENT;
    }
    boolean solvesSecant =
        method.stability() == Stability.L_STABLE
            && (method.takesMassMatrix() || hasMass(structure));
    return solvesSecant ? Form.SECANT : Form.ACCRETION;
  }

  /** Whether every velocity has inertia of its own. */
  public static boolean hasMass(Structure structure) {
    double[] diagonal = new double[structure.initialVelocities().length];
    structure.mass(
        structure.initialPositions(),
        (row, column, value) -> diagonal[row] += row == column ? value : 0);
    return Arrays.stream(diagonal).allMatch(mass -> mass > 0);
  }
}
