package org.monami.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import org.monami.studies.internal.report.ReportFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Rebuilds report.html, also while the run goes on.")
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The result folder of a run or a sweep.")
  Path folder = Path.of("");

  @Override
  protected int execute(MonamiCommand monami) throws IOException {
    monami.terminal().out().println(ReportFile.write(folder));
    return 0;
  }
}
