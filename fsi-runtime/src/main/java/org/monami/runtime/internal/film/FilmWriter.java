package org.monami.runtime.internal.film;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monami.coupler.Simulation;
import org.monami.runtime.internal.io.AtomicFile;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.io.JsonValue;
import org.monami.runtime.internal.output.Outcome;
import org.monami.runtime.internal.output.OutputWriter;
import org.monami.runtime.internal.output.RunContext;

/** Records the frames of the report's animation. Their number and size are bounded for any run. */
public final class FilmWriter implements OutputWriter {
  private static final String STEP = "film/step";
  private static final String END = "film/end";

  /** In 2D a frame costs about as much as a step; a slice of a 3D grid costs far less. */
  private static final int STEPS_PER_PLANAR_FRAME = 32;

  private static final int STEPS_PER_FRAME = 4;

  private final RunContext run;
  private final Simulation simulation;
  private final FrameFolder folder;
  private final FrameSchedule cadence;
  private @Nullable FrameRenderer camera;
  private long takenStep = -1;

  public FilmWriter(RunContext run) {
    this.run = run;
    this.simulation = run.simulation();
    this.folder = new FrameFolder(run.folder());
    boolean planar =
        simulation.fluid().filter(fluid -> fluid.domain().dimensions() == 2).isPresent();
    cadence =
        new FrameSchedule(
            run.spec().time().end(),
            planar ? STEPS_PER_PLANAR_FRAME : STEPS_PER_FRAME,
            run.spec().time().step().isPresent());
  }

  @Override
  public void start() throws IOException {
    FrameRenderer aimed = FrameRenderer.aim(run);
    camera = aimed;
    run.ranks()
        .onFirst(() -> {
          removeFramesAfter(-1);
          AtomicFile.write(folder.scene(), Json.compact(aimed.scene()));
        });
    take(0, 0);
  }

  @Override
  public void resume(Map<String, Long> marks) throws IOException {
    String scene =
        run.ranks()
            .fromFirst(() ->
                JsonValue.ofFileIfWhole(folder.scene())
                    .map(whole -> Json.compact(whole.toMap()))
                    .orElse(""));
    if (scene.isEmpty() || !marks.containsKey(STEP)) {
      start();
      return;
    }
    camera = FrameRenderer.restore(run, JsonValue.parse(folder.scene().toString(), scene), marks);
    takenStep = marks.get(STEP);
    if (run.ranks().first()) {
      removeFramesAfter(takenStep);
      if (marks.getOrDefault(END, 0L) != Double.doubleToLongBits(cadence.end())) {
        thin();
      }
    }
  }

  @Override
  public void step() throws IOException {
    double dt = simulation.stepSize();
    int densest = cadence.densest(simulation.time(), dt);
    for (int reel = 0; reel <= densest; reel++) {
      if (run.passed(cadence.interval(reel, dt))) {
        take(reel, densest);
        return;
      }
    }
  }

  @Override
  public void checkpoint(Map<String, Long> marks) {
    marks.put(STEP, takenStep);
    marks.put(END, Double.doubleToLongBits(cadence.end()));
    requireNonNull(camera).mark(marks);
  }

  /** The state in which a run failed is no result, but it shows where the trouble began. */
  @Override
  public void finish(Outcome outcome) throws IOException {
    try {
      if (takenStep != simulation.steps() || outcome.failed()) {
        takenStep = simulation.steps() + (outcome.failed() ? 1 : 0);
        write(0, FrameSchedule.CLOSE_UPS, outcome.failed());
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

  /** The frame belongs to all reels from the sparsest to the densest. */
  private void write(int sparsest, int densest, boolean failed) throws IOException {
    Map<String, Object> frame =
        Json.object(
            "time", simulation.time(), "sparsest", sparsest, "densest", densest, "failed", failed);
    frame.putAll(requireNonNull(camera).frame(cadence.effort(simulation.stepSize())));
    if (run.ranks().first()) {
      Files.writeString(folder.frame(takenStep), Json.compact(frame));
    }
  }

  private void removeFramesAfter(long step) throws IOException {
    for (Path frame : folder.frames()) {
      if (step < 0 || frame.compareTo(folder.frame(step)) > 0) {
        Files.delete(frame);
      }
    }
  }

  /** A run with a new end keeps only the frames that its own reel 0 has room for. */
  private void thin() throws IOException {
    long taken = -1;
    for (Path file : folder.frames()) {
      long slot =
          JsonValue.ofFileIfWhole(file)
              .filter(frame -> frame.number("sparsest") == 0)
              .map(frame -> cadence.slot(frame.number("time")))
              .orElse(taken);
      if (slot == taken) {
        Files.delete(file);
      }
      taken = slot;
    }
  }
}
