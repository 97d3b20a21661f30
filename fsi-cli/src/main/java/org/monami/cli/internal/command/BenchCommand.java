package org.monami.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import org.monami.api.InputException;
import org.monami.studies.internal.bench.SpeedBenchmarks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "bench", description = "Measures speed and memory on this machine.")
final class BenchCommand extends Subcommand {

  @Parameters(
      paramLabel = "NAME",
      description =
          "periodic, channel, inflow, wall-ramm, blades, smagorinsky, core, cells, kernel, or all."
              + " Default: periodic, wall-ramm and blades.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The number to compare with one thread. Default: all processors.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "How long a case warms up, and then how long it is timed. Default: 2.")
  double seconds = 2;

  @Option(
      names = "--kernel",
      paramLabel = "NAME",
      description = "The plug-in that the benchmark 'kernel' times. Default: triweight.")
  String kernel = "triweight";

  @Override
  protected int execute(MonamiCommand monami) {
    RunOptions.checkedThreads(threads);
    if (!(seconds >= 0 && Double.isFinite(seconds))) {
      throw new InputException("--seconds must not be negative");
    }
    new SpeedBenchmarks(monami.plugins(), threads, seconds, kernel, monami.terminal().out())
        .run(names);
    return 0;
  }
}
