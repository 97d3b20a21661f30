package org.monami.coupler.internal.structure;

import java.util.Arrays;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.ode.Stability;
import org.monami.api.scheme.LayerInertia;
import org.monami.api.structure.Structure;

/** The forms of the modified equation, and the choice of one that an integrator solves stably. */
public enum EquationForm {
  PLAIN,
  SECANT,
  SECOND_ORDER_SECANT,
  TANGENT,
  ACCRETION,
  SECOND_ORDER_ACCRETION;

  /**
   * The secant is infinitely stiff at the sub-step's start, so it needs a method that damps stiff
   * modes. Accretion suits every method but one that takes its Jacobian at that start, where a
   * light structure has next to no inertia yet.
   */
  static EquationForm choose(LayerInertia inertia, IntegratorPlugin method, Structure structure) {
    if (inertia == LayerInertia.NONE || structure.initialVelocities().length == 0) {
      return PLAIN;
    }
    if (method.linearlyImplicit()) {
      return TANGENT;
    }
    boolean secondOrder = inertia == LayerInertia.SECOND_ORDER;
    if (method.stability() == Stability.L_STABLE
        && (method.takesMassMatrix() || hasMass(structure))) {
      return secondOrder ? SECOND_ORDER_SECANT : SECANT;
    }
    return secondOrder ? SECOND_ORDER_ACCRETION : ACCRETION;
  }

  /** Whether every velocity has inertia of its own. */
  public static boolean hasMass(Structure structure) {
    double[] diagonal = new double[structure.initialVelocities().length];
    structure.mass(
        structure.initialPositions(),
        (row, column, value) -> diagonal[row] += row == column ? value : 0);
    return Arrays.stream(diagonal).allMatch(mass -> mass > 0);
  }

  ModifiedEquation equation(
      Structure structure, StateScaling scaling, Inertia inertia, ModelDerivatives derivatives) {
    return switch (this) {
      case PLAIN, SECANT, TANGENT ->
          new VelocityForm(this, structure, scaling, inertia, derivatives);
      case SECOND_ORDER_SECANT -> new BalancedSecant(structure, scaling, inertia, derivatives);
      case ACCRETION -> new AccretionForm(false, structure, scaling, inertia, derivatives);
      case SECOND_ORDER_ACCRETION ->
          new AccretionForm(true, structure, scaling, inertia, derivatives);
    };
  }
}
