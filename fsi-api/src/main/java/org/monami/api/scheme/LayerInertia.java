package org.monami.api.scheme;

/**
 * How a structure's equation takes in the inertia of the layer of fluid that its markers govern.
 * From this and the kind of integrator the coupler picks the form of the modified equation.
 */
public enum LayerInertia {
  /** Not at all: the layer's load is a constant. That is unstable for light structures. */
  NONE,
  /** Implicitly, as in Tschisgale and Fröhlich (2020), with an error of first order in time. */
  FIRST_ORDER,
  /** Implicitly, and to second order if the scheme carries most of the force over. */
  SECOND_ORDER
}
