package org.monami.runtime.internal.results;

import static org.monami.runtime.internal.results.CsvFile.components;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.monami.api.fluid.FlowSummary;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.structure.Motion;
import org.monami.api.structure.Quantity;
import org.monami.api.structure.Table;
import org.monami.coupler.JointState;
import org.monami.coupler.Simulation;
import org.monami.coupler.StructureState;
import org.monami.coupler.SurfaceLoad;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.notation.Input;
import org.monami.runtime.internal.output.Outcome;
import org.monami.runtime.internal.output.OutputWriter;
import org.monami.runtime.internal.output.RunContext;
import org.monami.runtime.internal.output.Tracers;

/**
 * Writes the CSV files that grow with the run, on the first rank. A resumed run cuts them back to
 * their lengths at the checkpoint.
 */
public final class CsvWriter implements OutputWriter {
  private static final long FLUSH_NANOS = 2_000_000_000;
  private static final String FLUID_COLUMNS = "dt,cfl,energy,divergence,u,v,w";
  private static final String STRUCTURE_COLUMNS = "x,y,z,vx,vy,vz,wx,wy,wz,fx,fy,fz,mx,my,mz,slip";
  private static final String JOINT_COLUMNS = "angle,fx,fy,fz,mx,my,mz,power_in";
  private static final String SURFACE_COLUMNS = "x,y,z,nx,ny,nz,area,p,tx,ty,tz";
  private static final String PROBE_COLUMNS = "u,v,w,p";

  /** A file, and the present rows of each copy that it covers, without their time. */
  private record TimeSeries(CsvFile file, int copies, IntFunction<List<double[]>> rows) {}

  private final RunContext run;
  private final Simulation simulation;

  private final Tracers tracers;
  private final List<CsvFile> files = new ArrayList<>();
  private final List<TimeSeries> histories = new ArrayList<>();
  private final List<TimeSeries> shapes = new ArrayList<>();
  private final Map<String, CsvFile> tracerFiles = new LinkedHashMap<>();

  /** By the structure's name. All ranks take part in their rows. */
  private final Map<String, CsvFile> surfaceFiles = new HashMap<>();

  private List<JointState> joints = List.of();
  private long flushed = System.nanoTime();

  public CsvWriter(RunContext run, ProbeSampler probes, Tracers tracers) {
    this.tracers = tracers;
    this.run = run;
    simulation = run.simulation();

    if (run.ranks().first()) {
      addFluid();
      run.spec().structures().forEach(this::addStructure);
      run.spec().joints().forEach(this::addJoint);
      run.spec().structuresWithFile("-quantities").forEach(this::addQuantities);
      for (CaseDefinition.StructureEntry entry : withSurfaces()) {
        surfaceFiles.put(
            entry.name(),
            file(
                ResultFiles.surface(entry.name()),
                split(SURFACE_COLUMNS),
                entry.array().isPresent()));
      }
      run.spec()
          .output()
          .groups()
          .forEach((name, members) -> {
            StructureGroup group = new StructureGroup(members, run.spec(), simulation);
            addHistory(ResultFiles.group(name), StructureGroup.COLUMNS, () -> group.row(joints));
          });
      tracers
          .sets()
          .keySet()
          .forEach(
              name -> tracerFiles.put(name, file(ResultFiles.tracers(name), split("x,y,z"), true)));
      addInputs();
      int count = 0;
      for (String name : run.spec().output().probes().keySet()) {
        int probe = count++;
        addHistory(ResultFiles.probe(name), PROBE_COLUMNS, () -> probes.values(probe));
      }
    }
  }

  @Override
  public void start() throws IOException {
    resume(Map.of());
    appendShapes();
    flush();
  }

  /** No file is cut before all have been found whole. */
  @Override
  public void resume(Map<String, Long> marks) throws IOException {
    for (CsvFile file : files) {
      file.open(marks);
    }
    flush();
  }

  @Override
  public void step() throws IOException {

    if (run.ranks().first() && !run.spec().joints().isEmpty()) {
      joints = simulation.joints();
    }
    append(histories);
    if (run.shapesDue()) {
      appendShapes();
    }
    if (surfacesDue()) {
      appendSurfaces();
    }
    if (System.nanoTime() - flushed > FLUSH_NANOS) {
      flush();
    }
  }

  @Override
  public void checkpoint(Map<String, Long> marks) throws IOException {
    for (CsvFile file : files) {
      file.mark(marks);
    }
  }

  @Override
  public void finish(Outcome outcome) throws IOException {
    flush();
    if (!outcome.failed() && !run.shapesDue()) {
      appendShapes();
    }
    if (!outcome.failed() && !surfacesDue()) {
      appendSurfaces();
    }
    flush();
  }

  private boolean surfacesDue() {
    return run.spec().output().fieldsEvery().filter(run::passed).isPresent();
  }

  private List<CaseDefinition.StructureEntry> withSurfaces() {
    return run.spec().output().surface() ? run.spec().structuresWithFile("-surface") : List.of();
  }

