package org.monami.cli.internal.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.monami.api.fluid.FlowSummary;
import org.monami.api.structure.Motion;
import org.monami.cli.internal.casefile.Case;
import org.monami.cli.internal.run.Outcome;
import org.monami.cli.internal.run.ResultFiles;
import org.monami.cli.internal.run.Run;
import org.monami.coupler.Simulation;
import org.monami.coupler.StructureState;

/**
 * The CSV files with a row for each step: the fluid's, the structures' and the probes'. The first
 * rank writes them.
 */
public final class Histories extends CsvRecorder {
  private static final long FLUSH_NANOS = 2_000_000_000;

  private static final String FLUID_COLUMNS = "dt,cfl,energy,divergence,u,v,w";
  private static final String STRUCTURE_COLUMNS = "x,y,z,vx,vy,vz,wx,wy,wz,fx,fy,fz,mx,my,mz,slip";
  private static final String PROBE_COLUMNS = "u,v,w,p";

  /** A file that gets so many rows at each step. */
  private record Table(CsvFile file, int rows, IntFunction<Row> row) {}

  private final Simulation simulation;
  private final boolean holdsBulkVelocity;
  private final Probes probes;
  private final List<Table> tables = new ArrayList<>();
  private long flushed = System.nanoTime();

  public Histories(Run run) {
    super(run.folder());
    simulation = run.simulation();
    holdsBulkVelocity = run.spec().holdsBulkVelocity();
    probes = new Probes(run);
    if (run.ranks().first()) {
      addTables(run.spec());
    }
  }

  @Override
  public void step() throws IOException {
    probes.read();
    for (Table table : tables) {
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

  private void addTables(Case spec) {
    add(ResultFiles.FLUID, FLUID_COLUMNS + (holdsBulkVelocity ? ",ax,ay,az" : ""), this::fluidRow);
    for (Case.Member member : spec.structures()) {
      List<StructureState> copies = member.among(simulation.structures());
      CsvFile file =
          file(
              ResultFiles.structure(member.name()),
              split(STRUCTURE_COLUMNS),
              member.array().isPresent());
      tables.add(new Table(file, copies.size(), index -> structureRow(copies.get(index))));
    }
    int count = 0;
    for (String name : spec.output().probes().keySet()) {
      int probe = count++;
      add(ResultFiles.probe(name), PROBE_COLUMNS, () -> probeRow(probe));
    }
  }

  private void add(String name, String columns, Supplier<Row> row) {
    tables.add(new Table(file(name, split(columns), false), 1, _ -> row.get()));
  }

  private static List<String> split(String columns) {
    return List.of(columns.split(",", -1));
  }

  private Row fluidRow() {
    FlowSummary flow = simulation.flow();
    double dt = simulation.stepSize();
    Row row =
        new Row(simulation.time())
            .add(dt, flow.courantRate() * dt, flow.energy(), flow.divergence())
            .add(flow.meanVelocity());
    return holdsBulkVelocity ? row.add(simulation.holdingAcceleration()) : row;
  }

  private Row structureRow(StructureState structure) {
    Motion motion = structure.motion();
    return new Row(simulation.time())
        .add(motion.position())
        .add(motion.velocity())
        .add(motion.angularVelocity())
        .add(structure.force())
        .add(structure.moment())
        .add(structure.slip());
  }

  private Row probeRow(int probe) {
    return new Row(simulation.time()).add(probes.velocity(probe)).add(probes.pressure(probe));
  }
}
