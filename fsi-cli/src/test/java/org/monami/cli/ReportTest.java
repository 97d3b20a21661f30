package org.monami.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.monami.runtime.internal.io.JsonValue;
import org.monami.runtime.internal.results.SummaryFile;
import org.monami.runtime.testing.CaseFiles;

/** The pages in Chromium: their text, tables and charts. */
class ReportTest extends BrowserTests {
  @Test
  void theWatchForErrorsAndRequestsWorks() throws Exception {
    Files.createDirectory(out);
    Files.writeString(
        out.resolve("report.html"), "<img src=missing.png><script>undefinedName</script>");
    show(LAPTOP);
    assertThat(String.join("", browser.takeComplaints()))
        .contains("requestWillBeSent", "missing.png", "undefinedName");
  }

  @Test
  void aCanopyShowsItsStatisticsAndItsTipsFromAbove() throws Exception {
    Cases.run("meadow", out, "--set", "time.end=0.06");
    assertThat(show(LAPTOP))
        .contains("6 structures", "From above: blade", "Mean canopy height", "Shear stress xy");
    double[] tips = Cases.column(out.resolve("structures/blade.csv"), "y");
    for (int copy = 0; copy < 6; copy++) {
      String height =
          """
          (async () => {
            const frame = embedded('film').at(-1);
            return codeValues(frame.pictures.tips)[(await unpackFrame(frame)).codes.tips[%d] + 128];
          })()
          """
              .formatted(copy);
      assertThat(number(height)).isCloseTo(tips[tips.length - 6 + copy], within(2e-6));
    }
  }

  @Test
  void aConvergenceStudyOpensWithItsErrorBars() throws Exception {
    Cases.execute(
        "converge",
        "vortex",
        out,
        "--set=parameters.n=12",
        "--set=time.end=0.05",
        "--figure=twice=2*$fluid.energy.final");
    assertThat(show(LAPTOP))
        .containsSubsequence(
            "Error bars", "twice", "0.490", "fluid: energy", "±", "Verdict", "good");
  }

  @Test
  void aNameWithMarkupShowsAsText() throws Exception {
    Cases.run("beam", out);
    assertThat(show(LAPTOP))
        .contains("in vacuum", "Structure: <img src=x onerror=\"alert(1)\"></script>&ü");
    assertThat(number("document.images.length")).isZero();
  }

  @Test
  void aFailedRunSaysWhy() throws Exception {
    assertThat(Cases.execute("run", "flap", out, "--set", "time={end: 50, step: 0.5}").status())
        .isEqualTo(3);
    assertThat(show(LAPTOP))
        .contains("failed")
        .containsIgnoringCase(SummaryFile.read(out).text("message"));
  }

  @Test
  void aRunThatIsStillWritingHasAReport() throws Exception {
    Cases.run("flap", out);
    Path summary = out.resolve("summary.json");
    Files.writeString(summary, Files.readString(summary).replace("\"done\"", "\"running\""));
    Files.writeString(out.resolve("structures/flap.csv"), "0.205,1.2E", StandardOpenOption.APPEND);
    Files.writeString(out.resolve("film/0000000000041.json"), "{\n  \"poses\": {}\n");
    assertThat(Monami.execute("report", out.toString()).status()).isZero();
    assertThat(show(LAPTOP)).contains("had not ended", "Probe: wake", "Measured from");
  }

  @Test
  void aSweepShowsItsOrderAndItsRefusedRun() throws Exception {
    Cases.execute("sweep", "vortex", out, "--vary", "parameters.n=8,16,32,-1");
    assertThat(show(PHONE))
        .contains("3 of 4 runs done", "Run 4: ", "Histories", "Cost")
        .containsPattern("order (1\\.9|2\\.0)\\d");
    browser.await("document.documentElement.scrollWidth <= " + PHONE);
  }

  /** At t = 0.4 s the mass is at sin(1.6) / 4 = 0.2499 m. */
  @Test
  void aValidationShowsHowMuchOfEachToleranceIsUsed() throws Exception {
    Files.writeString(out.resolveSibling("spring.yaml"), CaseFiles.text("spring"));
    String text =
        """
        title: A spring
        source: Hooke's law
        case: spring.yaml
        set: {time.end: 0.4}
        plots:
          swing: {file: structures/mass.csv, y: $x, labels: [t, x]}
        expect:
          - {name: right, value: $structures.mass.x.final, reference: 0.2499, tolerance: 10 %}
          - {name: wrong, value: $structures.mass.x.final, reference: 0.5, tolerance: 10 %}
        """;
    Path benchmark = Files.writeString(out.resolveSibling("hooke.yaml"), text);
    Monami.Result result = Monami.execute("validate", benchmark.toString(), "--out=" + out);
    assertThat(result.status()).as(result.err()).isEqualTo(3);
    assertThat(show(LAPTOP)).contains("0 of 1 benchmark passed", "Hooke's law", "Swing");
    String place =
        "(dot => (dot.offsetLeft + 4) / dot.parentNode.offsetWidth)(document.querySelector('.gauge .%s'))";
    assertThat(number(place.formatted("pass"))).isCloseTo(0.5, within(0.02));
    assertThat(number(place.formatted("miss"))).isLessThan(0.15);

    // As if a second benchmark had been interrupted.
    Path other = Files.writeString(out.resolveSibling("other.yaml"), text);
    Monami.execute(
        "validate", benchmark.toString(), other.toString(), "--out=" + out, "--overwrite");
    Files.delete(out.resolve("other/verdicts.json"));
    Monami.execute("report", out.toString());
    assertThat(show(PHONE)).contains("0 of 2 benchmarks passed", "other has no result");
    assertThat(number("document.querySelector('.status').getBoundingClientRect().right"))
        .isLessThan(PHONE);
  }

