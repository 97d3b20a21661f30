package org.monami.runtime;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.monami.api.InputException;
import org.monami.coupler.Plugins;
import org.monami.coupler.Simulation;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.casefile.DefaultScheme;
import org.monami.runtime.internal.folder.ExistingResults;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.process.MachineResources;
import org.monami.runtime.internal.process.Ranks;
import org.monami.runtime.internal.run.RunLoop;
import org.monami.runtime.internal.run.RunSetup;

/**
 * A case that is being simulated into a result folder, just as {@code monami run} does it. Closing
 * it completes the results.
 *
 * {@snippet :
 * try (Run run = Run.builder(Case.load("flap.yaml"), Path.of("out/flap")).start()) {
 *   run.stepToEnd();
 * }
 * }
 *
 * <p>One thread at a time may use it, except for {@link #stop}. If the case is shared among ranks,
 * all of them start, step, write and close together. Times are in s.
 */
public final class Run implements AutoCloseable {
  /** How a run starts. A folder with earlier results is refused, unless told otherwise here. */
  public static final class Builder {
    private final Case spec;
    private final Path folder;
    private final List<Recorder> recorders = new ArrayList<>();
    private ExistingResults existing = ExistingResults.REFUSE;
    private OptionalInt threads = OptionalInt.empty();

    private Builder(Case spec, Path folder) {
      this.spec = spec;
      this.folder = folder;
    }

    /** Of each rank; by default one for each of its processors. The results do not depend on it. */
    public Builder threads(int count) {
      if (count < 1) {
        throw new InputException("a run needs at least one thread, not " + count);
      }
      threads = OptionalInt.of(count);
      return this;
    }

    /** Goes on from the folder's latest checkpoint, or starts at time zero if there is none. */
    public Builder resume() {
      return whenResultsExist(ExistingResults.RESUME);
    }

    /** Replaces the results of an earlier run, and leaves any other files alone. */
    public Builder overwrite() {
      return whenResultsExist(ExistingResults.OVERWRITE);
    }

    /** Adds a recorder. Recorders are called in the order in which they were added. */
    public Builder attach(Recorder recorder) {
      recorders.add(recorder);
      return this;
    }

    /**
     * Checks the case, locks the folder and sets the simulation up. Earlier results stay as they
     * are until all that has succeeded.
     *
     * @throws InputException if the case has mistakes, does not fit into memory, or may not go into
     *     this folder
     */
    public Run start() throws IOException {
      Ranks ranks = spec.ranks();
      Plugins plugins = spec.plugins();
      CaseDefinition definition = ranks.each(() -> spec.read(plugins, defaultScheme()));
      int count = threads.orElseGet(() -> MachineResources.threads(ranks));
      Run run = new Run(new RunSetup(plugins, ranks, count, existing).open(definition, folder));
      run.loop.start(new RecorderAdapter(run, List.copyOf(recorders)));
      return run;
    }

    private DefaultScheme defaultScheme() throws IOException {
      return existing == ExistingResults.RESUME && ResultFiles.holdsRun(folder)
          ? DefaultScheme.resuming(ResultFiles.readCase(folder.resolve(ResultFiles.CASE)))
          : DefaultScheme.CURRENT;
    }

    private Builder whenResultsExist(ExistingResults choice) {
      if (existing != ExistingResults.REFUSE && existing != choice) {
        throw new IllegalStateException("a run either resumes or overwrites");
      }
      existing = choice;
      return this;
    }
  }

  private final RunLoop loop;

  private Run(RunLoop loop) {
    this.loop = loop;
  }

  /** Prepares to run a case into a folder, which is made if it is missing. */
  public static Builder builder(Case spec, Path folder) {
    return new Builder(spec, folder);
  }

  /** The time, the flow and the structures. Only look at it: the run steps and closes it. */
  public Simulation simulation() {
    return loop.context().simulation();
  }

  /** The case's {@code time.end}. */
  public double endTime() {
    return loop.context().spec().time().end();
  }

  /** Those of the case, then those of the run so far. The list only grows at its end. */
  public List<String> warnings() {
    return loop.context().warnings();
  }

  /**
   * The velocity in m/s and the pressure in Pa at one of {@code output.probes}, as last recorded.
   *
   * @throws InputException if there is no such probe
   */
  public double[] probe(String name) {
    return loop.probes().values(name);
  }

  /** The case's {@code inputs} with the values for the next step, in SI units. */
  public Map<String, Double> inputs() {
    return loop.inputs().upcoming();
  }

  /**
   * Gives an input this value, in SI units, from the next step on. All ranks must set the same. A
   * checkpoint keeps the values of its last step.
   *
   * @throws InputException if the case has no such input, or the value is not finite
   */
  public void setInput(String name, double value) {
    loop.inputs().set(name, value);
  }

  /** Whether the case wants a report, as it does unless it says {@code output.report: false}. */
  public boolean wantsReport() {
    return loop.context().spec().output().report();
  }

  /**
   * Whether it can take no further step: it has reached its end, stopped, failed or been closed.
   */
  public boolean ended() {
    return loop.ended();
  }

  /**
   * Takes one time step, and writes whatever is due. If that throws, the run has failed, and its
   * results up to there have been completed.
   *
   * @throws org.monami.api.SimulationException if the flow diverges, or a plug-in or recorder fails
   * @throws IllegalStateException if it has {@linkplain #ended ended}
   */
  public void step() throws IOException {
    loop.step();
  }

  /** Takes {@linkplain #step steps} until it has {@linkplain #ended ended}. */
  public void stepToEnd() throws IOException {
    while (!ended()) {
      step();
    }
  }

  /**
   * Writes a checkpoint beside those that the case asks for: now at a {@linkplain
   * Simulation#atRestartPoint restart point}, or else when the next one is reached.
   */
  public void checkpoint() throws IOException {
    loop.requestCheckpoint();
  }

  /** Adds the present flow and structures to the series for ParaView, unless they are there. */
  public void writeFields() throws IOException {
    loop.writeFields();
  }

  /**
   * Makes the run end at its next restart point, with a checkpoint. Any thread of any one rank may
   * ask for this.
   *
   * @param reason the message for summary.json
   */
  public void stop(String reason) {
    loop.requestStop(reason);
  }

  /**
   * Completes the results, ends the simulation's threads and unlocks the folder. A run that is
   * closed before its end has the status {@code interrupted}, and resumes from its latest
   * checkpoint.
   */
  @Override
  public void close() throws IOException {
    loop.close();
  }
}
