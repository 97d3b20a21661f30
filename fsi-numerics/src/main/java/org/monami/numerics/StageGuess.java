package org.monami.numerics;

import java.util.Arrays;
import org.monami.numerics.internal.linear.Vectors;

/**
 * First guesses for the stage increments of a Runge-Kutta step.
 *
 * <p>Within a call, the last step's polynomial is continued. Between calls the equation jumps, but
 * it does so alike in every round of sub-steps, so the first step of a call is guessed from the
 * first steps of earlier calls of the same length.
 */
final class StageGuess {
  private final Tableau tableau;
  private final ErrorNorm norm;
  private final IntervalLengthCache<BackwardDifferencePredictor> predictors;

  /**
   * The slopes z / h of the last solved attempt, and of the accepted step before it in this call.
   */
  private double[][] proposed;

  private double[][] accepted;
  private double proposedStep;
  private double acceptedStep;
  private boolean continued;
  private boolean tried;

  StageGuess(Tableau tableau, int size, ErrorNorm norm) {
    this.tableau = tableau;
    this.norm = norm;
    predictors =
        new IntervalLengthCache<>(
            () -> new BackwardDifferencePredictor(tableau.stages(), size),
            BackwardDifferencePredictor::reset);
    proposed = new double[tableau.stages()][size];
    accepted = new double[tableau.stages()][size];
  }

  void reset() {
    predictors.clear();
  }

  /** Notes the solution of an attempt. */
  void propose(double h, double[][] z) {
    proposedStep = h;
    for (int i = 0; i < z.length; i++) {
      Vectors.scale(1 / h, z[i], proposed[i]);
    }
  }

  /** Notes that the last attempt was accepted. */
  void accept() {
    if (!continued) {
      predictors.get(proposedStep).record(proposed, norm);
    }
  }

  void nextStep(boolean continuing) {
    if (continuing) {
      double[][] free = accepted;
      accepted = proposed;
      proposed = free;
      acceptedStep = proposedStep;
    }
    proposedStep = 0;
    continued = continuing;
    tried = false;
  }

  void predict(double h, double[][] z) {
    if (!continued && !tried) {
      predictors.get(h).predict(h, z);
    } else {
      for (double[] stage : z) {
        Arrays.fill(stage, 0);
      }
      if (proposedStep > 0) {
        addPolynomial(proposed, proposedStep, 0, h, z);
      } else if (!tried && acceptedStep > 0) {
        addPolynomial(accepted, acceptedStep, 1, h, z);
      }
    }
    tried = true;
  }

  /** Adds p(from + cᵢ h/step) − p(from), where p passes through 0 and a known step's anchors. */
  private void addPolynomial(double[][] slopes, double step, double from, double h, double[][] z) {
    for (int i = 0; i < z.length; i++) {
      double to = from + tableau.nodes[i] * h / step;
      for (int anchor : tableau.anchors) {
        double rise = to * tableau.lagrange(anchor, to) - from * tableau.lagrange(anchor, from);
        Vectors.add(z[i], step * rise / tableau.nodes[anchor], slopes[anchor], z[i]);
      }
    }
  }
}
