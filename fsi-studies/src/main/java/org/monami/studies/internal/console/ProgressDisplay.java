package org.monami.studies.internal.console;

import java.util.List;
import org.monami.coupler.Simulation;
import org.monami.runtime.Recorder;
import org.monami.runtime.Run;
import org.monami.runtime.internal.io.NumberText;

/** Shows how far a run is: a bar on a terminal, and plain lines at growing intervals in a log. */
final class ProgressDisplay implements Recorder {
  private static final int BAR = 16;
  private static final int LINE = 79;
  private static final double LONGEST_SILENCE = 60;

  private final Terminal terminal;
  private final boolean resuming;
  private long started;
  private int warningsShown;
  private double shownAt;
  private double shownTime;
  private double pace;

  ProgressDisplay(Terminal terminal, boolean resuming) {
    this.terminal = terminal;
    this.resuming = resuming;
  }

  @Override
  public void start(Run run) {
    started = System.nanoTime();
    shownTime = run.simulation().time();
    showWarnings(run);
    if (resuming) {
      String from = "resuming at " + position(run.simulation());
      terminal
          .out()
          .println(shownTime > 0 ? from : "there is no checkpoint yet; starting at t = 0");
    }
  }

  @Override
  public void step(Run run) {
    Simulation simulation = run.simulation();
    showWarnings(run);
    double now = (System.nanoTime() - started) / 1e9;
    double gap = terminal.interactive() ? 0.25 : Math.clamp(shownAt / 2, 3, LONGEST_SILENCE);
    if (now - shownAt < gap) {
      return;
    }
    // The latest pace counts most, since the first steps are slow while the JIT warms up.
    double recent = (now - shownAt) / (simulation.time() - shownTime);
    pace += (recent - pace) * Math.min(1, 4 * (now - shownAt) / now);
    shownAt = now;
    shownTime = simulation.time();
    show(simulation, run.endTime());
  }

  @Override
  public void finish(Run run) {
    showWarnings(run);
    clearBar();
  }

  private void show(Simulation simulation, double end) {
    double share = Math.min(1, simulation.time() / end);
    String cfl =
        simulation.fluid().isEmpty()
            ? ""
            : ", CFL "
                + NumberText.rounded(simulation.flow().courantRate() * simulation.stepSize(), 2);
    String left = NumberText.duration(pace * (1 - share) * end);
    String line =
        "%3d%% %s%s, %s left".formatted((int) (100 * share), position(simulation), cfl, left);
    if (terminal.interactive()) {
      int filled = (int) (share * BAR);
      String bar = "[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "]" + line;
      terminal.out().print("\r" + (bar + " ".repeat(LINE)).substring(0, LINE));
    } else {
      terminal.out().println(line);
    }
    terminal.out().flush();
  }

  private static String position(Simulation simulation) {
    return "t = " + NumberText.rounded(simulation.time()) + " s, step " + simulation.steps();
  }

  private void showWarnings(Run run) {
    List<String> warnings = run.warnings();
    while (warningsShown < warnings.size()) {
      clearBar();
      terminal.warn(warnings.get(warningsShown++));
    }
  }

  private void clearBar() {
    if (terminal.interactive()) {
      terminal.out().print("\r" + " ".repeat(LINE) + "\r");
      terminal.out().flush();
    }
  }
}
