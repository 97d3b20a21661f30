package org.monami.runtime.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.monami.api.InputException;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.coupler.Plugins;
import org.monami.numerics.internal.TextEncoding;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.casefile.CaseReader;
import org.monami.runtime.internal.casefile.CaseSource;
import org.monami.runtime.internal.checkpoint.CheckpointHead;
import org.monami.runtime.internal.checkpoint.CheckpointReader;
import org.monami.runtime.internal.checkpoint.CheckpointWriter;
import org.monami.runtime.internal.notation.CaseNotation;
import org.monami.runtime.internal.notation.NamedValues;
import org.monami.runtime.internal.process.Ranks;
import org.monami.runtime.internal.yaml.TypedText;
import org.monami.runtime.testing.CaseFiles;

/** Feeds the readers mangled input, one try for each seed. Anything but a clean refusal throws. */
final class Fuzzer {
  private static final Plugins PLUGINS = Plugins.discover();
  private static final Pattern WORD = Pattern.compile("[\\w$.^/*-]+");
  private static final List<String> QUANTITIES =
      List.of("1.82e-4 g/(cm*s)", "2.5e6 Pa", "1 m²/s", "30 deg", "1/2 cm", "5 µm s^-1", "2 1/s");
  private static final List<String> FORMULAS =
      List.of("-$u*tanh(y/0.1)^2", "if(t < 1 s, min(x, $f, 2), 2^-s)", "sqrt($u*$u)/(2 cm) + pi");
  private static final List<String> PIECES =
      List.of(
          ("(|)|^|*|/|-|+|,|.| |$|$u|$f|$n|$loop|e|1e308|1e-320|0|-1|999999|2147483648|9^9^9|⁻⁹|°|%|s|min("
                  + "|km^9|\0|\ud800|−|\t|\n|\n  |: |- |[|]|{|}|&a |*a|<<: |!!map |? |\"|'|#|---\n|~|none"
                  + "|[]|{}|[0, 0]|[1, 2, 3]|free|periodic|1/0|x|\\|\"\\U99999999\"|>\n")
              .split("\\|", -1));

  /** A checkpoint, written once, since that waits for the disk. */
  private static byte[] sound = {};

  private Fuzzer() {}

  /** For long runs: a reader's name and the seconds to spend on it. */
  public static void main(String[] arguments) throws IOException {
    Path file = Files.createTempFile("fuzz", ".ckpt");
    long deadline = System.nanoTime() + Long.parseLong(arguments[1]) * 1_000_000_000;
    long seed = 0;
    long failures = 0;
    for (; System.nanoTime() < deadline; seed++) {
      try {
        switch (arguments[0]) {
          case "units" -> units(seed);
          case "checkpoints" -> checkpoint(seed, file);
          default -> {
            formula(seed);
            caseFile(seed);
          }
        }
      } catch (RuntimeException | Error e) {
        failures++;
        System.out.println(
            "seed "
                + seed
                + ": "
                + e
                + " at "
                + Arrays.stream(e.getStackTrace()).limit(8).toList());
      }
    }
    Files.delete(file);
    System.out.println(seed + " tries, " + failures + " failures");
  }

  static void units(long seed) {
    read(mangled(QUANTITIES, new Random(seed)), "");
  }

  static void formula(long seed) {
    read(mangled(FORMULAS, new Random(seed)), "xyzts");
  }

  /** What is accepted must also be accepted, as the same case, from its case.yaml. */
  static void caseFile(long seed) {
    List<String> cases =
        List.of(CaseFiles.text("flap"), CaseFiles.text("spring"), CaseFiles.text("vortex"));
    CaseDefinition spec;
    try {
      spec = parse(mangled(cases, new Random(seed)));
    } catch (InputException _) {
      return;
    }
    assertThat(parse(spec.asRun()).fingerprint()).isEqualTo(spec.fingerprint());
  }

  /** Damage is always noticed. Under a checksum that fits it, it still does no harm. */
  static void checkpoint(long seed, Path file) throws IOException {
    Random random = new Random(seed);
    Map<String, Field> fields =
        Map.of("u", new Field(Domain.planar(Axis.of(1, 2), Axis.of(1, 1), 1), 0));
    if (sound.length == 0) {
      CheckpointHead head =
          new CheckpointHead(Map.of("a", "b"), Map.of("c", 1L), Map.of("d", new double[2]));
      CheckpointWriter.write(file, head, fields, Ranks.ALONE);
      sound = Files.readAllBytes(file);
    }
    byte[] bytes =
        Arrays.copyOf(sound, random.nextInt(4) == 0 ? 1 + random.nextInt(300) : sound.length);
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    boolean resealed = bytes.length > 4 && random.nextBoolean();
    if (resealed) {
      CRC32C sum = new CRC32C();
      sum.update(bytes, 0, bytes.length - 4);
      ByteBuffer.wrap(bytes).putInt(bytes.length - 4, (int) sum.getValue());
    }
    Files.write(file, bytes);
    try {
      CheckpointReader.read(file, Ranks.ALONE);
      CheckpointReader.readFields(file, fields, _ -> true);
    } catch (IOException | InputException _) {
      return;
    }
    assertThat(resealed || Arrays.equals(bytes, sound)).as("damage is noticed").isTrue();
  }

  private static CaseDefinition parse(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    String typed = TypedText.plain(new String(bytes, TextEncoding.of(bytes)));
    return CaseReader.read(new CaseSource("fuzz", "fuzz", Path.of(""), typed), List.of(), PLUGINS);
  }

  private static void read(String text, String variables) {
    NamedValues values = new NamedValues(Map.of("u", "2 m/s", "f", "x*$u", "loop", "2*$loop"));
    CaseNotation notation = new CaseNotation(OptionalInt.empty(), values, Path.of(""));
    assertThat(notation.canonical(text)).isNotNull();
    try {
      double value = notation.formula(text, "m/s", variables).at(1, 2, 3, 4, 5);
      assertThat(Double.isFinite(value) || !variables.isEmpty()).as(text).isTrue();
    } catch (InputException e) {
      assertThat(e.getMessage()).isNotBlank();
    }
  }

  private static String mangled(List<String> originals, Random random) {
    StringBuilder text = new StringBuilder(pick(originals, random));
    for (int left = 1 + random.nextInt(3); left > 0 && text.length() < 20_000; left--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(12));
      List<MatchResult> words = new ArrayList<>(WORD.matcher(text).results().toList());
      switch (words.isEmpty() ? 0 : random.nextInt(8)) {
        case 0 -> text.insert(from, pick(PIECES, random));
        case 1 -> text.delete(from, to);
        case 2 -> text.insert(from, text.substring(from, to).repeat(random.nextInt(400)));
        case 3 -> text.insert(from, (char) random.nextInt(random.nextBoolean() ? 128 : 65536));
        default -> {
          MatchResult word = pick(words, random);
          String other =
              random.nextInt(3) == 0 ? pick(words, random).group() : pick(PIECES, random);
          text.replace(word.start(), word.end(), other);
        }
      }
    }
    return text.toString();
  }

  private static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
