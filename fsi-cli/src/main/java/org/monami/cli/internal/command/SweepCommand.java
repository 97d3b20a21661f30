package org.monami.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.monami.runtime.Case;
import org.monami.studies.internal.sweep.FactorialPlan;
import org.monami.studies.internal.sweep.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sweep",
    description = "Runs a case with every combination of values, and compares.")
final class SweepCommand extends Subcommand {
  @Mixin CaseOptions which = new CaseOptions();
  @Mixin RunOptions how = new RunOptions();

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "PATH=A,B,C",
      description = "A key and its values, as in coupling.kernel=roma3,peskin4. May be repeated.")
  List<String> assignments = new ArrayList<>();

  @Mixin FigureOptions figures = new FigureOptions();

  @Override
  protected boolean usesAllRanks() {
    return true;
  }

  @Override
  protected int execute(MonamiCommand monami) throws IOException {
    Case source = monami.ranks().each(which::load);
    Path folder = how.folder(source.name() + "-sweep");
    return new Sweep(
            source,
            which.reader(monami),
            which.settings(),
            figures.chosen(),
            new FactorialPlan(assignments),
            how.runner(monami),
            folder)
        .run();
  }
}
