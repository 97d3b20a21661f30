package org.monami.coupler;

import org.monami.coupler.internal.structure.EquationForm;

/**
 * The form of a structure's equation that its integrator is given. Below, A is the inertia of the
 * fluid layer around the structure, ũ its preliminary velocity, d the sub-step and τ the time
 * within it. Each form names the fluid's load.
 */
public enum Form {
  /** A constant, or none: in vacuum, for a driven structure, or under an explicit scheme. */
  PLAIN,
  /** −A (v − v₀)/τ − A (v₀ − ũ)/d: the modified equation of Tschisgale and Fröhlich. */
  SECANT,
  /** −A v̇ − A (v₀ − ũ)/d: the secant's limit at τ = 0. */
  TANGENT,
  /** −d/dτ [(τ/d) A (v − ũ)]: the structure picks the layer up at a steady rate. */
  ACCRETION;

  static Form of(EquationForm form) {
    return switch (form) {
      case PLAIN -> PLAIN;
      case SECANT, SECOND_ORDER_SECANT -> SECANT;
      case TANGENT -> TANGENT;
      case ACCRETION, SECOND_ORDER_ACCRETION -> ACCRETION;
    };
  }
}
