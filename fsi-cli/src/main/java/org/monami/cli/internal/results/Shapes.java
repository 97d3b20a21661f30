package org.monami.cli.internal.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.monami.api.structure.Table;
import org.monami.cli.internal.casefile.Case;
import org.monami.cli.internal.run.Outcome;
import org.monami.cli.internal.run.ResultFiles;
import org.monami.cli.internal.run.Run;
import org.monami.coupler.StructureState;

/** The shapes of those structures that have one: at the start, at intervals and at the end. */
public final class Shapes extends CsvRecorder {
  private record Series(List<StructureState> copies, CsvFile file) {}

  private final Run run;
  private final List<Series> series = new ArrayList<>();

  public Shapes(Run run) {
    super(run.folder());
    this.run = run;
    for (Case.Member member : run.spec().structures()) {
      List<StructureState> copies = member.among(run.simulation().structures());
      String name = ResultFiles.shape(member.name());
      copies
          .getFirst()
          .shape()
          .map(shape -> file(name, shape.columns(), member.array().isPresent()))
          .ifPresent(file -> series.add(new Series(copies, file)));
    }
  }

  @Override
  public void start() throws IOException {
    super.start();
    write();
  }

  @Override
  public void step() throws IOException {
    if (due()) {
      write();
    }
  }

  @Override
  public void finish(Outcome outcome) throws IOException {
    if (!outcome.failed() && !due()) {
      write();
    }
  }

  /** The default ignores the end, so that an extended run writes what an unbroken one does. */
  private boolean due() {
    long steps = run.simulation().steps();
    return run.spec()
        .output()
        .fieldsEvery()
        .map(run::passed)
        .orElseGet(() -> steps % Math.max(16, Long.highestOneBit(steps) / 64) == 0);
  }

  private void write() throws IOException {
    for (Series one : series) {
      for (int index = 0; index < one.copies().size(); index++) {
        for (double[] values : one.copies().get(index).shape().map(Table::rows).orElse(List.of())) {
          one.file().add(new Row(run.simulation().time()).add(values), index);
        }
      }
    }
    flush();
  }
}
