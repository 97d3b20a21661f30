package org.monami.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monami.api.Communicator;
import org.monami.api.InputException;
import org.monami.cli.internal.picture.SetupPicture;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.casefile.CaseReader;
import org.monami.runtime.internal.process.MachineResources;
import org.monami.runtime.internal.process.Ranks;
import org.monami.runtime.internal.start.StartFrom;
import org.monami.runtime.internal.verdict.Grade;
import org.monami.runtime.internal.verdict.Verdict;
import org.monami.runtime.internal.verdict.VerdictForecast;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Checks a case without running it, and prints its scales.")
final class CheckCommand extends Subcommand {
  @Mixin CaseOptions which = new CaseOptions();

  @Option(
      names = "--ranks",
      paramLabel = "N",
      description = "Checks for a run on so many MPI ranks, and tells the memory of each.")
  @Nullable Integer ranks;

  @Option(
      names = "--picture",
      paramLabel = "FILE",
      description = "Draws the grid and the markers at time zero, as .png or .svg.")
  @Nullable Path picture;

  @Override
  protected boolean usesAllRanks() {
    return true;
  }

  @Override
  protected int execute(MonamiCommand monami) {
    Ranks present = monami.ranks();
    if (!monami.continueAlone()) {
      return 0;
    }
    int count = ranks != null ? ranks : present.all().size();
    if (count < 1) {
      throw new InputException("--ranks must be at least 1, not " + count);
    }
    Communicator imagined = count == 1 ? Communicator.ALONE : new SizingCommunicator(count);
    CaseDefinition spec =
        StartFrom.previewed(
            CaseReader.read(which.source(), which.settings(), monami.plugins(), imagined));
    List<String> lines = new ArrayList<>(CaseOverview.of(spec, count));
    Verdict verdict = VerdictForecast.of(spec);
    spec.flow()
        .ifPresent(_ ->
            lines.add(
                "verdict    " + verdict.grade().word() + ", as far as is known before the run"));
    List<String> warnings = new ArrayList<>(spec.warnings());
    warnings.addAll(verdict.texts(Grade.DOUBTFUL));
    MachineResources.memoryShortage(spec.bytes(), present).ifPresent(warnings::add);
    warnings.forEach(warning -> lines.add("warning: " + warning));
    if (picture != null) {
      SetupPicture.write(spec, picture);
      lines.add("picture    " + picture);
    }
    lines.add("The case is valid.");
    lines.forEach(monami.terminal().out()::println);
    return 0;
  }
}
