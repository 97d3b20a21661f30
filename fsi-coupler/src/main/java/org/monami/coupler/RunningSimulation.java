package org.monami.coupler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.monami.api.InputException;
import org.monami.api.SimulationException;
import org.monami.api.Vec3;
import org.monami.api.Workers;
import org.monami.api.fluid.FlowSummary;
import org.monami.api.fluid.FluidSolver;
import org.monami.coupler.internal.ErrorText;
import org.monami.coupler.internal.PhaseTimers;
import org.monami.coupler.internal.contact.Contact;
import org.monami.coupler.internal.joint.JointDefinition;
import org.monami.coupler.internal.joint.JointLoad;
import org.monami.coupler.internal.setup.Composition;
import org.monami.coupler.internal.setup.ValidatedSetup;
import org.monami.coupler.internal.step.Clock;
import org.monami.coupler.internal.step.StepChoice;
import org.monami.coupler.internal.step.Stepper;
import org.monami.coupler.internal.structure.Assembly;
import org.monami.coupler.internal.structure.Structures;
import org.monami.coupler.internal.transfer.SurfaceStress;
import org.monami.numerics.internal.ThreadTeam;

/** Run control: the clock, restart points, failures and the state for checkpoints. */
final class RunningSimulation implements Simulation {
  private final Stepper stepper;
  private final Structures structures;
  private final Contact contact;
  private final PhaseTimers timers;
  private final ThreadTeam threads;
  private final StepChoice choice;
  private final Clock clock;
  private final List<StructureState> views;
  private final List<String> jointNames;
  private final List<String> warnings;

  RunningSimulation(ValidatedSetup validated, int threadCount) {
    Composition.Parts parts = Composition.compose(validated, threadCount, RESTART_INTERVAL);
    stepper = parts.stepper();
    structures = parts.structures();
    contact = parts.contact();
    timers = parts.timers();
    threads = parts.threads();
    choice = parts.choice();
    clock = new Clock(choice, validated.estimates().step());
    views = structures.all.stream().<StructureState>map(StructureView::new).toList();
    jointNames = validated.setup().joints().stream().map(JointDefinition::name).toList();
    warnings = new ArrayList<>(validated.estimates().warnings());
  }

  @Override
  public void step() {
    timers.start();
    double start = clock.time();

    try {
      clock.tick();
      stepper.advance(start, stepSize(), time(), choice.implicit());
    } catch (SimulationException e) {
      throw new SimulationException(when() + e.getMessage(), e);
    } catch (RuntimeException | LinkageError e) {
      throw new SimulationException(when() + "a plug-in threw " + ErrorText.describe(e), e);
    }
    stepper.addWarnings(time(), warnings);
    contact.addWarnings(warnings);
    choice.addWarnings(warnings);
    if (atRestartPoint()) {
      restart();
    }
    timers.structures.lap();
  }

  @Override
  public void inputsChanged() {
    structures.formulasChanged();
  }

  private String when() {
    return "In step " + steps() + ", at t = " + ErrorText.number(time()) + " s, ";
  }

  @Override
  public boolean reached(double end) {
    return clock.reached(end);
  }

  @Override
  public double time() {
    return clock.time();
  }

  @Override
  public long steps() {
    return clock.steps();
  }

  @Override
  public double stepSize() {
    return clock.step();
  }

  @Override
  public Optional<FluidSolver> fluid() {
    return stepper.fluid();
  }

  @Override
  public FlowSummary flow() {
    return stepper.summary();
  }

  @Override
  public Vec3 holdingAcceleration() {
    return stepper.holdingAcceleration();
  }

  @Override
  public Vec3 gridOffset() {
    return stepper.gridOffset(time());
  }

  @Override
  public List<StructureState> structures() {
    return views;
  }

  @Override
  public List<SurfaceLoad> surfaceLoads(int structure) {
    return stepper.surfaces().stream()
        .flatMap(all -> all.of(structure).stream())
        .map(RunningSimulation::load)
        .toList();
  }

  @Override
  public Optional<SurfaceLoad> surfaceLoadBeside(Vec3 point, double reach) {
    return stepper.surfaces().flatMap(all -> all.beside(point, reach)).map(RunningSimulation::load);
  }

  private static SurfaceLoad load(SurfaceStress.Piece piece) {
    return new SurfaceLoad(
        piece.position(), piece.normal(), piece.area(), piece.pressure(), piece.shear());
  }

  @Override
  public List<JointState> joints() {
    Map<String, JointState> states = new HashMap<>();
    for (Assembly assembly : structures.assemblies) {
      for (JointLoad load : assembly.jointLoads()) {
        states.put(
            load.name(),
            new JointState(
                load.name(),
                load.angle(),
                load.force(),
                load.moment(),
                load.power(),
                load.damping()));
      }
    }
    return jointNames.stream().map(states::get).toList();
  }

  @Override
  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  @Override
  public Workers workers() {
    return threads;
  }

  @Override
  public double seconds(Phase phase) {
    return switch (phase) {
      case FLUID -> timers.fluid.seconds();
      case STRUCTURES -> timers.structures.seconds();
      case COUPLING -> timers.coupling.seconds();
    };
  }

  @Override
  public int stepsToRestartPoint() {
    return Math.floorMod(-steps(), RESTART_INTERVAL);
  }

  @Override
  public Map<String, double[]> state() {
    if (!atRestartPoint()) {
      throw new IllegalStateException("the state can be taken only at a restart point");
    }
    Map<String, double[]> copy = liveState();
    copy.replaceAll((name, values) -> values.clone());
    structures.completeState(copy);
    stepper.completeState(copy);
    choice.store(copy);
    return copy;
  }

  @Override
  public void restore(Map<String, double[]> state) {
    liveState()
        .forEach((name, live) -> {
          double[] stored = state.get(name);
          if (stored == null || stored.length != live.length) {
            throw new InputException(
                "the stored state does not fit this case: %s needs %d numbers and has %d"
                    .formatted(name, live.length, stored == null ? 0 : stored.length));
          }
          System.arraycopy(stored, 0, live, 0, live.length);
        });
    structures.restored(time(), state);
    restart();
    stepper.restored(state);
    choice.restore(state);
  }

  private void restart() {
    structures.restart();
    stepper.restart();
  }

  private Map<String, double[]> liveState() {
    Map<String, double[]> state = new LinkedHashMap<>();
    state.put("clock", clock.state);
    structures.exposeState(state);
    contact.exposeState(state);
    stepper.exposeState(state);
    return state;
  }

  @Override
  public void close() {
    threads.close();
  }
}
