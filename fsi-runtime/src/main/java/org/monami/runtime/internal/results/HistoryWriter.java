package org.monami.runtime.internal.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.monami.api.fluid.FlowSummary;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.structure.Motion;
import org.monami.coupler.Simulation;
import org.monami.coupler.StructureState;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.output.Outcome;
import org.monami.runtime.internal.output.RunContext;

/**
 * The CSV files with a row for each step: the fluid's, the structures' and the probes'. The first
 * rank writes them.
 */
public final class HistoryWriter extends CsvWriter {
  private static final long FLUSH_NANOS = 2_000_000_000;

  private static final String FLUID_COLUMNS = "dt,cfl,energy,divergence,u,v,w";
  private static final String STRUCTURE_COLUMNS = "x,y,z,vx,vy,vz,wx,wy,wz,fx,fy,fz,mx,my,mz,slip";
  private static final String PROBE_COLUMNS = "u,v,w,p";

  /** A file that gets so many rows at each step. */
  private record HistoryFile(CsvFile file, int rows, IntFunction<CsvRow> row) {}

  private final Simulation simulation;
  private final boolean holdsBulkVelocity;
  private final ProbeSampler probes;
  private final List<HistoryFile> tables = new ArrayList<>();
  private long flushed = System.nanoTime();

  public HistoryWriter(RunContext run) {
    super(run.folder());
    simulation = run.simulation();
    holdsBulkVelocity = simulation.fluid().filter(FluidSolver::holdsBulkVelocity).isPresent();
    probes = new ProbeSampler(run);
    if (run.ranks().first()) {
      addTables(run.spec());
    }
  }

  @Override
  public void step() throws IOException {
    probes.read();
    for (HistoryFile table : tables) {
      for (int index = 0; index < table.rows(); index++) {
        table.file().add(table.row().apply(index), index);
      }
    }
    if (System.nanoTime() - flushed > FLUSH_NANOS) {
      flush();
      flushed = System.nanoTime();
    }
  }

  @Override
  public void finish(Outcome outcome) throws IOException {
    flush();
  }

  private void addTables(CaseDefinition spec) {
    add(ResultFiles.FLUID, FLUID_COLUMNS + (holdsBulkVelocity ? ",ax,ay,az" : ""), this::fluidRow);
    for (CaseDefinition.StructureEntry member : spec.structures()) {
      List<StructureState> copies = member.among(simulation.structures());
      CsvFile file =
          file(
              ResultFiles.structure(member.name()),
              split(STRUCTURE_COLUMNS),
              member.array().isPresent());
      tables.add(new HistoryFile(file, copies.size(), index -> structureRow(copies.get(index))));
    }
    int count = 0;
    for (String name : spec.output().probes().keySet()) {
      int probe = count++;
      add(ResultFiles.probe(name), PROBE_COLUMNS, () -> probeRow(probe));
    }
  }

  private void add(String name, String columns, Supplier<CsvRow> row) {
    tables.add(new HistoryFile(file(name, split(columns), false), 1, _ -> row.get()));
  }

  private static List<String> split(String columns) {
    return List.of(columns.split(",", -1));
  }

  private CsvRow fluidRow() {
    FlowSummary flow = simulation.flow();
    double dt = simulation.stepSize();
    CsvRow row =
        new CsvRow(simulation.time())
            .add(dt, flow.courantRate() * dt, flow.energy(), flow.divergence())
            .add(flow.meanVelocity());
    return holdsBulkVelocity ? row.add(simulation.holdingAcceleration()) : row;
  }

  private CsvRow structureRow(StructureState structure) {
    Motion motion = structure.motion();
    return new CsvRow(simulation.time())
        .add(motion.position())
        .add(motion.velocity())
        .add(motion.angularVelocity())
        .add(structure.force())
        .add(structure.moment())
        .add(structure.slip());
  }

  private CsvRow probeRow(int probe) {
    return new CsvRow(simulation.time()).add(probes.velocity(probe)).add(probes.pressure(probe));
  }
}
