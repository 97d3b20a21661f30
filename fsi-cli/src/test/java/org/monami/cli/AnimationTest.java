package org.monami.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The animation in Chromium, flat and in 3D. */
class AnimationTest extends BrowserTests {
  private static final String CHOSEN_PART =
      "[...document.querySelectorAll('#film .toolbar [aria-pressed=true]')].at(-1).textContent";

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
    browser.click("Domain");
    browser.click("z = 0.229");
    goTo("max");
    browser.await(
        "document.querySelector('output').textContent.includes('0.75') && document.querySelector('.stage canvas') !== null");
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
    goTo("min");
    browser.await("filmTime === 0");
    browser.evaluate("labels.length = 0");
    goTo("max");
    browser.await("labels.includes('8')");
  }

  /** The mass swings 64 times, as sin(4 t) / 4, and the whole run has fewer than 180 frames. */
  @Test
  void aFastOscillationIsShownCloseUpAndKeepsItsAmplitude() throws Exception {
    Cases.run("spring", out, "--set", "time.end=100");
    assertThat(show(LAPTOP)).contains("0 ± 250 mm", "0.6366 Hz").doesNotContain("too far apart");
    assertThat(browser.evaluate(CHOSEN_PART)).startsWith("Last");
    browser.evaluate("window.mass = unpackRecord(embedded('data')[0].structures[0])");
    assertThat(number("largest(mass.histories.y.x.slice(-100))")).isCloseTo(0.25, within(1e-3));
    assertThat(number("largest(mass.spectra.y.x)")).isCloseTo(0.25, within(0.005));
    assertThat(number("mass.spectra.x[mass.spectra.y.x.indexOf(largest(mass.spectra.y.x))]"))
        .isCloseTo(2 / Math.PI, within(0.01));
    browser.click("Whole run");
    browser.await("document.body.innerText.includes('too far apart')");
  }

  /** The run has only 1,000 steps, and a cycle has 40. */
  @Test
  void aShortRunGetsACloseUpOfItsOscillationToo() throws Exception {
    Cases.run(
        "vortex",
        out,
        "--set=parameters.n=8",
        "--set=time.end=10",
        "--set=fluid.acceleration=[10*cos(2*pi*t/0.4), 0]");
    assertThat(show(LAPTOP)).doesNotContain("too far apart");
    assertThat(browser.evaluate(CHOSEN_PART)).startsWith("Last");
  }

  /** The sphere travels along z, so the slice normal to z would hide its motion. */
  @Test
  void theFirstSliceShowsTheMotionAndOnlyASliceThatIsLeftBehindMoves() throws Exception {
    Cases.run(
        "crossing",
        out,
        "--set=structures.ball.motion={velocity: [0, 0.2*cos(20*t), 1]}",
        "--set=time.end=0.5");
    assertThat(show(LAPTOP)).containsPattern("Slice at [xy]");
    browser.evaluate(
        "window.places = normal => embedded('film').slice(1).map(frame => frame.slices[embedded('film')[0].normals.indexOf(normal)]); 0");
    assertThat(number("new Set(places(1)).size")).isOne();
    assertThat(number("places(2).at(-1)")).isCloseTo(0.73, within(1 / 48.0 + 1e-9));
    assertThat(browser.evaluate("places(2).every((z, i, all) => i === 0 || z >= all[i - 1])"))
        .isEqualTo("true");
  }

  /**
   * In the Taylor-Green vortex Q = (sin²x sin²y − cos²x cos²y) = −cos(x + y) cos(x − y). On the
   * second grid the cells along y are unequal.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {"time.step=1e-3", "domain.stretch={direction: y, uniform: [0, 3], cell: 0.12}"})
  void theVorticesAreTheSurfaceOnWhichQHasItsLevel(String setting) throws Exception {
    Cases.run(
        "vortex",
        out,
        "--set=domain={size: [2*pi, 2*pi, 1], cells: [48, 48, 4], boundaries: {y: slip}}",
        "--set=fluid.initial-velocity=[sin(x)*cos(y), -cos(x)*sin(y), 0]",
        "--set=output={}",
        "--set=time={end: 1e-3, step: 1e-3}",
        "--set",
        setting);
    show(LAPTOP);
    browser.evaluate(
        """
        (async () => {
          const [scene, frame] = embedded('film');
          const {positions} = vortexSurface(scene.axes, frame.vortices, await unpackVortices(frame.vortices), 0.85);
          window.q = positions.flatMap((x, i) => (i % 3 ? [] : [-Math.cos(x + positions[i + 1]) * Math.cos(x - positions[i + 1])]));
        })()
        """);
    assertThat(number("q.length")).isGreaterThan(100);
    assertThat(number("q.reduce((sum, one) => sum + one) / q.length"))
        .isCloseTo(0.85, within(0.06));
    assertThat(number("smallest(q)")).isGreaterThan(0.75);
  }

  /**
   * The volume follows from the divergence theorem only if the surface is closed and faces
   * outwards.
   */
  @Test
  void anIsosurfaceEnclosesItsVolume() throws Exception {
    Cases.run("spring", out, "--set=time.end=0.1");
    show(LAPTOP);
    String volume =
        """
        (() => {
          const places = [31, 27, 35].map(n => Array.from({length: n}, (_, i) => -1.2 + (2.4 * i) / (n - 1)));
          const values = places[2].flatMap(z => places[1].flatMap(y => places[0].map(x => -Math.hypot(x, y, z))));
          const {positions, triangles} = isosurface(values, places, -1);
          let sum = 0;
          for (let i = 0; i < triangles.length; i += 3) {
            const [a, b, c] = triangles.slice(i, i + 3).map(n => positions.slice(3 * n, 3 * n + 3));
            for (const n of AXES) sum += a[n] * (b[(n + 1) % 3] * c[(n + 2) % 3] - b[(n + 2) % 3] * c[(n + 1) % 3]);
          }
          return sum / 6;
        })()
        """;
    assertThat(number(volume)).isCloseTo(4 * Math.PI / 3, withinPercentage(1.5));
  }

  @Test
  void theViewIn3DShowsAShadedBodyAndTurnsAndZooms() throws Exception {
    Cases.run(
        "crossing",
        out,
        "--set=time.end=0.0125",
        "--set=output.film={slices: [{normal: y, at: 0.1}], vortices: false}");
    assertThat(show(LAPTOP)).contains("Camera -35,25,1").doesNotContain("Vortices");
    goTo("min");
    browser.await("document.body.innerText.includes('Slice at y = 104 mm')");
    browser.click("No slice");
    browser.await(
        "colour(0.5, 0.5)[0] > colour(0.5, 0.5)[2] + 60 && colour(0.47, 0.6)[0] > colour(0.53, 0.35)[0] + 20");
    assertThat(number("colour(0.2, 0.5)[2]")).isGreaterThan(170);
    for (int i = 0; i < 6; i++) {
      press(".stage canvas", "+");
    }
    browser.await("colour(0.2, 0.5)[2] < 120");
    press(".stage canvas", "Escape");
    browser.drag(".stage canvas", false, 0.5, 0.55);
    browser.await("/Camera -[4-9]\\d,25,1 /.test(document.querySelector('.settings').textContent)");
  }

  /** The strip is 5 cm wide and 2 cm thick, and hardly bends. */
  @Test
  void aRodIsDrawnAsThickAsItIs() throws Exception {
    Cases.run("beam", out, "--set=time.end=0.05");
    show(LAPTOP);
    browser.evaluate("window.extent = motionOf(embedded('film').slice(1)).extent");
    assertThat(number("extent[1]")).isCloseTo(0.02, within(1e-4));
    assertThat(number("extent[2]")).isCloseTo(0.05, within(1e-4));
    browser.click("x–y");
    browser.await(
        "[0.495, 0.505].every(y => colour(0.5, y)[3] === 255 && colour(0.5, y)[0] < 60) && colour(0.5, 0.53)[3] === 0");
  }

  /** The tracer lies in the middle of a vortex, and stays there. */
  @Test
  void aTracerIsDrawnWhereItIs() throws Exception {
    Cases.run(
        "vortex",
        out,
        "--set=time.end=0.05",
        "--set=output.tracers.dye={points: [[pi/2, 3*pi/2]]}");
    show(LAPTOP);
    browser.await(
        "(([red, green, blue]) => green > red + 50 && green > blue + 30)(colour(0.25, 0.75))");
    browser.await("document.body.innerText.includes('Tracers: dye green')");
  }

  @Test
  void theColoursCanBeSetAndTheAnimationIsSavedAsAVideo() throws Exception {
    Cases.run("vortex", out, "--set=time.end=0.05");
    show(LAPTOP);
    browser.evaluate(
        """
        [-100, 100, 20].forEach((value, i) => Object.assign(document.querySelectorAll('.settings input')[i], {value}).dispatchEvent(new Event('change')));
        window.save = (title, ending, blob) => (window.saved = blob);
        """);
    browser.await("colour(0.25, 0.25)[2] > 200");
    browser.click("Video");
    browser.await("window.saved?.size > 1000");
    assertThat(browser.evaluate("labels.includes('≥ 100') && labels.includes('t = 0.050 s')"))
        .isEqualTo("true");
    assertThat(browser.evaluate("saved.type")).startsWith("video/");
  }

  @Test
  void aRunIn3DThatHasDivergedShowsItsLastState() throws Exception {
    Cases.execute(
        "run",
        "meadow",
        out,
        "--set=time={end: 100, step: 1}",
        "--set=output={tracers: {a: {points: [[0.01, 0.02, 0.01]]}}}");
    assertThat(show(LAPTOP)).contains("Camera");
    browser.await("document.body.innerText.includes('The state in which the run failed')");
  }

  @Test
  void aFilmOfTheFirstReleaseIsShownIn3D() throws Exception {
    Cases.copy(Path.of("../samples/src/test/releases/0.1.0/results/array/stopped"), out);
    Monami.execute("report", out.toString());
    assertThat(show(LAPTOP)).contains("Camera", "From above").doesNotContain("Vortices");
    browser.await("/Slice at [xyz] = \\d/.test(document.body.innerText)");
  }
}
