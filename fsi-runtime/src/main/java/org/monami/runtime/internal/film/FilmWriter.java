package org.monami.runtime.internal.film;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.monami.coupler.Simulation;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.AtomicFile;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.io.JsonValue;
import org.monami.runtime.internal.output.Outcome;
import org.monami.runtime.internal.output.OutputWriter;
import org.monami.runtime.internal.output.RunContext;
import org.monami.runtime.internal.output.Tracers;

/**
 * Writes the frames of the report's animation. Their number and size are bounded for any run. They
 * are not synchronised to the disk, so the report leaves out any that was cut short.
 */
public final class FilmWriter implements OutputWriter {
  private static final String STEP = "film/step";
  private static final String END = "film/end";

  /** In 2D a frame costs about as much as a step; in 3D less than half as much. */
  private static final int STEPS_PER_PLANAR_FRAME = 32;

  private static final int STEPS_PER_FRAME = 8;

  private final RunContext run;
  private final Tracers tracers;
  private final Simulation simulation;
  private final Path sceneFile;
  private final FrameSchedule schedule;

  private @Nullable FrameRenderer renderer;
  private long takenStep = -1;

  public FilmWriter(RunContext run, Tracers tracers) {
    this.tracers = tracers;
    this.run = run;
    this.simulation = run.simulation();
    this.sceneFile = run.folder().resolve(ResultFiles.SCENE);
    boolean planar =
        simulation.fluid().filter(fluid -> fluid.domain().dimensions() == 2).isPresent();
    schedule =
        new FrameSchedule(
            run.spec().time().end(),
            planar ? STEPS_PER_PLANAR_FRAME : STEPS_PER_FRAME,
            run.spec().time().step().isPresent(),
            run.spec().output().film().every());
  }

  @Override
  public void start() throws IOException {
    FrameRenderer created = FrameRenderer.create(run, tracers);
    renderer = created;
    run.ranks()
        .onFirst(() -> {
          removeFramesAfter(-1);
          AtomicFile.write(sceneFile, Json.compact(created.scene()));
        });
    take(0, 0);
  }

  @Override
  public void resume(Map<String, Long> marks) throws IOException {
    Optional<JsonValue> scene = run.ranks().each(() -> JsonValue.ofFileIfWhole(sceneFile));
    if (run.ranks().any(scene.isEmpty()) || !marks.containsKey(STEP)) {
      start();
      return;
    }
    renderer = FrameRenderer.restore(run, tracers, scene.orElseThrow(), marks);
    takenStep = marks.get(STEP);
    if (run.ranks().first()) {
      removeFramesAfter(takenStep);
      if (schedule.every().isEmpty()
          && marks.getOrDefault(END, 0L) != Double.doubleToLongBits(schedule.end())) {
        thin();
      }
    }
  }

  @Override
  public void step() throws IOException {
    double dt = simulation.stepSize();
    int densest = schedule.densest(simulation.time(), dt);
    for (int sequence = 0; sequence <= densest; sequence++) {
      if (run.passed(schedule.interval(sequence, dt))) {
        take(sequence, densest);
        return;
      }
    }
  }

  @Override
  public void checkpoint(Map<String, Long> marks) {
    marks.put(STEP, takenStep);
    marks.put(END, Double.doubleToLongBits(schedule.end()));
    requireNonNull(renderer).mark(marks);
  }

  /** The state in which a run failed is no result, but it shows where the trouble began. */
  @Override
  public void finish(Outcome outcome) throws IOException {
    try {
      if (takenStep != simulation.steps() || outcome.failed()) {
        takenStep = simulation.steps() + (outcome.failed() ? 1 : 0);
        write(0, FrameSchedule.REFINEMENTS, outcome.failed());
      }
    } catch (RuntimeException | LinkageError | VirtualMachineError | AssertionError e) {
      if (!outcome.failed()) {
        throw e;
      }
    }
  }

  private void take(int sparsest, int densest) throws IOException {
    takenStep = simulation.steps();
    write(sparsest, densest, false);
  }

  /** The frame belongs to all sequences from the sparsest to the densest. */
  private void write(int sparsest, int densest, boolean failed) throws IOException {
    Map<String, Object> frame =
        Json.object(
            "time", simulation.time(), "sparsest", sparsest, "densest", densest, "failed", failed);
    double pixelShare = schedule.pixelShare(simulation.stepSize());
    frame.putAll(requireNonNull(renderer).frame(pixelShare));
    if (run.ranks().first()) {
      Files.writeString(ResultFiles.filmFrame(run.folder(), takenStep), Json.compact(frame));
    }
  }

  private void removeFramesAfter(long step) throws IOException {
    for (Path frame : ResultFiles.filmFrames(run.folder())) {
      if (step < 0 || frame.compareTo(ResultFiles.filmFrame(run.folder(), step)) > 0) {
        Files.delete(frame);
      }
    }
  }

  /** A run with a new end keeps only the frames that its own sequence 0 has room for. */
  private void thin() throws IOException {
    long taken = -1;
    for (Path file : ResultFiles.filmFrames(run.folder())) {
      long slot =
          JsonValue.ofFileIfWhole(file)
              .filter(frame -> frame.number("sparsest") == 0)
              .map(frame -> schedule.slot(frame.number("time")))
              .orElse(taken);
      if (slot == taken) {
        Files.delete(file);
      }
      taken = slot;
    }
  }
}
