package org.monami.runtime.internal.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.monami.api.structure.Table;
import org.monami.coupler.StructureState;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.output.Outcome;
import org.monami.runtime.internal.output.RunContext;

/** The shapes of those structures that have one: at the start, at intervals and at the end. */
public final class ShapeWriter extends CsvWriter {
  private record ShapeFile(List<StructureState> copies, CsvFile file) {}

  private final RunContext run;
  private final List<ShapeFile> series = new ArrayList<>();

  public ShapeWriter(RunContext run) {
    super(run.folder());
    this.run = run;
    for (CaseDefinition.StructureEntry member : run.spec().structures()) {
      List<StructureState> copies = member.among(run.simulation().structures());
      String name = ResultFiles.shape(member.name());
      copies
          .getFirst()
          .shape()
          .map(shape -> file(name, shape.columns(), member.array().isPresent()))
          .ifPresent(file -> series.add(new ShapeFile(copies, file)));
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
    for (ShapeFile one : series) {
      for (int index = 0; index < one.copies().size(); index++) {
        for (double[] values : one.copies().get(index).shape().map(Table::rows).orElse(List.of())) {
          one.file().add(new CsvRow(run.simulation().time()).add(values), index);
        }
      }
    }
    flush();
  }
}
