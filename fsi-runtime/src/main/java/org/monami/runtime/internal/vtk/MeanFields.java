package org.monami.runtime.internal.vtk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.coupler.Simulation;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.NumberText;
import org.monami.runtime.internal.output.CellValues;
import org.monami.runtime.internal.output.Outcome;
import org.monami.runtime.internal.output.OutputWriter;
import org.monami.runtime.internal.output.RunContext;

/** Averages the flow in every cell from a time on, and writes mean-fields.pvd at the end. */
public final class MeanFields implements OutputWriter {
  /** A sample costs about half a step, and the flow moves only a few cells in between. */
  private static final int STEPS_PER_SAMPLE = 4;

  private static final String WINDOW = "mean-fields/window";

  /** The components of a symmetric tensor, in ParaView's order. */
  private static final int[][] PAIRS = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {1, 2}, {0, 2}};

  private final RunContext run;
  private final Simulation simulation;
  private final double from;
  private final PvdSeries series;

  /** The integrals over time, by name: p, u, uv and so on. Empty until averaging starts. */
  private final Map<String, Field> sums = new LinkedHashMap<>();

  // In s: where the integrals begin, and how far they have got.
  private double start;
  private double end;

  public MeanFields(RunContext run, double from) {
    this.run = run;
    this.from = from;
    simulation = run.simulation();
    series = new PvdSeries(run.folder(), ResultFiles.MEAN_SERIES, run.ranks(), this::write);
  }

  @Override
  public void start() throws IOException {
    series.open(Map.of());
    startIfDue();
  }

  @Override
  public void step() {
    if (!sums.isEmpty() && simulation.steps() % STEPS_PER_SAMPLE == 0) {
      sample();
    }
    startIfDue();
  }

  @Override
  public Map<String, double[]> state() {
    return sums.isEmpty() ? Map.of() : Map.of(WINDOW, new double[] {from, start, end});
  }

  @Override
  public Map<String, Field> fields() {
    Map<String, Field> fields = new LinkedHashMap<>();
    sums.forEach((name, field) -> fields.put(FIELD_PREFIX + "mean-" + name, field));
    return fields;
  }

  /** Sums that were gathered from another time are dropped. */
  @Override
  public void restore(Map<String, double[]> state) {
    double[] window = state.getOrDefault(WINDOW, new double[] {Double.NaN});
    if (window[0] == from) {
      allocate();
      start = window[1];
      end = window[2];
    } else if (simulation.time() - simulation.stepSize() >= from) {
      run.notes()
          .add(
              "output.mean-fields has changed, so averaging starts anew at the checkpoint, at %s s"
                  .formatted(NumberText.rounded(simulation.time())));
    }
  }

  /** The closing sample is in no checkpoint, so an extended run averages as an unbroken one. */
  @Override
  public void finish(Outcome outcome) throws IOException {
    if (!outcome.failed() && !sums.isEmpty() && simulation.time() > start) {
      sample();
      series.add(simulation.time());
    }
  }

  private void startIfDue() {
    if (sums.isEmpty() && simulation.reached(from)) {
      allocate();
      start = simulation.time();
      end = start;
    }
  }

  private void allocate() {
    Domain domain = simulation.fluid().orElseThrow().domain();
    sums.put("p", new Field(domain, Field.CENTRED));
    for (int a = 0; a < domain.dimensions(); a++) {
      sums.put(name(a), new Field(domain, Field.CENTRED));
      for (int b = a; b < domain.dimensions(); b++) {
        sums.put(name(a, b), new Field(domain, Field.CENTRED));
      }
    }
  }

  /** The present flow stands for the time since the last sample. */
  private void sample() {
    double span = simulation.time() - end;
    end = simulation.time();
    CellValues flow = new CellValues(run);
    Field layout = flow.layout();
    int rows = layout.to(1) - layout.from(1);
    simulation
        .workers()
        .split(
            rows * (layout.to(2) - layout.from(2)),
            (_, first, last) -> {
              for (int row = first; row < last; row++) {
                addRow(
                    flow,
                    span,
                    layout.index(0, layout.from(1) + row % rows, layout.from(2) + row / rows));
              }
            });
  }

  private void addRow(CellValues flow, double span, int first) {
    int cells = flow.layout().to(0);
    double[][] velocity = new double[flow.layout().domain().dimensions()][cells];
    double[] pressure = sum("p");
    for (int i = 0; i < cells; i++) {
      pressure[first + i] += span * flow.pressure(first + i);
    }
    for (int b = 0; b < velocity.length; b++) {
      double[] mean = sum(name(b));
      for (int i = 0; i < cells; i++) {
        velocity[b][i] = flow.velocity(b, first + i);
        mean[first + i] += span * velocity[b][i];
      }
      for (int a = 0; a <= b; a++) {
        double[] product = sum(name(a, b));
        for (int i = 0; i < cells; i++) {
          product[first + i] += span * velocity[a][i] * velocity[b][i];
        }
      }
    }
  }

  private Path write(Path stem) throws IOException {
    IntToDoubleFunction pressure = mean("p");
    List<IntToDoubleFunction> velocity =
        IntStream.range(0, 3).mapToObj(a -> mean(name(a))).toList();
    List<IntToDoubleFunction> products =
        Arrays.stream(PAIRS).map(pair -> mean(name(pair))).toList();
    FlowFile.CellQuantity stress =
        (n, at) ->
            products.get(n).applyAsDouble(at)
                - velocity.get(PAIRS[n][0]).applyAsDouble(at)
                    * velocity.get(PAIRS[n][1]).applyAsDouble(at);
    return new FlowFile(
            simulation.fluid().orElseThrow().pressure(),
            simulation.gridOffset(),
            List.of(
                new FlowFile.CellArray(
                    "velocity", 3, (axis, at) -> velocity.get(axis).applyAsDouble(at)),
                new FlowFile.CellArray("pressure", 1, (_, at) -> pressure.applyAsDouble(at)),
                new FlowFile.CellArray("reynolds_stress", PAIRS.length, stress)))
        .write(stem, run.ranks());
  }

  /** By a cell's index; zero for what 2D lacks. */
  private IntToDoubleFunction mean(String name) {
    Field field = sums.get(name);
    return at -> field == null ? 0 : field.data()[at] / (end - start);
  }

  private double[] sum(String name) {
    return Objects.requireNonNull(sums.get(name)).data();
  }

  private static String name(int... components) {
    return Arrays.stream(components)
        .mapToObj(a -> "uvw".substring(a, a + 1))
        .collect(Collectors.joining());
  }
}
