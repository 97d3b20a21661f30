package org.monami.runtime.internal.verdict;

/**
 * What is judged, with the values beyond which it is doubtful and bad. The manual's page on
 * verdicts has the errors that were measured at them.
 */
enum Criterion {
  /** The r.m.s. slip over the speed past a structure, and so about the error of its drag. */
  SLIP("slip", 0.05, 0.15),
  /** Cells over a structure's size. */
  CELLS_ACROSS("cells-across", 4, 3),
  /** Cells over Blasius's thickness 5 L/√Re. */
  BOUNDARY_LAYER("boundary-layer", 4, 2.5),
  /** U h/ν at a free plate across a stream in 2D. It is measured too little to be called bad. */
  PLATE_EDGES("plate-edges", 3, Double.POSITIVE_INFINITY),
  /** U h/ν, without a subgrid model. */
  CELL_REYNOLDS("cell-reynolds", 400, 1000),
  /** The frontal area over the box's cross-section. */
  BLOCKAGE("blockage", 0.15, 0.25),
  /** The gap to an open side over the size across it. */
  OPEN_SIDE("open-side", 1, 0.5),
  /** The same for an inflow in 2D, where a body's disturbance decays only as 1/r. */
  PLANAR_INFLOW("open-side", 2, 1);

  /** A value that is on a limit but for round-off has not passed it. */
  private static final double SLACK = 1e-6;

  final String word;
  final double doubtful;
  private final double bad;

  Criterion(String word, double doubtful, double bad) {
    this.word = word;
    this.doubtful = doubtful;
    this.bad = bad;
  }

  Grade grade(double value) {
    return beyond(value, bad) ? Grade.BAD : beyond(value, doubtful) ? Grade.DOUBTFUL : Grade.GOOD;
  }

  private boolean beyond(double value, double limit) {
    return bad > doubtful ? value > limit * (1 + SLACK) : value < limit * (1 - SLACK);
  }
}
