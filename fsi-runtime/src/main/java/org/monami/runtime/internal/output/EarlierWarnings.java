package org.monami.runtime.internal.output;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Keeps what the steps have warned of across a resume, since the results still depend on it. */
public final class EarlierWarnings implements OutputWriter {
  /** A warning's text follows this in the name of a mark. */
  private static final String MARK = "warning/";

  private final RunContext run;
  private List<String> earlier = List.of();

  public EarlierWarnings(RunContext run) {
    this.run = run;
  }

  @Override
  public void resume(Map<String, Long> marks) {
    earlier =
        marks.keySet().stream()
            .filter(name -> name.startsWith(MARK))
            .map(name -> name.substring(MARK.length()))
            .toList();
    run.notes().addAll(earlier);
  }

  @Override
  public void checkpoint(Map<String, Long> marks) {
    Stream.concat(earlier.stream(), run.warningsOfSteps())
        .forEach(warning -> marks.put(MARK + warning, 0L));
  }
}
