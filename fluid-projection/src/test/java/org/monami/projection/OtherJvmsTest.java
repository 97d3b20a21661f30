package org.monami.projection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Vec3;
import org.monami.api.Workers;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidSolver;

/** What depends on how the JVM was started, or on what its compiler has seen before. */
class OtherJvmsTest {
  private static final String VECTORS = "--add-modules=jdk.incubator.vector";

  @ParameterizedTest
  @ValueSource(ints = {16, 32})
  void narrowerVectorsGiveTheSameFlow(int bytes) throws Exception {
    assertSameFlows(launch(Fingerprints.class, VECTORS, "-XX:MaxVectorSize=" + bytes));
  }

  @Test
  void soDoesAJvmWithoutTheVectorModuleWhichIsToldSo() throws Exception {
    List<String> lines = launch(Fingerprints.class);
    assertSameFlows(lines);
    assertThat(lines.getLast()).contains("--add-modules jdk.incubator.vector");
  }

  @Test
  void memoryIsAsAnnouncedAndAWarmStepAddsNothingThatGrowsWithTheGrid() throws Exception {
    List<String> lines = launch(Allocations.class, VECTORS, "-XX:ActiveProcessorCount=2");
    assertThat(Double.parseDouble(lines.get(0))).as("held over announced").isBetween(0.95, 1.05);
    assertThat(Long.parseLong(lines.get(1))).as("bytes").isLessThan(Allocations.ALLOWANCE);
  }

  private static FluidSolver withEveryOption(int width, String model) {
    Axis walled = Axis.of(1, 8).between(Boundary.NO_SLIP, Boundary.SLIP).clustered(1);
    Flow flow = Flow.of(Flows.domain(Axis.of(1, width), walled, Axis.of(1, 6)), 1, 1e-3);
    return Flows.solver(
        flow, Map.of("turbulence", model, "bulk-velocity", Vec3.X, "initial-noise", 0.5));
  }

  private static void assertSameFlows(List<String> lines) {
    List<Double> own = Fingerprints.all();
    for (int i = 0; i < own.size(); i++) {
      assertThat(Double.parseDouble(lines.get(i))).isCloseTo(own.get(i), within(1e-11));
    }
  }

  private static List<String> launch(Class<?> main, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(List.of("-XX:+UseSerialGC", "-Xmn16m", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), main.getName()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.lines().filter(line -> !line.startsWith("WARNING")).toList();
  }

  /** Prints numbers from flows that pass through every hot loop, and then the warnings. */
  static final class Fingerprints {
    static List<Double> all() {
      List<Double> numbers = new ArrayList<>();
      for (Flow flow :
          List.of(
              Flows.mixed(new int[] {67, 5}, 2, 1),
              Flows.mixed(new int[] {30, 19}, 0, 3),
              Flows.mixed(new int[] {14, 8, 3}, 1, 0, 0),
              Flows.stretched(Flows.mixed(new int[] {14, 9, 3}, 4, 0, 0), 0, 1, 2),
              Flows.mixed(new int[] {9, 6, 4}, 6, 5, 7))) {
        FluidSolver solver = Flows.run(flow, "crank-nicolson", 0.01, 1);
        numbers.add(solver.summary().energy());
        numbers.add(solver.summary().courantRate());
        numbers.add(solver.summary().divergence());
        numbers.add(solver.pressure().get(3, 2, 0));
      }
      for (String model : List.of("smagorinsky", "vreman")) {
        numbers.add(Flows.advance(withEveryOption(11, model), 0, 1, 0.01).summary().energy());
      }
      return numbers;
    }

    static void main() {
      all().forEach(IO::println);
      IO.println(
          Flows.PLUGIN.check(Flows.mixed(new int[] {4, 4}, 0, 0), Flows.diffusion("auto"), 1));
    }
  }

  /** Prints the memory held over that announced, and what steps allocate once they are compiled. */
  static final class Allocations {
    /** For six steps; one boxed vector in a hot loop would take a megabyte or so. */
    static final long ALLOWANCE = 40_000;

    /** Static, so that none is collected while the heap is measured. */
    private static final List<FluidSolver> SOLVERS = new ArrayList<>();

    static void main() {
      Axis open = Axis.of(1, 120).between(Flows.inflow(1, 0, 0), Boundary.OUTFLOW);
      Flow flat = Flow.of(Flows.domain(open, Axis.of(1, 80)), 1, 1e-3);
      Flow deep = Flow.of(Flows.domain(open, Axis.of(1, 13), Axis.of(1, 6)), 1, 1e-3);
      for (String diffusion : List.of("explicit", "crank-nicolson")) {
        SOLVERS.addAll(List.of(Flows.solver(flat, diffusion), Flows.solver(deep, diffusion)));
      }
      SOLVERS.addAll(List.of(withEveryOption(120, "smagorinsky"), withEveryOption(120, "vreman")));
      SOLVERS.add(Flows.solver(Flows.stretched(deep, 0, 1, 2), Map.of("turbulence", "vreman")));
      var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
      long allocated = Long.MAX_VALUE;
      for (int round = 0; round < 3000 && allocated >= ALLOWANCE; round++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        SOLVERS.forEach(solver -> Flows.advance(solver, 0, 1, 1e-3).summary());
        allocated = threads.getCurrentThreadAllocatedBytes() - before;
      }
      Flow large = Flow.of(Flows.domain(open, Axis.of(1, 64), Axis.of(1, 90)), 1, 1e-3);
      long before = held();
      SOLVERS.add(Flows.PLUGIN.create(large, Flows.diffusion("auto"), Workers.SERIAL));
      double grown = (double) (held() - before);
      IO.println(grown / Flows.PLUGIN.memory(large, Flows.diffusion("auto")));
      IO.println(allocated);
    }

    private static long held() {
      System.gc();
      return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
  }
}
