package myintegrator;

import org.monami.api.ode.Stability;
import org.monami.numerics.RungeKuttaPlugin;
import org.monami.numerics.Tableau;

/** TR-BDF2: the trapezoidal rule over part of the step, and then BDF2 to its end. */
public final class MyIntegrator implements RungeKuttaPlugin {
  private static final double D = 1 - Math.sqrt(2) / 2;
  private static final double W = Math.sqrt(2) / 4;
  private static final double[][] A = {{0}, {D, D}, {W, W, D}};
  private static final double[] B = {W, W, D};
  private static final Tableau TABLEAU = Tableau.of(2, A, B);

  @Override
  public String name() {
    return "my-integrator";
  }

  @Override
  public String description() {
    return "Trapezoidal rule followed by BDF2";
  }

  @Override
  public Stability stability() {
    return Stability.L_STABLE;
  }

  @Override
  public Tableau tableau() {
    return TABLEAU;
  }
}
