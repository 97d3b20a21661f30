package org.monami.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.monami.runtime.Case;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.casefile.CaseReader;
import org.monami.runtime.internal.casefile.CaseSource;
import org.monami.runtime.internal.casefile.Setting;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which case, and what to change in it. */
final class CaseOptions {
  @Parameters(index = "0", paramLabel = "CASE", description = "A case file, or a sample's name.")
  String name = "";

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Changes the case, as in structures.flap.elements=40. May be repeated.")
  List<String> assignments = new ArrayList<>();

  Case load() {
    return Case.load(name);
  }

  CaseSource source() {
    return CaseSource.find(name);
  }

  List<Setting> settings() {
    return assignments.stream().map(Setting::parse).toList();
  }

  /** Reads the case with any settings in place of those of the command line. */
  Function<List<Setting>, CaseDefinition> reader(MonamiCommand monami) {
    return changes -> CaseReader.read(source(), changes, monami.plugins(), monami.ranks().all());
  }
}
