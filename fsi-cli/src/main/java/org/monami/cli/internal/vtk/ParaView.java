package org.monami.cli.internal.vtk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.monami.cli.internal.results.CellValues;
import org.monami.cli.internal.run.Outcome;
import org.monami.cli.internal.run.Recorder;
import org.monami.cli.internal.run.ResultFiles;
import org.monami.cli.internal.run.Run;
import org.monami.coupler.Simulation;

/**
 * Writes fields.pvd and structures.pvd: at {@code output.fields-every} from zero, and at the end.
 */
public final class ParaView implements Recorder {

  private static final String MARK = "vtk/step";

  private final Run run;
  private final Simulation simulation;
  private final List<Series> series = new ArrayList<>();
  private long writtenStep;

  public ParaView(Run run) {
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
    for (Series one : series) {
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
    if (!outcome.failed() && writtenStep != simulation.steps()) {
      write();
    }
  }

  private void addSeries(String name, Series.Frame frame) {
    series.add(new Series(run.folder(), name, run.ranks(), frame));
  }

  private Path writeFlow(Path stem) throws IOException {
    return new FlowFile(new CellValues(run)).write(stem, run.ranks());
  }

  private Path writeSurfaces(Path stem) throws IOException {
    Path file = Path.of(stem + ".vtp");
    run.ranks().onFirst(() -> SurfaceFile.of(simulation.structures()).write(file));
    return file;
  }

  private void write() throws IOException {
    for (Series one : series) {
      one.add(simulation.time());
    }
    writtenStep = simulation.steps();
  }
}
