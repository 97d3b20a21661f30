package org.monami.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.monami.runtime.Case;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.casefile.Setting;
import org.monami.runtime.internal.process.Ranks;
import org.monami.studies.internal.converge.ConvergencePlan;
import org.monami.studies.internal.sweep.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "converge",
    description =
        "Reruns a case on coarser grids and steps, and gives each main figure an error bar.")
final class ConvergeCommand extends Subcommand {
  @Mixin CaseOptions which = new CaseOptions();
  @Mixin RunOptions how = new RunOptions();

  @Option(
      names = "--ratio",
      paramLabel = "R",
      description = "How much coarser each grid is than the one before; by default 1.5.")
  double ratio = 1.5;

  @Mixin FigureOptions figures = new FigureOptions();

  @Override
  protected boolean usesAllRanks() {
    return true;
  }

  @Override
  protected int execute(MonamiCommand monami) throws IOException {
    Ranks ranks = monami.ranks();
    Case source = ranks.each(which::load);
    Function<List<Setting>, CaseDefinition> reader = which.reader(monami);
    ConvergencePlan plan =
        new ConvergencePlan(ranks.each(() -> reader.apply(which.settings())), ratio);
    Path folder = how.folder(source.name() + "-converge");
    return new Sweep(
            source, reader, which.settings(), figures.chosen(), plan, how.runner(monami), folder)
        .run();
  }
}
