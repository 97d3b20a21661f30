package org.monami.runtime.internal.vtk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.monami.coupler.Simulation;
import org.monami.coupler.SurfaceLoad;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.output.CellValues;
import org.monami.runtime.internal.output.Outcome;
import org.monami.runtime.internal.output.OutputWriter;
import org.monami.runtime.internal.output.RunContext;
import org.monami.runtime.internal.output.Tracers;

/** Writes the series for ParaView: at {@code output.fields-every} from zero, and at the end. */
public final class ParaViewWriter implements OutputWriter {

  private static final String MARK = "vtk/step";

  private final RunContext run;
  private final Simulation simulation;
  private final List<PvdSeries> series = new ArrayList<>();
  private long writtenStep;

  public ParaViewWriter(RunContext run, Tracers tracers) {
    this.run = run;
    this.simulation = run.simulation();
    if (simulation.fluid().isPresent()) {
      addSeries(ResultFiles.FIELD_SERIES, this::writeFlow);
    }
    if (!simulation.structures().isEmpty()) {
      addSeries(ResultFiles.STRUCTURE_SERIES, this::writeStructures);
    }
    if (!simulation.structures().isEmpty() && run.spec().output().surface()) {
      addSeries(ResultFiles.SURFACE_SERIES, this::writeSurfaceLoads);
    }
    if (!tracers.sets().isEmpty()) {
      addSeries(ResultFiles.TRACER_SERIES, stem -> writeTracers(stem, tracers));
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
    return FlowFile.of(new CellValues(run), run.simulation().gridOffset()).write(stem, run.ranks());
  }

  private Path writeStructures(Path stem) throws IOException {
    Map<String, List<SurfaceLoad>> loads = surfaceLoads();
    return writeOnFirst(stem, () -> SurfaceFile.of(simulation.structures(), loads));
  }

  private Path writeSurfaceLoads(Path stem) throws IOException {
    Map<String, List<SurfaceLoad>> loads = surfaceLoads();
    Function<List<SurfaceLoad>, List<DataArray>> values =
        all ->
            List.of(
                PolyData.vectors("normal", all, SurfaceLoad::normal),
                PolyData.scalars("area", all, SurfaceLoad::area),
                PolyData.scalars("pressure", all, SurfaceLoad::pressure),
                PolyData.vectors("shear", all, SurfaceLoad::shear));
    return writeOnFirst(
        stem, () -> PolyData.dots(loads, "structure", SurfaceLoad::position, values));
  }

  private Path writeTracers(Path stem, Tracers tracers) throws IOException {
    Function<List<Tracers.Tracer>, List<DataArray>> values =
        all ->
            List.of(
                PolyData.scalars("index", all, Tracers.Tracer::number),
                PolyData.vectors("velocity", all, Tracers.Tracer::velocity));
    return writeOnFirst(
        stem, () -> PolyData.dots(tracers.sets(), "set", tracers.wrapping(), values));
  }

  private Path writeOnFirst(Path stem, Supplier<VtkFile> contents) throws IOException {
    Path file = Path.of(stem + ".vtp");
    run.ranks().onFirst(() -> contents.get().write(file));
    return file;
  }

  /** By the structure's name; none unless the case asks for them. */
  private Map<String, List<SurfaceLoad>> surfaceLoads() {
    Map<String, List<SurfaceLoad>> loads = new LinkedHashMap<>();
    for (int n = 0; n < simulation.structures().size() && run.spec().output().surface(); n++) {
      loads.put(simulation.structures().get(n).name(), run.surfaceLoads().of(n));
    }
    return loads;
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
