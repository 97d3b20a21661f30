package org.monami.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monami.api.Communicator;
import org.monami.api.InputException;
import org.monami.api.SimulationException;
import org.monami.coupler.Preview;
import org.monami.numerics.internal.ThreadRanks;
import org.monami.runtime.testing.CaseFiles;

/** The runtime as a Java program uses it. The case has 40 steps of 5 ms. */
class RuntimeTest {
  @TempDir Path folder;
  private Case flap;
  private Path out;

  /** Sums the flap's force over time. */
  private static final class Impulse implements Recorder {
    double sum;
    final List<String> calls = new ArrayList<>();

    @Override
    public void start(Run run) {
      calls.add("start at " + run.simulation().steps());
    }

    @Override
    public void step(Run run) {
      sum += run.simulation().structure("flap").force().x() * run.simulation().stepSize();
    }

    @Override
    public Map<String, double[]> state() {
      return Map.of("impulse", new double[] {sum});
    }

    @Override
    public void restore(Map<String, double[]> state) {
      sum = state.get("impulse")[0];
    }

    @Override
    public void finish(Run run) {
      calls.add("finish at " + run.simulation().steps());
    }
  }

  @BeforeEach
  void loadTheCase() throws IOException {
    flap = load("flap");
    out = folder.resolve("out");
  }

