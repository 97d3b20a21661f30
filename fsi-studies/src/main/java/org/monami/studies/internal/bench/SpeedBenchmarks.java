package org.monami.studies.internal.bench;

import static org.monami.runtime.internal.io.NumberText.rounded;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.monami.api.Configured;
import org.monami.api.InputException;
import org.monami.api.fluid.Domain;
import org.monami.api.internal.Spelling;
import org.monami.api.kernel.KernelPlugin;
import org.monami.coupler.Plugins;
import org.monami.coupler.Preview;
import org.monami.coupler.Scenario;
import org.monami.studies.internal.bench.StepCost.Span;

/** Runs benchmarks by name, and prints a table of their steps and then what follows from it. */
public final class SpeedBenchmarks {
  private static final List<String> QUICK = List.of("periodic", "wall-ramm", "blades");
  private static final String ROW = "%-28s %7s %8s %8s %10s %8s %10s %5s %7s%n";

  /** A rod's cost changes as it bends, so scenes with blades are compared over the same steps. */
  private static final Span BLADE_STEPS = new Span(50, 0);

  private final TimedScenarios scenes;
  private final int threads;
  private final Span span;
  private final PrintWriter out;
  private final Map<String, Runnable> benchmarks = new LinkedHashMap<>();
  private final Map<Integer, MemoryBandwidth> bandwidths = new HashMap<>();
  private final List<String> findings = new ArrayList<>();

  /**
   * Each case runs on one thread and on {@code threads}, and is timed for {@code seconds}. The
   * {@code kernel} is the name of the one to compare with ours.
   */
  public SpeedBenchmarks(
      Plugins plugins, int threads, double seconds, String kernel, PrintWriter out) {
    this.scenes = new TimedScenarios(plugins);
    this.threads = threads;
    this.span = new Span(5, seconds);
    this.out = out;
    for (String name : List.of("periodic", "channel", "inflow")) {
      benchmarks.put(name, () -> fluid(name));
    }
    benchmarks.put("wall-ramm", () -> onAllThreads("wall-ramm", scenes.sample("wall-ramm"), span));
    benchmarks.put("blades", this::blades);
    benchmarks.put("smagorinsky", this::smagorinsky);
    benchmarks.put("core", this::core);
    benchmarks.put("cells", this::cells);
    benchmarks.put("kernel", () -> kernel(kernel(kernel)));
  }

  /** Runs the named benchmarks; "all" names every one, and no name a quick choice. */
  public void run(List<String> names) {
    for (String name : names) {
      if (!name.equals("all") && !benchmarks.containsKey(name)) {
        List<String> known = List.copyOf(benchmarks.keySet());
        throw new InputException(
            "no benchmark is called '" + name + "'" + Spelling.hint(name, known));
      }
    }
    out.println(
        "Nanoseconds a cell and step; floor: the least time in which memory moves the fields.");
    out.printf(
        ROW,
        (Object[]) ",threads,step,fluid,structures,coupling,bytes/cell,gain,/floor".split(","));
    (names.contains("all") ? benchmarks.keySet() : names.isEmpty() ? QUICK : names)
        .forEach(name -> benchmarks.getOrDefault(name, () -> {}).run());
    out.println();
    bandwidths.forEach((count, bandwidth) ->
        out.printf(
            "Memory moves %s GB/s on %s.%n",
            rounded(bandwidth.bytesPerNanosecond(), 3), threads(count)));
    findings.forEach(out::println);
  }

  private void fluid(String name) {
    for (String diffusion : List.of("explicit", "crank-nicolson")) {
      onAllThreads(
          name + ", " + diffusion, scenes.bundled(name, "fluid.diffusion=" + diffusion), span);
    }
  }

  private void smagorinsky() {
    for (String name : List.of("periodic", "channel")) {
      Scenario modelled = scenes.bundled(name, "fluid.turbulence.model=smagorinsky");
      onAllThreads(name + ", smagorinsky", modelled, span);
      compare(name + ", smagorinsky", modelled, scenes.bundled(name), "without the model");
    }
  }

  private void core() {

    Scenario graded = scenes.bundled("core");
    Domain domain = onAllThreads("core", graded, span).domain();
    List<Integer> cells = IntStream.range(0, 3).mapToObj(a -> domain.axis(a).cells()).toList();
    Scenario uniform = scenes.bundled("core", "domain.core=null", "domain.cells=" + cells);
    compare("core", graded, uniform, "with as many equal cells");
  }

