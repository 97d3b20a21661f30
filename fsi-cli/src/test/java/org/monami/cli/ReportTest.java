package org.monami.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monami.runtime.internal.io.JsonValue;
import org.monami.runtime.internal.results.SummaryFile;
import org.monami.runtime.testing.CaseFiles;

/** The pages in Chromium. None may raise a script error or ask for anything. */
class ReportTest {
  private static final int LAPTOP = 1200;
  private static final int PHONE = 360;

  /** Defines colour(x, y): the stage's red, green and blue at these shares from its lower left. */
  private static final String COLOUR =
      """
      window.colour = (x, y) => {
        const canvas = document.querySelector('.stage canvas');
        const area = document.querySelector('.stage .u-over');
        const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
        copy.drawImage(canvas, 0, 0);
        return copy.getImageData(area.offsetLeft + x * area.offsetWidth, area.offsetTop + (1 - y) * area.offsetHeight, 1, 1).data;
      }
      """;

  private static Browser browser;
  private Path out;

  @BeforeAll
  static void startChromium(@TempDir Path profile) throws Exception {
    browser = new Browser(profile);
    browser.connect(profile);
  }

  @AfterAll
  static void stopChromium() throws Exception {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void nameTheResultFolder(@TempDir Path folder) {
    out = folder.resolve("out");
  }

  @AfterEach
  void hearComplaints() throws Exception {
    assertThat(browser.takeComplaints()).isEmpty();
  }

  @Test
  void theWatchForErrorsAndRequestsWorks() throws Exception {
    Files.createDirectory(out);
    Files.writeString(
        out.resolve("report.html"), "<img src=missing.png><script>undefinedName</script>");
    browser.open(out.resolve("report.html"), LAPTOP);
    assertThat(String.join("", browser.takeComplaints()))
        .contains("requestWillBeSent", "missing.png", "undefinedName");
  }

  @Test
  void theAnimationAdvancesAndEveryControlWorksOnAPhone() throws Exception {
    Cases.run("flap", out);
    assertThat(show(PHONE))
        .contains(
            "32 × 16 cells",
            "40 steps",
            "Courant number",
            "Largest divergence",
            "Slip at the markers",
            "verdict: ",
            "Cells across its boundary layer",
            "Spectrum of the fluid force",
            "Work of the integrators",
            "Wall time by phase",
            "Probe: wake",
            "Tschisgale",
            "young-modulus");
    browser.await("document.querySelector('output').textContent !== ''");
    browser.evaluate(
        "window.first = [document.querySelector('output').textContent, document.querySelector('.stage canvas').toDataURL()]");
    browser.await(
        "first[0] !== document.querySelector('output').textContent && first[1] !== document.querySelector('.stage canvas').toDataURL()");
    browser.evaluate(
        "(async () => { for (const button of document.querySelectorAll('button:not(.action)')) { if (button.isConnected) button.click(); await new Promise(requestAnimationFrame); } })()");
    browser.await("document.documentElement.scrollWidth <= " + PHONE);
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
    Cases.execute("converge", "vortex", out, "--set=parameters.n=12", "--set=time.end=0.05");
    assertThat(show(LAPTOP))
        .containsSubsequence("Error bars", "fluid: energy", "±", "Verdict", "good");
  }

  /** The vorticity is 2 sin x sin y exp(-2 ν t). */
  @Test
  void theFilmHoldsTheFlow() throws Exception {
    Cases.run("vortex", out);
    show(LAPTOP);
    String largestError =
        """
        (async () => {
          const frame = embedded('film').at(-1);
          const values = codeValues(frame.pictures.vorticity);
          const exact = i => 2 * Math.sin((i % 32 + 0.5) * Math.PI / 16) * Math.sin(((i >> 5) + 0.5) * Math.PI / 16) * Math.exp(-0.1);
          return largest([...(await unpackFrame(frame)).codes.vorticity].map((code, i) => Math.abs(values[code + 128] - exact(i))));
        })()
        """;
    assertThat(number(largestError)).isBetween(0.0, 0.06);
    browser.await(
        "colour(0.25, 0.25)[0] > 2 * colour(0.25, 0.25)[2] && colour(0.25, 0.75)[2] > 2 * colour(0.25, 0.75)[0]");
  }

  @Test
  void theSliceCutsABodyThatIsDrawnOnBothPeriodicSides() throws Exception {
    Cases.run("crossing", out);
    show(LAPTOP);
    browser.evaluate(
        "const slider = document.querySelector('input'); slider.value = slider.max; slider.dispatchEvent(new Event('input'))");
    browser.await("document.querySelector('output').textContent.includes('0.75')");
    assertThat(number("embedded('film').at(-1).slice")).isCloseTo(0.23, within(1 / 48.0));
    browser.await(
        "[0.125, 0.875].every(x => colour(x, 0.5).slice(0, 3).every(value => value < 110))");
  }

  /** The grid travels 2 m. One probe is left behind, and the other is reached only later. */
  @Test
  void theAxesFollowATravellingGridAndProbesOutsideItAreNoNumbers() throws Exception {
    Cases.run(
        "travelling",
        out,
        "--set=domain.boundaries.x=pressure",
        "--set=output.probes.ahead=[7.3, 1]");
    double[] behind = Cases.column(out.resolve("probes/left.csv"), "u");
    double[] ahead = Cases.column(out.resolve("probes/ahead.csv"), "u");
    assertThat(new double[] {behind[26], ahead[0], ahead[23]}).containsOnly(Double.NaN);
    assertThat(new double[] {behind[23], ahead[26]}).doesNotContain(Double.NaN);
    show(LAPTOP);
    browser.evaluate(
        "const fill = CanvasRenderingContext2D.prototype.fillText; window.labels = [];"
            + " CanvasRenderingContext2D.prototype.fillText = function (text, ...at) { labels.push(text); fill.call(this, text, ...at); };"
            + " const slider = document.querySelector('input'); slider.value = slider.max; slider.dispatchEvent(new Event('input'))");
    browser.await("labels.includes('8')");
  }

  /** The mass swings 64 times, as sin(4 t) / 4, and the whole run has fewer than 180 frames. */
  @Test
  void aFastOscillationIsShownCloseUpAndKeepsItsAmplitude() throws Exception {
    Cases.run("spring", out, "--set", "time.end=100");
    assertThat(show(LAPTOP)).contains("0 ± 250 mm", "0.6366 Hz").doesNotContain("too far apart");
    assertThat(browser.evaluate("document.querySelector('#film [aria-pressed=true]').textContent"))
        .startsWith("Last");
    browser.evaluate("window.mass = unpackRecord(embedded('data')[0].structures[0])");
    assertThat(number("largest(mass.histories.y.x.slice(-100))")).isCloseTo(0.25, within(1e-3));
    assertThat(number("largest(mass.spectra.y.x)")).isCloseTo(0.25, within(0.005));
    assertThat(number("mass.spectra.x[mass.spectra.y.x.indexOf(largest(mass.spectra.y.x))]"))
        .isCloseTo(2 / Math.PI, within(0.01));
    browser.evaluate("document.querySelector('#film button').click()");
    browser.await("document.body.innerText.includes('too far apart')");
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

  /** Opens the report, and returns its text. */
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
    press("End");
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

    press("End");
    press("+");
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

  private static void press(String key) throws InterruptedException {
    browser.evaluate(
        "document.querySelector('.plot').dispatchEvent(new KeyboardEvent('keydown', {key: '%s'}))"
            .formatted(key));
  }

  private String show(int width) throws InterruptedException {
    browser.open(out.resolve("report.html"), width);
    browser.await(
        "[...document.querySelectorAll('.plot, .stage')].every(node => node.querySelector('canvas'))");
    browser.evaluate(COLOUR);
    return browser.evaluate("document.body.innerText");
  }

  private static double number(String expression) throws InterruptedException {
    return Double.parseDouble(browser.evaluate(expression));
  }
}
