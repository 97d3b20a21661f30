package org.monami.coupler.internal.setup;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Provides;
import com.google.inject.ProvisionException;
import com.google.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import org.monami.api.Configured;
import org.monami.api.InputException;
import org.monami.api.SimulationException;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidPlugin;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.scheme.Forcing;
import org.monami.api.scheme.SchemePlugin;
import org.monami.coupler.internal.ErrorText;
import org.monami.coupler.internal.PhaseTimers;
import org.monami.coupler.internal.contact.Contact;
import org.monami.coupler.internal.parallel.ParallelLoops;
import org.monami.coupler.internal.step.CoupledStepper;
import org.monami.coupler.internal.step.CourantControl;
import org.monami.coupler.internal.step.DivergenceCheck;
import org.monami.coupler.internal.step.FixedStep;
import org.monami.coupler.internal.step.FlowValueCheck;
import org.monami.coupler.internal.step.LookAhead;
import org.monami.coupler.internal.step.RunningSpeeds;
import org.monami.coupler.internal.step.StepChoice;
import org.monami.coupler.internal.step.Stepper;
import org.monami.coupler.internal.step.Stepping;
import org.monami.coupler.internal.step.VacuumStepper;
import org.monami.coupler.internal.step.ViscousLimit;
import org.monami.coupler.internal.structure.Structures;
import org.monami.coupler.internal.transfer.DistributedBoundary;
import org.monami.coupler.internal.transfer.Following;
import org.monami.coupler.internal.transfer.MovingGrid;
import org.monami.numerics.internal.ThreadTeam;

/** The one place where a simulation is put together. */
public final class Composition extends AbstractModule {
  /** What a simulation consists of. It has to close the threads. */
  public record Parts(
      StepChoice choice,
      Stepper stepper,
      Structures structures,
      Contact contact,
      PhaseTimers timers,
      ThreadTeam threads) {}

  private final ValidatedSetup validated;
  private final Setup setup;
  private final ThreadTeam threads;
  private final int restartInterval;
  private final ParallelLoops loops;
  private final PhaseTimers timers = new PhaseTimers();

  private Composition(ValidatedSetup validated, ThreadTeam threads, int restartInterval) {
    this.restartInterval = restartInterval;
    this.validated = validated;
    this.threads = threads;
    setup = validated.setup();
    loops = new ParallelLoops(threads);
  }

  public static Parts compose(ValidatedSetup validated, int threadCount, int restartInterval) {
    // Guice's generated classes use sun.misc.Unsafe, about which Java 25 prints warnings.
    System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
    ThreadTeam threads = new ThreadTeam(threadCount);
    try {
      return Guice.createInjector(new Composition(validated, threads, restartInterval))
          .getInstance(Parts.class);
    } catch (ProvisionException e) {
      threads.close();
      throw switch (e.getCause()) {
        case InputException refusal -> refusal;
        case SimulationException failure -> failure;
        case OutOfMemoryError _ ->
            new InputException("the case is too large for the memory at hand");
        case null -> e;
        default ->
            new SimulationException(
                "While setting up, a plug-in threw " + ErrorText.describe(e.getCause()), e);
      };
    }
  }

  @Provides
  @Singleton
  Structures structures() {
    return new Structures(
        validated.models(),
        validated.assemblies(),
        setup.domain(),
        validated.estimates().step(),
        loops);
  }

  @Provides
  @Singleton
  Contact contact(Structures structures) {
    return new Contact(
        setup.contact(),
        structures,
        setup.domain(),
        setup.following().map(Following::axes).orElse(Set.of()),
        loops);
  }

  @Provides
  @Singleton
  Stepper stepper(Structures structures, Contact contact) {
    if (setup.fluid().isEmpty()) {
      return new VacuumStepper(structures, contact, timers);
    }
    Flow flow = setup.fluid().get().flow();
    Configured<FluidPlugin> solver = setup.fluid().get().solver();
    Configured<SchemePlugin> scheme = setup.fluid().get().scheme();
    FluidSolver fluid = solver.plugin().create(flow, solver.arguments(), threads);
    DistributedBoundary boundary =
        new DistributedBoundary(
            structures,
            validated.kernels(),
            flow,
            fluid,
            new MovingGrid(setup.following(), structures.all),
            scheme.plugin().sharp(),
            setup.fluid().get().surfaceLoads(),
            loops,
            timers);
    Forcing forcing = scheme.plugin().create(boundary, scheme.arguments());
    DivergenceCheck divergence =
        new DivergenceCheck(solver.plugin().courantLimit(), scheme.plugin().instability());
    FlowValueCheck values =
        new FlowValueCheck(
            solver.plugin().name(), scheme.plugin().name(), fluid, boundary.valueCheck);
    return new CoupledStepper(
        fluid, structures, contact, boundary, forcing, divergence, values, timers);
  }

  @Provides
  StepChoice stepChoice(Stepper stepper, Structures structures) {
    ViscousLimit viscous = validated.estimates().viscousLimit();
    Optional<StepChoice.Run> run =
        setup
            .flow()
            .map(flow ->
                new RunningSpeeds(
                    flow.domain(), stepper, structures, new LookAhead(flow, structures, loops)));
    return switch (setup.stepping()) {
      case Stepping.Fixed(double step) ->
          new FixedStep(step, viscous, structures.all.isEmpty() ? null : run.orElse(null));
      case Stepping.Courant courant ->
          new CourantControl(courant, viscous, restartInterval, run.orElseThrow());
    };
  }

  @Provides
  Parts parts(StepChoice choice, Stepper stepper, Structures structures, Contact contact) {
    return new Parts(choice, stepper, structures, contact, timers, threads);
  }
}