  private void compare(String label, Scenario tested, Scenario plain, String difference) {

    for (int count : IntStream.of(1, threads).distinct().toArray()) {
      find(
          "A step of '"
              + label
              + "' on "
              + threads(count)
              + " takes %s times one "
              + difference
              + ".",
          StepCost.ratio(tested, plain, count, span));
    }
  }

  private static String threads(int count) {
    return count + (count == 1 ? " thread" : " threads");
  }

  private void cells() {
    StepCost few = periodicBox("1 million", "[128, 128, 64]");
    StepCost many = periodicBox("10 million", "[256, 256, 160]");
    find("Ten times the cells take %s times the time a cell.", many.step() / few.step() / 10);
  }

  private StepCost periodicBox(String size, String cells) {
    return onOneThread(
        "periodic, " + size + " cells", scenes.bundled("periodic", "domain.cells=" + cells), span);
  }

  private void blades() {
    KernelPlugin kernel = kernel(Scenario.DEFAULT_KERNEL);
    Scenario dense = scenes.canopy(10, kernel);
    StepCost many = onAllThreads("40 blades", dense, BLADE_STEPS);
    StepCost few = onOneThread("4 blades", scenes.canopy(1, kernel), BLADE_STEPS);
    int markers = Preview.of(dense).structures().stream().mapToInt(Preview.Part::markers).sum();
    double blade = many.inCells(many.structures()) / 40;
    find(
        "A blade of "
            + TimedScenarios.BLADE_ELEMENTS
            + " elements costs as much as %s fluid cells.",
        blade);
    find("A marker costs as much as %s fluid cells.", many.inCells(many.coupling()) / markers);
    find(
        "Ten times the rods take %s times the time a rod.",
        blade / (few.inCells(few.structures()) / 4));
  }

  private void kernel(KernelPlugin tested) {
    List<KernelPlugin> all = scenes.plugins().all(KernelPlugin.class);
    KernelPlugin ours =
        Stream.concat(Stream.of("roma3", "peskin4").map(this::kernel), all.stream())
            .filter(kernel -> !kernel.equals(tested) && support(kernel) == support(tested))
            .findFirst()
            .orElseThrow(
                () -> new InputException("no other kernel is as wide as " + tested.name()));
    double[] times = new double[2];
    for (int i = 0; i < 2; i++) {
      KernelPlugin kernel = i == 0 ? ours : tested;
      String label = "12 blades, " + kernel.name();
      StepCost measured = onOneThread(label, scenes.canopy(3, kernel), BLADE_STEPS);
      times[i] = measured.inCells(measured.coupling());
    }
    find(
        "Coupling with " + tested.name() + " takes %s times that with " + ours.name() + ".",
        times[1] / times[0]);
  }

  private static int support(KernelPlugin kernel) {
    return kernel.create(Configured.of(kernel).arguments()).support();
  }

  private KernelPlugin kernel(String name) {
    return scenes.plugins().find(KernelPlugin.class, name);
  }

  private void find(String sentence, double figure) {
    findings.add(sentence.formatted(rounded(figure, 3)));
  }

  /** Returns the measurement on one thread. */
  private StepCost onAllThreads(String label, Scenario scenario, Span length) {
    StepCost alone = onOneThread(label, scenario, length);
    if (threads > 1) {
      StepCost shared = StepCost.of(scenario, threads, length);
      print("", threads, shared, number("%.2f", alone.step() / shared.step()));
    }
    return alone;
  }

  private StepCost onOneThread(String label, Scenario scenario, Span length) {
    StepCost measurement = StepCost.of(scenario, 1, length);
    print(label, 1, measurement, "");
    return measurement;
  }

  private void print(String label, int count, StepCost m, String gain) {
    double floor =
        bandwidths.computeIfAbsent(count, MemoryBandwidth::measure).floor(m.domain().dimensions());
    out.printf(
        ROW,
        label,
        count,
        number("%.1f", m.perCell(m.step())),
        number("%.1f", m.perCell(m.fluid())),
        number("%.1f", m.perCell(m.structures())),
        number("%.1f", m.perCell(m.coupling())),
        number("%.0f", m.perCell((double) m.bytes())),
        gain,
        number("%.2f", m.perCell(m.fluid()) / floor));
    out.flush();
  }

  private static String number(String format, double value) {
    return String.format(Locale.ROOT, format, value);
  }
}