  @Test
  void readsBackAHarmonicOscillator() throws IOException {
    complete(Run.builder(load("spring"), out));
    Results results = Results.read(out);
    assertThat(results.summary()).containsEntry("status", "done").containsEntry("steps", 800L);
    assertThat(results.figure("structures", "mass", "x", "frequency"))
        .isCloseTo(2 / Math.PI, within(1e-4));
    Map<String, double[]> mass = results.structure("mass");
    assertThat(mass.keySet()).startsWith("t", "x", "y", "z");
    double[] exact = Arrays.stream(mass.get("t")).map(t -> Math.sin(4 * t) / 4).toArray();
    assertThat(mass.get("x")).hasSize(800).containsExactly(exact, within(3e-4));
    assertThatThrownBy(() -> results.figure("structures", "mas")).hasMessageContaining("'mass'");
    assertThatThrownBy(() -> results.figure("status")).hasMessageContaining("not a number");
    assertThatThrownBy(() -> results.probe("mass")).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Results.read(folder)).hasMessageContaining("holds no results");
  }

  @Test
  void aHalfWrittenRowIsLeftOut() throws IOException {
    complete(Run.builder(flap.set("time.end", 0.01), out));
    Files.writeString(out.resolve("probes/wake.csv"), "0.015,1,2,3,4", StandardOpenOption.APPEND);
    assertThat(Results.read(out).probe("wake").get("t")).containsExactly(0.005, 0.01);
  }

  @Test
  void changesTakeJavaValuesAndYamlAndLeaveTheOriginalAlone() throws IOException {
    Case changed =
        flap.set("time", Map.of("end", 1e-2, "step", "2 ms"))
            .set("structures.block", null)
            .set("output.probes.a", List.of("5 cm", 0.01))
            .set("output.probes.b", "[0.05, 1 cm]");
    complete(Run.builder(changed, out));
    Results results = Results.read(out);
    assertThat(results.probe("a").get("u")).hasSize(5).isEqualTo(results.probe("b").get("u"));
    assertThat(out.resolve("structures/block.csv")).doesNotExist();
    assertThat(Preview.of(flap.scenario()).structures()).hasSize(2);
    assertThatThrownBy(flap.set("time.stp", 1)::scenario)
        .hasMessageContainingAll("time.stp=1", "'step'");
    assertThatThrownBy(flap.set("time.end", -1, "line 7")::scenario)
        .hasMessageStartingWith("line 7: time.end");
  }

  @Test
  void aRunThatIsClosedEarlyResumesWithItsRecorderToTheSameBits() throws IOException {
    Impulse whole = new Impulse();
    complete(Run.builder(flap, folder.resolve("whole")).attach(whole));
    try (Run run = Run.builder(flap, out).threads(1).attach(new Impulse()).start()) {
      stepTo(run, 13);
      run.checkpoint();
      stepTo(run, 27);
    }
    assertThat(Results.read(out).summary()).containsEntry("status", "interrupted");
    assertThatThrownBy(Run.builder(flap, out)::start).hasMessageContaining("earlier results");

    Impulse resumed = new Impulse();
    complete(Run.builder(flap, out).resume().attach(resumed));
    assertThat(resumed.calls).containsExactly("start at 20", "finish at 40");
    assertThat(resumed.sum).isPositive().isEqualTo(whole.sum);
    assertThat(out.resolve("structures/flap.csv"))
        .hasSameBinaryContentAs(folder.resolve("whole/structures/flap.csv"));
  }

  @Test
  void writesFieldsAndCheckpointsOnRequestAndOnlyOnce() throws IOException {
    try (Run run = Run.builder(flap, out).threads(1).start()) {
      run.writeFields();
      for (int steps : new int[] {10, 20}) {
        stepTo(run, steps);
        for (int twice = 0; twice < 2; twice++) {
          run.writeFields();
          run.checkpoint();
        }
      }
      assertThat(Results.read(out).table("fluid.csv").get("t")).hasSize(20);
    }
    assertThat(out.resolve("checkpoints").toFile().list())
        .containsExactlyInAnyOrder("step-000000000010.ckpt", "step-000000000020.ckpt");
    assertThat(Files.readAllLines(out.resolve("fields.pvd")))
        .filteredOn(line -> line.contains("timestep"))
        .hasSize(3);
  }

  @Test
  void oneRankCanStopThemAllAndTheyAgreeWithOneProcess() throws IOException {
    Impulse alone = new Impulse();
    complete(Run.builder(flap, folder.resolve("whole")).attach(alone));
    List<Long> steps =
        onRanks(
            3,
            ranks -> {
              try (Run run =
                  Run.builder(flap.sharedAmong(ranks), out)
                      .threads(1)
                      .attach(new Impulse())
                      .start()) {
                stepTo(run, 3);
                run.writeFields();
                if (ranks.rank() == 2) {
                  run.stop("enough");
                }
                run.stepToEnd();
                return run.simulation().steps();
              }
            });
    assertThat(steps).containsOnly(10L);
    assertThat(out.resolve("vtk/fields-000000.pvtr")).exists();
    List<Double> sums =
        onRanks(
            2,
            ranks -> {
              Impulse impulse = new Impulse();
              complete(Run.builder(flap.sharedAmong(ranks), out).resume().attach(impulse));
              return impulse.sum;
            });
    sums.forEach(sum -> assertThat(sum).isCloseTo(alone.sum, within(1e-9 * alone.sum)));
  }

  @Test
  void aRecorderThatThrowsFailsTheRunAndFreesTheFolder() throws IOException {
    Recorder faulty =
        run -> run.simulation().structure(run.simulation().steps() < 3 ? "flap" : "flop");
    assertThatThrownBy(() -> complete(Run.builder(flap, out).attach(faulty)))
        .isInstanceOf(SimulationException.class)
        .hasCauseInstanceOf(IllegalArgumentException.class);
    Results results = Results.read(out);
    assertThat(results.summary()).containsEntry("status", "failed");
    assertThat(results.summary().get("message")).asString().contains("a recorder", "flop");
    assertThat(results.structure("flap").get("t")).hasSize(3);
    assertThatThrownBy(() ->
            complete(
                Run.builder(flap, out).overwrite().attach(new Impulse()).attach(new Impulse())))
        .hasMessageContaining("another recorder has a state called 'impulse'");
  }

  @Test
  void aRunWhoseClosingCheckpointFailsSaysSoInItsSummary() throws IOException {
    Run run = Run.builder(flap, out).threads(1).start();
    stepTo(run, 10);
    Files.writeString(out.resolve("checkpoints"), "in the way");
    assertThatThrownBy(run::close).isInstanceOf(IOException.class);
    assertThat(Results.read(out).summary()).containsEntry("status", "failed");
  }

  @Test
  void refusesToRunOnNoThread() {
    assertThatThrownBy(() -> Run.builder(flap, out).threads(0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at least one thread");
  }

  @Test
  void refusesAStepThatWouldLeaveTheResultsWrong() throws IOException {
    try (Run run = Run.builder(flap.set("time.end", 0.005), out).start()) {
      run.step();
      assertThatThrownBy(run::step).hasMessageContaining("later time.end");
    }
    Run bypassed = Run.builder(flap, out).overwrite().start();
    bypassed.simulation().step();
    assertThatThrownBy(bypassed::step).hasMessageContaining("not its simulation");
    assertThatThrownBy(bypassed::close).hasMessageContaining("not its simulation");
    assertThat(Results.read(out).summary()).containsEntry("status", "failed");
    assertThatThrownBy(() -> complete(Run.builder(flap, out).overwrite().attach(Run::close)))
        .hasMessageContaining("not from a recorder");
  }

  private Case load(String name) throws IOException {
    return Case.load(
        Files.writeString(folder.resolve(name + ".yaml"), CaseFiles.text(name)).toString());
  }

  private static void complete(Run.Builder builder) throws IOException {
    try (Run run = builder.threads(1).start()) {
      run.stepToEnd();
    }
  }

  private static void stepTo(Run run, int steps) throws IOException {
    while (run.simulation().steps() < steps) {
      run.step();
    }
  }

  private interface RankWork<T> {
    T on(Communicator ranks) throws IOException;
  }

  private static <T> List<T> onRanks(int count, RankWork<T> work) {
    return ThreadRanks.run(
        count,
        ranks -> {
          try {
            return work.on(ranks);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
