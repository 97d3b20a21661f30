package org.monami.projection.internal.entry;

/** Gives the eddy viscosity of a large-eddy simulation from the resolved velocity gradient. */
public interface SubgridModel {
  /** The word that selects it in a case. */
  String name();

  /** The constant of a case that gives none. */
  double usualConstant();

  /** Whether its viscosity vanishes in pure shear, so that it needs no damping at walls. */
  boolean vanishesAtWalls();

  /** Writes the viscosity of a row of cells, in m²/s. */
  void viscosity(double constant, Row cells, double[] viscosity);

  /** A row of cells. Its arrays begin at {@code Simd.START}, and are padded to whole vectors. */
  interface Row {
    int length();

    /** The cells' widths along x, y and z, and then their geometric mean Δ, in m. */
    double[][] widths();

    /** Computes ∂u_i/∂x_j, at 3i + j, in 1/s; zero along z in 2D. */
    double[][] gradient();

    /** Computes √(2 S:S) in 1/s, with S the rate of strain. That is faster than the gradient. */
    double[] strainRate();
  }
}
