package org.monami.numerics;

/** The single stage (M / γh − J)⁻¹ that a Runge-Kutta step filters its defects with. */
final class DefectFilter {
  private final Tableau tableau;
  private double weight;
  private double time;

  DefectFilter(Tableau tableau) {
    this.tableau = tableau;
  }

  /** Makes this the filter of the step of size h from t. */
  void fit(double t, double h) {
    weight = tableau.filterWeight * (1 / h);
    time = t + tableau.filterNode * h;
  }

  double gamma() {
    return 1 / tableau.filterWeight;
  }

  /** 1 / γh. */
  double weight() {
    return weight;
  }

  double time() {
    return time;
  }
}
