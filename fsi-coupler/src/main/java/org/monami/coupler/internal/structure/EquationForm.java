package org.monami.coupler.internal.structure;

import java.util.Arrays;
import java.util.Optional;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.ode.SecondOrderPlugin;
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
   * What a case says of the form.
   *
   * @param inertia what its scheme asks for
   * @param wanted the secant, the tangent or accretion; empty to leave the choice to the method
   */
  public record Request(LayerInertia inertia, Optional<EquationForm> wanted) {
    /** For a structure that no layer of fluid surrounds. */
    public static final Request NONE = new Request(LayerInertia.NONE, Optional.empty());
  }

  /** The form that the user wants, or else the one that suits the method. */
  static EquationForm choose(Request request, IntegratorPlugin method, Structure structure) {
    if (request.inertia() == LayerInertia.NONE || structure.initialVelocities().length == 0) {
      return PLAIN;
    }
    boolean secondOrder = request.inertia() == LayerInertia.SECOND_ORDER;
    EquationForm form = request.wanted().orElseGet(() -> suiting(method, structure));
    return switch (form) {
      case SECANT -> secondOrder ? SECOND_ORDER_SECANT : SECANT;
      case ACCRETION -> secondOrder ? SECOND_ORDER_ACCRETION : ACCRETION;
      default -> form;
    };
  }

  /**
   * The secant is infinitely stiff at the sub-step's start, so it needs a method that damps stiff
   * modes. Accretion suits every method but one that takes a Jacobian or an acceleration at that
   * start, where a light structure has next to no inertia yet.
   */
  private static EquationForm suiting(IntegratorPlugin method, Structure structure) {
    if (needsRegularStart(method)) {
      return TANGENT;
    }
    boolean damps = method.stability() == Stability.L_STABLE;
    return damps && (method.takesMassMatrix() || hasMass(structure)) ? SECANT : ACCRETION;
  }

  private static boolean needsRegularStart(IntegratorPlugin method) {
    return method.linearlyImplicit() || method instanceof SecondOrderPlugin;
  }

  /** Whether a light structure may grow without bound if this method gets this form. */
  public boolean isRiskyFor(IntegratorPlugin method, Structure structure) {
    return switch (this) {
      case PLAIN, TANGENT -> false;
      case SECANT, SECOND_ORDER_SECANT -> suiting(method, structure) != SECANT;
      case ACCRETION, SECOND_ORDER_ACCRETION -> needsRegularStart(method);
    };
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