  /** The mass moves on an ellipse in the plane of x and vx. */
  @Test
  void aShapeIsDrawnUndistortedAndEachReferenceLikeItsRun() throws Exception {
    Files.writeString(out.resolveSibling("spring.yaml"), CaseFiles.text("spring"));
    String run =
        """
          - name: %s
            plots:
              orbit: {file: structures/mass.csv, x: $x, y: $vx, labels: [x, v], same-scale: true, reference: %s}
        """;
    String text =
        """
        title: A spring
        source: Hooke's law
        case: spring.yaml
        set: {time.end: 0.3}
        expect: [{name: x, value: $structures.mass.x.final, reference: sin(1.2)/4, tolerance: 1 %}]
        runs:
        """
            + run.formatted("one", "[[0, 1], [0.15, 0.8]]")
            + run.formatted("two", "[[0, 1], [0.2, 0.6]]");
    Path benchmark = Files.writeString(out.resolveSibling("hooke.yaml"), text);
    Monami.Result result = Monami.execute("validate", benchmark.toString(), "--out=" + out);
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(show(LAPTOP)).contains("reference for one", "reference for two");
    browser.evaluate("window.plot = document.querySelector('.plot').plot; 0");
    String pixels = "Math.abs(plot.valToPos(1, '%1$s') - plot.valToPos(0, '%1$s'))";
    assertThat(number(pixels.formatted("x") + " / " + pixels.formatted("y")))
        .isCloseTo(1, within(0.01));
    String[] colours =
        browser
            .evaluate("plot.series.slice(1).map(line => line.stroke()).join(';')")
            .split(";", -1);
    assertThat(colours).containsExactly(colours[0], colours[1], colours[0], colours[1]);
    assertThat(colours[0]).isNotEqualTo(colours[1]);
  }

  /** With N cells across, the discrete mean velocity between walls is (1 + 2/N²)/12. */
  @Test
  void aSeriesOfGridsShowsItsOrderAndPlotsItsErrors() throws Exception {
    String channel =
        """
        parameters: {n: 4}
        domain: {size: [1, 1], cells: [4, $n], boundaries: {y: no-slip}}
        fluid: {density: 1, kinematic-viscosity: 1, acceleration: [1, 0]}
        time: {end: 3, step: 0.01}
        """;
    Files.writeString(out.resolveSibling("channel.yaml"), channel);
    String text =
        """
        title: A channel
        source: Poiseuille
        case: channel.yaml
        grids: {parameter: n, values: [4, 6, 10]}
        expect:
          - {name: flux, value: 12*$fluid.u.final, reference: 1, beside: {a guess: 2}}
          - {name: zigzag, value: ($cells - 24)^2}
        """;
    Path benchmark = Files.writeString(out.resolveSibling("flux.yaml"), text);
    Monami.Result result = Monami.execute("validate", benchmark.toString(), "--out=" + out);
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(show(PHONE))
        .containsPattern("n=4\\s+250 mm\\s+1.125\\s+1\\s+\\+12.50 %")
        .containsPattern("Limit beside a guess\\s+1\\s+2\\s+−50.00 %")
        .contains("order 2.00", "no order: the values are not monotone", "Error of flux")
        .doesNotContain("Error of zigzag");
    browser.await("document.documentElement.scrollWidth <= " + PHONE);
  }

  @Test
  void aSweepTakesNoOrderFromARunBeyondItsCourantLimitAndLeadsToIt() throws Exception {
    Cases.execute(
        "sweep",
        "vortex",
        out,
        "--set=parameters.n=32",
        "--set=time.end=1",
        "--vary",
        "time.step=1,0.1,0.05");
    assertThat(show(LAPTOP))
        .contains("done, step too long", "Run 1: The Courant number reached")
        .doesNotContain("observed order");
    // The longest step has its only sample at the end, where the others must be told apart.
    press(".plot", "End");
    assertThat(browser.evaluate("document.querySelector('.readout').innerText"))
        .contains("1: ", "0.1: ", "0.05: ");
    browser.evaluate("document.querySelector('td a').click()");
    browser.await("document.querySelector('nav')?.innerText.includes('Run 1: time.step = 1')");
    assertThat(browser.evaluate("document.querySelector('nav a').href"))
        .endsWith("/out/report.html");
  }

