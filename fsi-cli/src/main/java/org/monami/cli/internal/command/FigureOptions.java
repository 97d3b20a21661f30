package org.monami.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import org.monami.studies.internal.sweep.ChosenFigure;
import picocli.CommandLine.Option;

/** The figures that a sweep or a convergence study is to show first. */
final class FigureOptions {
  @Option(
      names = "--figure",
      paramLabel = "NAME",
      description =
          "A further figure, as in flap.y.mean, or a formula, as in 'drag=2*$flap.fx.mean'. May be repeated.")
  List<String> texts = new ArrayList<>();

  List<ChosenFigure> chosen() {
    return texts.stream().map(ChosenFigure::parse).toList();
  }
}