  private void appendShapes() throws IOException {
    append(shapes);
    for (Map.Entry<String, CsvFile> set : tracerFiles.entrySet()) {
      for (Tracers.Tracer tracer : tracers.sets().getOrDefault(set.getKey(), List.of())) {
        set.getValue().add(simulation.time(), components(tracer.position()), tracer.number());
      }
    }
  }

  /** All loads are found first, so that a full disk on one rank leaves no other waiting for it. */
  private void appendSurfaces() throws IOException {
    List<TimeSeries> all = new ArrayList<>();
    for (CaseDefinition.StructureEntry entry : withSurfaces()) {
      List<List<SurfaceLoad>> copies =
          IntStream.range(0, entry.count())
              .mapToObj(copy -> run.surfaceLoads().of(entry.first() + copy))
              .toList();
      CsvFile file = surfaceFiles.get(entry.name());
      if (file != null) {
        all.add(
            new TimeSeries(
                file, copies.size(), i -> copies.get(i).stream().map(CsvWriter::row).toList()));
      }
    }
    append(all);
  }

  private void addQuantities(CaseDefinition.StructureEntry entry) {
    List<StructureState> copies = entry.among(simulation.structures());
    List<String> names = copies.getFirst().quantities().stream().map(Quantity::name).toList();
    CsvFile file = file(ResultFiles.quantities(entry.name()), names, entry.array().isPresent());
    histories.add(
        new TimeSeries(
            file,
            copies.size(),
            i ->
                List.of(
                    copies.get(i).quantities().stream().mapToDouble(Quantity::value).toArray())));
  }

  private void addInputs() {
    Map<String, Input> inputs = run.spec().inputs();
    if (!inputs.isEmpty()) {
      CsvFile file = file(ResultFiles.INPUTS, List.copyOf(inputs.keySet()), false);
      histories.add(
          new TimeSeries(
              file, 1, _ -> List.of(inputs.values().stream().mapToDouble(Input::value).toArray())));
    }
  }

  private void addFluid() {
    boolean held = simulation.fluid().filter(FluidSolver::holdsBulkVelocity).isPresent();
    addHistory(
        ResultFiles.FLUID,
        FLUID_COLUMNS + (held ? ",ax,ay,az" : ""),
        () -> {
          FlowSummary flow = simulation.flow();
          double dt = simulation.stepSize();
          double[] scalars = {dt, flow.courantRate() * dt, flow.energy(), flow.divergence()};
          double[] holding = held ? components(simulation.holdingAcceleration()) : new double[0];
          return Doubles.concat(scalars, components(flow.meanVelocity()), holding);
        });
  }

  private void addStructure(CaseDefinition.StructureEntry entry) {
    List<StructureState> copies = entry.among(simulation.structures());
    boolean array = entry.array().isPresent();
    CsvFile history = file(ResultFiles.structure(entry.name()), split(STRUCTURE_COLUMNS), array);
    histories.add(new TimeSeries(history, copies.size(), i -> List.of(row(copies.get(i)))));
    IntFunction<List<double[]>> rows =
        i -> copies.get(i).shape().map(Table::rows).orElse(List.of());
    Optional<Table> shape = copies.getFirst().shape();
    if (shape.isPresent()) {
      CsvFile file = file(ResultFiles.shape(entry.name()), shape.get().columns(), array);
      shapes.add(new TimeSeries(file, copies.size(), rows));
    }
  }

  private void addJoint(CaseDefinition.JointEntry entry) {
    CsvFile file =
        file(ResultFiles.joint(entry.name()), split(JOINT_COLUMNS), entry.array().isPresent());
    histories.add(
        new TimeSeries(file, entry.count(), i -> List.of(row(joints.get(entry.first() + i)))));
  }

  private void addHistory(String name, String columns, Supplier<double[]> row) {
    histories.add(new TimeSeries(file(name, split(columns), false), 1, _ -> List.of(row.get())));
  }

  private CsvFile file(String name, List<String> columns, boolean indexed) {
    files.add(new CsvFile(run.folder(), name, columns, indexed));
    return files.getLast();
  }

  private void append(List<TimeSeries> all) throws IOException {
    for (TimeSeries series : all) {
      for (int copy = 0; copy < series.copies(); copy++) {
        for (double[] row : series.rows().apply(copy)) {
          series.file().add(simulation.time(), row, copy);
        }
      }
    }
  }

  private void flush() throws IOException {
    for (CsvFile file : files) {
      file.flush(false);
    }
    flushed = System.nanoTime();
  }

  private static double[] row(StructureState structure) {
    Motion motion = structure.motion();
    double[] moving = components(motion.position(), motion.velocity(), motion.angularVelocity());
    double[] load = components(structure.force(), structure.moment());
    return Doubles.concat(moving, load, new double[] {structure.slip()});
  }

  private static double[] row(SurfaceLoad load) {
    return Doubles.concat(
        components(load.position(), load.normal()),
        new double[] {load.area(), load.pressure()},
        components(load.shear()));
  }

  private static double[] row(JointState joint) {
    return Doubles.concat(
        new double[] {joint.angle()},
        components(joint.force(), joint.moment()),
        new double[] {joint.power()});
  }

  private static List<String> split(String columns) {
    return List.of(columns.split(",", -1));
  }
}
