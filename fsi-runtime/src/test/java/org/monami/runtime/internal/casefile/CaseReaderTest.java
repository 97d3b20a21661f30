package org.monami.runtime.internal.casefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monami.api.InputException;
import org.monami.coupler.Plugins;
import org.monami.runtime.testing.CaseFiles;

class CaseReaderTest {
  private static final Plugins PLUGINS = Plugins.discover();
  private static final String FLAP = CaseFiles.text("flap");

  @TempDir Path folder;

  private static CaseDefinition read(String text, String... settings) {
    CaseSource source = new CaseSource("a.yaml", "a", Path.of(""), text);
    return CaseReader.read(source, Arrays.stream(settings).map(Setting::parse).toList(), PLUGINS);
  }

  private CaseDefinition readSaved(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("my case.yaml"), bytes);
    return CaseReader.read(CaseSource.find(file.toString()), List.of(), PLUGINS);
  }

  @Test
  void reportsAllMistakesAtOnceWithPlaceKeyAndCure() {
    String text =
        FLAP.replace("length: 4 cm", "lenght: 4 cm")
            .replace("1 g/cm^3", "1,5 g/cm^3")
            .replace("x-max: outflow", "x-max: outflo")
            .replace("    elements: 4", "    elements: 4\n    elements: 8");
    assertThatThrownBy(() -> read(text, "time.end=2 kg"))
        .hasMessageContainingAll(
            "a.yaml:26:5: structures.flap.lenght: unknown key; did you mean 'length'?",
            "a.yaml:11:3: fluid.density: cannot read '1,5 g/cm^3'",
            "a.yaml:8:5: domain.boundaries.x-max: 'outflo' is not known here; did you mean 'outflow'",
            "a.yaml:28:5: elements: is given twice, first at a.yaml:27:5",
            "--set time.end=2 kg: time.end: '2 kg' is a quantity in kg");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          structures.flap.direction=[0, 0]     | --set structures.flap.direction=[0, 0]: structures.flap.direction
          structures.flop.elements=3           | did you mean 'flap'
          structures.flap.name=Block           | share a result file
          structures.block.name=flap-shape     | share a result file
          fluid.dynamic-viscosity=1            | cannot be given beside kinematic-viscosity
          time.step=null                       | give either it or cfl
          time.max-step=1                      | goes with cfl
          domain.boundaries.x-max=null         | domain.boundaries.x-max: opposite sides
          domain.boundaries.z=slip             | no z direction
          gravity=[0, 0, 1]                    | 2 entries in 2D
          domain=null                          | a fluid needs
          fluid=none                           | has no domain
          output.probes.far=[1, 0]             | outside the domain
          parameters.m=2                       | would change nothing
          coupling.kernel=roma                 | did you mean 'roma3'
          contact.friction=-0.2                | contact.friction
          contact.restitution=1.5              | contact.restitution
          contact.frction=0.2                  | did you mean 'friction'
          contact=off                          | none
          domain.cells=null                    | give either it or core
          domain.core={min: [0, 0], max: [1 cm, 1 cm], cell: 1 mm} | cannot be given beside cells
          domain.follow=flop                   | did you mean 'flap'
          domain.follow={structure: flap, directions: [z]} | no z direction
          domain.stretch.tanh=2                | domain.stretch.direction
          domain.stretch={direction: x, tanh: 2} | turn the case
          domain.stretch={direction: z, tanh: 2} | no z direction
          domain.stretch={direction: y, tanh: 2, cell: 1} | goes with uniform
          fluid.turbulence.model=smagorinksy   | did you mean 'smagorinsky'
          structures.flap.array.count=[2, 1]   | structures.flap.array.spacing: is missing
          output.statistics.profile=z          | output.statistics.profile: 2D has no z
          inputs.t=1                           | inputs.t: names a column of inputs.csv
          inputs.a,b=1                         | inputs.a,b: names a column of inputs.csv
          time.end                             | PATH=VALUE
          """)
  void refuses(String setting, String reason) {
    assertThatThrownBy(() -> read(FLAP, setting))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void settingsReachParametersNamesEntriesAndMissingParents() {
    CaseDefinition spec =
        read(
            FLAP,
            "parameters.n=2",
            "structures.flap.elements=7",
            "gravity.1=-1",
            "coupling.integrator=radau3",
            "coupling.integrator.tolerance=1e-4");
    assertThat(spec.cells()).isEqualTo(64 * 32);
    assertThat(spec.time().step()).contains(0.0025);
    assertThat(spec.gravity().y()).isEqualTo(-1);
    assertThat(spec.preview().structures().get(1).elements()).isEqualTo(7);
    assertThat(spec.fingerprint().values())
        .containsAllEntriesOf(
            Map.of("coupling.integrator", "radau3", "coupling.integrator.tolerance", "1.0E-4"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fluid.turbulence=vreman        | fluid.turbulence.constant=0.1    | fluid.turbulence={model: vreman, constant: 0.1}
          coupling=incremental           | Coupling.kernel=hat              | coupling={scheme: incremental, kernel: hat}
          domain.boundaries.y=no-slip    | domain.boundaries.y.velocity=[1, 0] | domain.boundaries.y={type: no-slip, velocity: [1, 0]}
          contact=none                   | contact.friction=0.3             | contact={friction: 0.3}
          """)
  void aKeyCanBeSetUnderABareWord(String word, String key, String whole) {
    assertThat(read(FLAP, word, key).fingerprint()).isEqualTo(read(FLAP, whole).fingerprint());
  }

  @Test
  void aSettingDoesNotDropTheParameterThatItWouldChange() {
    assertThatThrownBy(
            () -> read(FLAP, "parameters.c={friction: 1}", "contact=$c", "contact.restitution=1"))
        .hasMessageContaining("contact is given by a parameter");
  }

  @Test
  void letterCaseCountsInTheNamesOfInputs() {
    assertThat(read(FLAP, "inputs.f=1", "inputs.F=2").fingerprint().values())
        .containsAllEntriesOf(Map.of("inputs.f", "1", "inputs.F", "2"));
  }

  @Test
  void parametersMayBeWordsAndLists() {
    CaseDefinition spec =
        read(
            FLAP,
            "parameters.k=peskin4",
            "parameters.g=[0, -2]",
            "coupling.kernel=$k",
            "gravity=$g");
    assertThat(spec.structures().getFirst().kernel().orElseThrow().name()).isEqualTo("peskin4");
    assertThat(spec.gravity().y()).isEqualTo(-2);
    assertThat(read(spec.asRun()).fingerprint()).isEqualTo(spec.fingerprint());
  }

  @Test
  void aSettingChangesOnlyOneOfTwoAliases() {
    String text =
        CaseFiles.text("spring").replace("- name", "- &first\n    name")
            + "  - {<<: *first, name: b}\n";
    assertThat(read(text, "structures.b.shape.diameter=1").fingerprint().values())
        .containsAllEntriesOf(
            Map.of("structures.0.shape.diameter", "0.1", "structures.1.shape.diameter", "1"));
  }

  @Test
  void aResumedRunMayNotChangeTheTypeOfAJointOrAddAProbeWithADotInItsName() {
    String weld = "joints=[{name: root, type: weld, between: [block, flap.start]}]";
    Fingerprint welded = read(FLAP, weld).fingerprint();
    assertThat(welded.differences(read(FLAP, weld, "joints.root.type=hinge")))
        .singleElement()
        .asString()
        .contains("joints.0.type", "it was weld, and is hinge");
    assertThat(welded.differences(read(FLAP.replace("{wake:", "{x0.1: [0.1, 0], wake:"), weld)))
        .singleElement()
        .asString()
        .contains("output.probes.x0.1");

    Map<String, String> withoutType = new HashMap<>(welded.values());
    withoutType.remove("joints.0.type");
    assertThat(new Fingerprint(withoutType).differences(read(FLAP, weld))).isEmpty();
  }

  @Test
  void theSchemeIsAPluginWithKeysAndDefaultsOfItsOwn() {
    assertThat(read(FLAP + "coupling: incremental").asRun())
        .contains("  scheme: incremental\n", "marker-spacing: 1.5");
    CaseDefinition nested = read(FLAP + "coupling: {scheme: {name: multi-direct, iterations: 7}}");
    assertThat(nested.fingerprint().values())
        .containsEntry("coupling.scheme", "multi-direct")
        .containsEntry("coupling.scheme.iterations", "7");
    assertThat(read(nested.asRun()).fingerprint()).isEqualTo(nested.fingerprint());
    assertThat(
            read(FLAP, "coupling.scheme=multi-direct", "coupling.scheme.iterations=7")
                .fingerprint())
        .isEqualTo(nested.fingerprint());
    assertThatThrownBy(() -> read(FLAP, "coupling.scheme={name: multi-direct, iterations: 0}"))
        .hasMessageContaining("coupling.scheme.iterations");
    assertThatThrownBy(() -> read(FLAP, "coupling.scheme={iterations: 2}"))
        .hasMessageContaining("coupling.scheme.iterations: unknown key");
    assertThatThrownBy(() -> read(FLAP, "coupling.scheme={name: multidirct}"))
        .hasMessageContaining("did you mean 'multi-direct'");
  }

  @Test
  void theHintForAnUnknownKeyHasTheKeyThatPicksThePlugin() {
    assertThatThrownBy(() -> read(FLAP, "coupling.schme=direct"))
        .hasMessageContaining("did you mean 'scheme'");
    assertThatThrownBy(() -> read(FLAP, "structures.flap.modl=rigid"))
        .hasMessageContaining("did you mean 'model'");
  }

  @Test
  void aSettingOfTheCourantNumberTakesThePlaceOfTheStep() throws IOException {
    assertThat(read(FLAP, "time.cfl=0.5").time().step()).isEmpty();
    assertThatThrownBy(() -> read(FLAP, "time.cfl=0.5", "time.step=0.01"))
        .hasMessageContaining("cfl");
  }

  @Test
  void readsFilesAsTheyAreSaved() throws IOException {
    String tabbed = CaseFiles.text("vortex").replace("\n  ", "\n\t").replace(": ", ":\t");
    assertThat(readSaved(tabbed.getBytes(UTF_8)).fingerprint())
        .isEqualTo(read(CaseFiles.text("vortex")).fingerprint());
    Fingerprint clean = read(FLAP).fingerprint();
    for (byte[] bytes :
        List.of(
            ("\ufeff" + FLAP).getBytes(UTF_8),
            FLAP.getBytes(UTF_16),
            FLAP.getBytes(UTF_16LE),
            ("```yaml\n" + FLAP.replace("0.2 MPa", "０．２ ＭＰａ") + "```").getBytes(UTF_8),
            FLAP.replace("2 mm", "2000 µm").getBytes(ISO_8859_1),
            FLAP.replace("\n", " \r\n\r\n").getBytes(UTF_8),
            FLAP.replace(' ', '\u00a0').replace("-9", "−9").getBytes(UTF_8),
            FLAP.replace("\"$", "“$").replace(")\"", ")”").getBytes(UTF_8),
            FLAP.replace("young-modulus", "Young_Modulus")
                .replace("slip", "SLIP")
                .getBytes(UTF_8))) {
      assertThat(readSaved(bytes).fingerprint()).isEqualTo(clean);
    }
  }

  @Test
  void namesTheCauseOfBrokenYaml() {
    assertThatThrownBy(() -> read("My case\n" + FLAP.substring(FLAP.indexOf('\n') + 1)))
        .hasMessageContainingAll("a.yaml:", "title");
    assertThatThrownBy(() -> read(FLAP.replace("    y: slip", "\ty: slip")))
        .hasMessageContainingAll("a.yaml:9:", "Tabs");
    assertThatThrownBy(() -> read(FLAP.replace("-9.81]", "-9.81"))).hasMessageContaining("line 14");
  }

  @Test
  void refusesWhatExceedsTheLimits() {
    StringBuilder aliases = new StringBuilder("a0: &a0 [1, 1]\n");
    for (int i = 1; i < 25; i++) {
      aliases.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }
    assertThatThrownBy(() -> read(aliases.toString())).hasMessageContaining("500000 values");
    assertThatThrownBy(() -> read("a: " + "[".repeat(10_000))).hasMessageContaining("32 deep");
    assertThatThrownBy(() -> read(FLAP, "parameters.a=[$a]", "gravity=$a"))
        .hasMessageContaining("without end");
    assertThatThrownBy(() -> readSaved(new byte[CaseSource.LARGEST_FILE + 1]))
        .hasMessageContaining("4 MiB");
  }
}
