package org.monami.runtime.internal.yaml;

import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/** Turns the YAML parser's complaints into the likely cause. */
final class SyntaxAdvice {
  private SyntaxAdvice() {}

  static String of(MarkedYamlEngineException e, String text) {
    String problem = String.valueOf(e.getProblem());
    int line = e.getProblemMark().map(Mark::getLine).orElse(0);
    int opened = e.getContextMark().map(Mark::getLine).orElse(line) + 1;
    String source = text.lines().skip(line).findFirst().orElse("");
    String advice;
    if (source.matches(" *\t.*")) {
      advice = "Tabs and spaces are mixed in the indentation; use spaces";
    } else if (problem.startsWith("expected ','")) {
      advice = "The bracket opened in line " + opened + " lacks a comma or is not closed";
    } else if (problem.startsWith("mapping values")) {
      advice = "Check the indentation, and that a title or note above starts with #";
    } else if (problem.contains("expected ':'")) {
      advice =
          "Line " + opened + " needs 'key: value' with a space after the colon, or a # before it";
    } else if (problem.contains("end of stream")) {
      advice = "The quotation mark in line " + opened + " is not closed";
    } else {
      advice = "Check the indentation; text with any of : # * & [ { needs quotation marks";
    }
    return "this is not valid YAML (" + problem + "). " + advice;
  }
}
