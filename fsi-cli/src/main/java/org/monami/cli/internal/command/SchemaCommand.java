package org.monami.cli.internal.command;

import org.monami.cli.internal.describe.JsonSchema;
import org.monami.runtime.internal.io.Json;
import picocli.CommandLine.Command;

@Command(name = "schema", description = "Prints a JSON Schema of the case file, for editors.")
final class SchemaCommand extends Subcommand {
  @Override
  protected int execute(MonamiCommand monami) {
    monami.terminal().out().print(Json.write(JsonSchema.of(monami.plugins())));
    return 0;
  }
}
