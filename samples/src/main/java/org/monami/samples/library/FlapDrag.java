package org.monami.samples.library;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import org.monami.runtime.Case;
import org.monami.runtime.Recorder;
import org.monami.runtime.Results;
import org.monami.runtime.Run;

/** Runs a sample with changes into the folder that is given, and reads its results back. */
public final class FlapDrag {
  private FlapDrag() {}

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    Case flap = Case.load("wall-ramm").set("parameters.n", 4).set("time.end", "50 ms");

    DoubleSummaryStatistics drag = new DoubleSummaryStatistics();
    Recorder recorder = run -> drag.accept(run.simulation().structure("square").force().x());

    try (Run run = Run.builder(flap, folder).overwrite().attach(recorder).start()) {
      while (!run.ended()) {
        run.step();
        if (run.simulation().steps() == 20) {
          run.writeFields();
          run.checkpoint();
        }
      }
    }

    Results results = Results.read(folder);
    double[] tip = requireNonNull(results.structure("flap").get("y"));
    System.out.println("mean drag " + drag.getAverage() + " N over " + tip.length + " steps");
    System.out.println("tip at y = " + results.figure("structures", "flap", "y", "final") + " m");
  }
}
