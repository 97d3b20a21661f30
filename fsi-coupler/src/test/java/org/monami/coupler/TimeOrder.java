package org.monami.coupler;

import static org.monami.coupler.Scenes.box;
import static org.monami.coupler.Scenes.ellipsoid;
import static org.monami.coupler.Scenes.freeBody;
import static org.monami.coupler.Scenes.projection;
import static org.monami.coupler.Scenes.scenario;
import static org.monami.coupler.Scenes.strip;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Flow;
import org.monami.api.structure.Motion;

/**
 * The order in time on a fixed grid. A smooth driving force stirs a periodic box from rest, and
 * runs whose steps halve are compared by the r.m.s. of their difference over the whole history.
 */
record TimeOrder(double position, double velocity, double angularVelocity) {
  private static final int SAMPLES = 25;

  /** A clamped rod at a density ratio of 0.1, or a free ellipsoid at 0.5. */
  enum Subject {
    ROD,
    BODY
  }

  /** The slope of a least-squares line through the logarithms of {@code runs - 1} differences. */
  static TimeOrder of(
      Subject subject, int dimensions, String scheme, String integrator, int steps, int runs) {
    List<List<Motion>> histories = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      histories.add(
          history(scene(subject, dimensions, scheme, integrator).timeStep(1.0 / (steps << run))));
    }
    return new TimeOrder(
        order(histories, Motion::position),
        order(histories, Motion::velocity),
        order(histories, Motion::angularVelocity));
  }

  private static double order(List<List<Motion>> histories, Function<Motion, Vec3> quantity) {
    SimpleRegression line = new SimpleRegression();
    for (int run = 1; run < histories.size(); run++) {
      double sum = 0;
      for (int i = 0; i < SAMPLES; i++) {
        Vec3 change =
            quantity
                .apply(histories.get(run).get(i))
                .minus(quantity.apply(histories.get(run - 1).get(i)));
        sum += change.dot(change);
      }
      line.addData(run * Math.log(0.5), Math.log(sum) / 2);
    }
    return line.getSlope();
  }

  private static Scenario scene(Subject subject, int dimensions, String scheme, String integrator) {
    double k = 2 * Math.PI;
    double depth = dimensions - 2;
    VectorFormula stirring =
        new VectorFormula(
            (x, y, z, t, s) -> t * t * (1 + 2 * Math.sin(k * y)),
            (x, y, z, t, s) -> t * t * (0.5 + Math.sin(k * x + 1)),
            (x, y, z, t, s) -> depth * t * t * Math.sin(k * x + 2));
    Flow flow =
        Flow.of(box(dimensions, dimensions == 2 ? 32 : 16), 1, 0.004).withAcceleration(stirring);
    Scenario scenario = scenario(scheme, integrator).flow(flow, projection("explicit"));
    Vec3 diameters = dimensions == 2 ? new Vec3(0.4, 0.25, 0) : new Vec3(0.55, 0.4, 0.35);
    return subject == Subject.ROD
        ? scenario.structure(
            "rod",
            "cosserat-rod",
            strip(new Vec3(0.41, 0.23, 0.52 * depth), dimensions == 2 ? 6 : 3, 0.1, 2e4))
        : scenario.structure(
            "body",
            "rigid",
            freeBody(ellipsoid(diameters), new Vec3(0.43, 0.46, 0.52 * depth), 0.5));
  }

  private static List<Motion> history(Scenario scenario) {
    List<Motion> history = new ArrayList<>();
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      for (int i = 1; i <= SAMPLES; i++) {
        simulation.runUntil((double) i / SAMPLES);
        history.add(simulation.structures().getFirst().motion());
      }
    }
    return history;
  }
}
