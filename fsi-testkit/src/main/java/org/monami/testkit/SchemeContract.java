package org.monami.testkit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.monami.api.Configured;
import org.monami.api.fluid.Flow;
import org.monami.api.scheme.LayerInertia;
import org.monami.api.scheme.SchemePlugin;
import org.monami.coupler.Scenario;
import org.monami.coupler.Simulation;
import org.monami.numerics.internal.ThreadRanks;

/**
 * What users rely on in a forcing scheme. The trials put plates across a stream of 1 m/s in a
 * periodic unit square, which holds 1 kg of fluid.
 */
public abstract class SchemeContract extends PluginContract<SchemePlugin> {
  private static final double STEP = 0.01;
  private static final double HEAVY = 10 * LightPlate.LAYER;
  private static final double IMMOVABLE = 1e12;

  @Test
  public void stopsTheFluidAtAWall() {
    try (Simulation simulation = Simulation.start(plate(LightPlate.FLOW, IMMOVABLE), 1)) {
      simulation.runUntil(40 * STEP);
      double slip = simulation.structure("plate").slip();
      require(
          slip < 0.2,
          "A stream of 1 m/s still passes a fixed plate's markers at %.3g m/s. spread() must get a"
              + " force that opposes the slip, and not so large a one that it overshoots.",
          slip);
    }
  }

  @Test
  public void reportsTheForceThatTheFluidGets() {
    try (Simulation simulation = Simulation.start(plate(LightPlate.FLOW, IMMOVABLE), 1)) {
      double impulse = 0;
      while (simulation.steps() < 10) {
        simulation.step();
        impulse += STEP * simulation.structure("plate").force().x();
      }
      double lost = 1 - simulation.flow().meanVelocity().x();
      require(
          lost > 0 && Math.abs(impulse - lost) < 1e-9,
          "A fixed plate reports an impulse of %.6g N s, and the fluid has lost %.6g. Both must be"
              + " positive and equal: force the fluid by spread() alone.",
          impulse,
          lost);
    }
  }

  /** The plate is swept up from rest. In the end, what it has gained the fluid must have lost. */
  @Test
  public void keepsMomentum() {
    try (Simulation simulation = Simulation.start(plate(LightPlate.FLOW, HEAVY), 1)) {
      simulation.runUntil(200 * STEP);
      double gained = HEAVY * simulation.structure("plate").motion().velocity().x();
      double lost = 1 - simulation.flow().meanVelocity().x();
      require(
          Math.abs(gained - lost) < 0.01 * lost,
          "A free plate has gained %.4g N s, but the fluid has lost %.4g. All that is spread to the"
              + " fluid must reach the structures through couple and load.",
          gained,
          lost);
    }
  }

  @Test
  public void carriesAVeryLightPlate() {
    assumeTrue(plugin().plugin().layerInertia() != LayerInertia.NONE, "it is explicit");
    LightPlate.check(scenario -> scenario.flow(LightPlate.FLOW).scheme(plugin()));
  }

  @Test
  public void givesTheSameBitsOnAnyThreadCount() {
    Scenario scenario =
        plate(LightPlate.FLOW, HEAVY).structure("other", Configured.of(new LightPlate(2 * HEAVY)));
    require(
        Arrays.equals(finalState(scenario, 1), finalState(scenario, 3)),
        "Three threads give other bits than one. The function in compute() must change nothing.");
  }

  @Test
  public void givesTheSameFlowOnSeveralRanks() {
    Flow flow = LightPlate.FLOW;
    double[] alone = finalState(plate(flow, HEAVY), 1);
    List<double[]> shared =
        ThreadRanks.run(
            3,
            ranks -> {
              Flow slab =
                  Flow.of(flow.domain().sharedAmong(ranks), flow.density(), flow.viscosity())
                      .withInitialVelocity(flow.initialVelocity());
              return finalState(plate(slab, HEAVY), 1);
            });
    require(
        IntStream.range(0, alone.length)
            .allMatch(
                i -> Math.abs(shared.getLast()[i] - alone[i]) <= 1e-9 * (1 + Math.abs(alone[i]))),
        "Three ranks give another state than one. Each rank meets only some markers in compute(),"
            + " so take sums by dot().");
  }

  @Test
  public void resumesFromItsCarriedFields() {
    Scenario scenario = plate(LightPlate.FLOW, HEAVY);
    try (Simulation unbroken = Simulation.start(scenario, 1);
        Simulation resumed = Simulation.start(scenario, 1)) {
      advance(unbroken);
      PeriodicBox.copyState(unbroken.fluid().orElseThrow(), resumed.fluid().orElseThrow());
      resumed.restore(unbroken.state());
      require(
          Arrays.equals(advance(unbroken), advance(resumed)),
          "A resumed run differs from the unbroken one. What one step leaves for the next belongs in"
              + " a carriedField().");
    }
  }

  private Scenario plate(Flow flow, double mass) {
    return new Scenario()
        .flow(flow)
        .scheme(plugin())
        .timeStep(STEP)
        .structure("plate", Configured.of(new LightPlate(mass)));
  }

  private static double[] finalState(Scenario scenario, int threads) {
    try (Simulation simulation = Simulation.start(scenario, threads)) {
      return advance(simulation);
    }
  }

  /** Goes on to the next restart point, and returns the state there. */
  private static double[] advance(Simulation simulation) {
    do {
      simulation.step();
    } while (!simulation.atRestartPoint());
    return simulation.state().values().stream().flatMapToDouble(DoubleStream::of).toArray();
  }
}