  /** The mass is at sin(4 t) / 4, so its first row is 0.02 m from its start. */
  @Test
  void aChartCountsFromTheStartZoomsByKeysAndIsSaved() throws Exception {
    Cases.run("spring", out, "--set=time.end=0.2");
    Cases.run("spring", out, "--set=time.end=0.4", "--resume");
    show(LAPTOP);
    browser.evaluate("window.plot = document.querySelector('.plot').plot; 0");
    assertThat(number("plot.data[1].at(-1)")).isCloseTo(Math.sin(1.6) / 4, within(1e-3));

    browser.evaluate(
        "Object.assign(document.querySelector('[type=range]'), {value: 15}).dispatchEvent(new Event('input'))");
    browser.await("filmTime > 0.2 && filmTime < 0.35");

    press(".plot", "End");
    press(".plot", "+");
    browser.await("plot.scales.x.min > 0.1 && !document.querySelector('figure .action').hidden");
    String marked =
        "Math.abs(plot.posToVal(parseFloat(document.querySelector('.now').style.left), 'x') - filmTime) < 1e-3";
    browser.await(marked);
    browser.evaluate("document.querySelector('figure .action').click()");
    browser.await("plot.scales.x.min === 0 && " + marked);

    browser.evaluate(
        "window.save = (title, ending, blob) => (window[ending] = blob); document.querySelectorAll('figure')[0].querySelectorAll('.action').forEach(button => button.click())");
    browser.await("window.png?.size > 1000");
    assertThat(browser.evaluate("csv.text()").lines())
        .startsWith("\"line\",\"Time (s)\",\"Displacement (m)\"")
        .anyMatch(row -> row.startsWith("\"x\",0.4") && row.contains(",0.249"));
  }

  @Test
  void aFailedRunsSharesOfTimeAddUp() throws Exception {
    Cases.execute("run", "flap", out, "--set=time.step=1", "--set=time.end=100");
    JsonValue summary = JsonValue.ofFile(out.resolve("summary.json"));
    assertThat(summary.text("status")).isEqualTo("failed");
    assertThat(summary.number("seconds", "fluid") + summary.number("seconds", "output"))
        .isLessThanOrEqualTo(summary.number("seconds", "total"));
  }

  @Test
  void aFingerReadsAndZoomsAChartAndAZoomedSpectrumKeepsItsTicks() throws Exception {
    Cases.run("spring", out);
    show(PHONE);
    browser.drag(".plot .u-over", true, 0.5, 0.5);
    browser.await("/^(7\\.9|8)[.\\d]* s/.test(document.querySelector('.readout').innerText)");
    browser.drag(".plot .u-over", true, 0.25, 0.5);
    browser.evaluate(
        "window.plots = [...document.querySelectorAll('.plot')].map(node => node.plot); 0");
    assertThat(number("plots[0].scales.x.min")).isCloseTo(4, within(0.2));
    assertThat(number("plots[0].scales.x.max")).isCloseTo(8, within(0.2));

    browser.evaluate(
        "labels.length = 0; plots.find(plot => plot.scales.x.distr === 3).setScale('x', {min: 0.58, max: 0.72})");
    browser.await("labels.includes('0.6') && labels.includes('0.7')");
  }

  /** A sudden start of a fixed block gives one large force in the first step. */
  @Test
  void aPeakThatLeavesItsChartIsMarked() throws Exception {
    Cases.run("flap", out, "--set=time.end=1");
    show(LAPTOP);
    browser.click("block");
    browser.await("labels.some(text => text.startsWith('reaches'))");
  }

  @Test
  void onASmallScreenThePlayButtonAndTheClockAreInView() throws Exception {
    Cases.run("crossing", out, "--set=time.end=0.05");
    show(1366, 657);
    assertThat(number("document.querySelector('.transport').getBoundingClientRect().bottom"))
        .isBetween(100.0, 657.0);
  }

  @Test
  void theRoundOffInASymmetricBodysMomentIsNoResult() throws Exception {
    Cases.run(
        "flap",
        out,
        "--set=structures=[{name: disc, model: rigid, shape: {type: circle, diameter: 2 cm}, position: [4 cm, 4 cm], motion: fixed}]",
        "--set=time.end=0.05");
    assertThat(show(LAPTOP)).contains("Fluid force").doesNotContain("Fluid moment");
  }

  /** The ball advances at 0.5 m/s, and surges by only a centimetre. */
  @Test
  void theHeadlineOfASurgingBodyIsItsSpeed() throws Exception {
    String drive =
        "--set=structures=[{name: b, model: rigid, shape: {type: sphere, diameter: 1}, position: [0, 0, 0], motion: {displacement: [0.5*t + 0.01*sin(4*pi*t), 0.1*sin(2*pi*t), 0]}}]";
    assertThat(Cases.run("spring", out, drive, "--set=time={end: 8, step: 0.01}").out())
        .contains("b: vx = 0.5 ± 0.12");
    assertThat(show(LAPTOP)).contains("b: velocity vx", "0.5 ± 0.12");
  }
}
