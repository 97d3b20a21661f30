package org.monami.runtime.internal.vtk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.monami.coupler.Simulation;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.output.CellValues;
import org.monami.runtime.internal.output.Outcome;
import org.monami.runtime.internal.output.OutputWriter;
import org.monami.runtime.internal.output.RunContext;

/**
 * Writes fields.pvd and structures.pvd: at {@code output.fields-every} from zero, and at the end.
 */
public final class ParaViewWriter implements OutputWriter {

  private static final String MARK = "vtk/step";

  private final RunContext run;
  private final Simulation simulation;
  private final List<PvdSeries> series = new ArrayList<>();
  private long writtenStep;

  public ParaViewWriter(RunContext run) {
    this.run = run;
    this.simulation = run.simulation();
    if (simulation.fluid().isPresent()) {
      addSeries(ResultFiles.FIELD_SERIES, this::writeFlow);
    }
    if (!simulation.structures().isEmpty()) {
      addSeries(ResultFiles.STRUCTURE_SERIES, this::writeSurfaces);
    }
  }

  @Override
  public void start() throws IOException {
    resume(Map.of());
    if (run.spec().output().fieldsEvery().isPresent()) {
      write();
    }
  }

  @Override
  public void resume(Map<String, Long> marks) throws IOException {
    writtenStep = marks.getOrDefault(MARK, -1L);
    for (PvdSeries one : series) {
      one.open(marks);
    }
  }

  @Override
  public void step() throws IOException {
    if (run.spec().output().fieldsEvery().filter(run::passed).isPresent()) {
      write();
    }
  }

  @Override
  public void checkpoint(Map<String, Long> marks) {
    marks.put(MARK, writtenStep);
    series.forEach(one -> one.mark(marks));
  }

  @Override
  public void finish(Outcome outcome) throws IOException {
    if (!outcome.failed()) {
      write();
    }
  }

  private void addSeries(String name, PvdSeries.Frame frame) {
    series.add(new PvdSeries(run.folder(), name, run.ranks(), frame));
  }

  private Path writeFlow(Path stem) throws IOException {
    return new FlowFile(new CellValues(run), run.simulation().gridOffset())
        .write(stem, run.ranks());
  }

  private Path writeSurfaces(Path stem) throws IOException {
    Path file = Path.of(stem + ".vtp");
    run.ranks().onFirst(() -> SurfaceFile.of(simulation.structures()).write(file));
    return file;
  }

  /** Adds a frame to each series, unless they have the present step. */
  public void write() throws IOException {
    if (writtenStep == simulation.steps()) {
      return;
    }
    for (PvdSeries one : series) {
      one.add(simulation.time());
    }
    writtenStep = simulation.steps();
  }
}
