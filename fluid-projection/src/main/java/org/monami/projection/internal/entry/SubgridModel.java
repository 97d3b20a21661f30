package org.monami.projection.internal.entry;

/** Gives the eddy viscosity of a large-eddy simulation from the resolved velocity gradient. */
public interface SubgridModel {
  /** The word that selects it in a case. */
  String name();

  /** The constant of a case that gives none. */
  double usualConstant();

  /** Whether its viscosity vanishes in pure shear, so that it needs no damping at walls. */
  boolean vanishesAtWalls();

  /**
   * Writes the viscosity, in m²/s, of a row of n cells. Rows begin at {@code Simd.START} and are
   * padded to whole vectors.
   *
   * @param gradient the row of ∂u_i/∂x_j at 3i + j, in 1/s; zero along z in 2D
   * @param cell the rows of the cells' widths along x, y and z and of their geometric mean Δ, in m
   */
  void viscosity(double constant, double[][] gradient, double[][] cell, double[] row, int n);
}
