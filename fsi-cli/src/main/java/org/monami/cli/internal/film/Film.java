package org.monami.cli.internal.film;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monami.cli.internal.results.JsonValue;
import org.monami.cli.internal.run.AtomicFile;
import org.monami.cli.internal.run.Outcome;
import org.monami.cli.internal.run.Recorder;
import org.monami.cli.internal.run.Run;
import org.monami.cli.internal.yaml.Json;
import org.monami.coupler.Simulation;

/** Records the frames of the report's animation. Their number and size are bounded for any run. */
public final class Film implements Recorder {
  private static final String STEP = "film/step";
  private static final String END = "film/end";

  /** In 2D a frame costs about as much as a step; a slice of a 3D grid costs far less. */
  private static final int STEPS_PER_PLANAR_FRAME = 32;

  private static final int STEPS_PER_FRAME = 4;

  private final Run run;
  private final Simulation simulation;
  private final FrameFolder folder;
  private final Cadence cadence;
  private @Nullable Camera camera;
  private long takenStep = -1;

  public Film(Run run) {
    this.run = run;
    this.simulation = run.simulation();
    this.folder = new FrameFolder(run.folder());
    boolean planar =
        simulation.fluid().filter(fluid -> fluid.domain().dimensions() == 2).isPresent();
    cadence =
        new Cadence(
            run.spec().time().end(),
            planar ? STEPS_PER_PLANAR_FRAME : STEPS_PER_FRAME,
            run.spec().time().step().isPresent());
  }

  @Override
  public void start() throws IOException {
    Camera aimed = Camera.aim(run);
    camera = aimed;
    run.ranks()
        .onFirst(() -> {
          removeFramesAfter(-1);
          AtomicFile.write(folder.scene(), Json.write(aimed.scene()));
        });
    take(0, 0);
  }

  @Override
  public void resume(Map<String, Long> marks) throws IOException {
    String scene = run.ranks().fromFirst(() -> FrameFolder.read(folder.scene()).orElse(""));
    if (scene.isEmpty() || !marks.containsKey(STEP)) {
      start();
      return;
    }
    camera = Camera.restore(run, JsonValue.parse(folder.scene().toString(), scene), marks);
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
        write(0, Cadence.CLOSE_UPS, outcome.failed());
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
      Files.writeString(folder.frame(takenStep), Json.write(frame));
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
          FrameFolder.read(file)
              .map(text -> JsonValue.parse(file.toString(), text))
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
