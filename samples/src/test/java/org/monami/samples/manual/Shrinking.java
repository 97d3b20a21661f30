package org.monami.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.monami.samples.manual.Flags.matches;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.monami.cli.Monami;

/** Cuts a command's case down to a few steps on a coarse grid. */
final class Shrinking {
  private static final Map<String, List<String>> COARSE =
      Map.of(
          "wall-ramm", List.of("parameters.n=4"),
          "luhar-nepf", List.of("parameters.n=2"),
          "settling-sphere", List.of("parameters.n=2"),
          "canopy", List.of("parameters.coarser=16", "structures.blade.array.count=[2,1,1]"),
          "canopy-patch",
              List.of(
                  "domain.size=[64 mm, 96 mm, 32 mm]",
                  "domain.cells=[16,24,8]",
                  "structures.blade.array.count=[2,1,1]"));

  private static final int MANY_CELLS = 50_000;
  private static final int MOST_CELLS = 1_000_000;

  private Shrinking() {}

  /** The further options. The case must also pass the check with these {@code options} alone. */
  static List<String> of(String name, List<String> options, int steps) {
    check(name, options, List.of());
    List<String> added = new ArrayList<>();
    COARSE.getOrDefault(name, List.of()).forEach(setting -> added.add("--set=" + setting));
    String scales = check(name, options, added);
    long cells =
        matches("(?m)^cells .* = (\\d+)", scales).stream().mapToLong(Long::parseLong).sum();
    assertThat(cells).as("%s needs a coarse grid in Shrinking", name).isLessThan(MOST_CELLS);
    double step = Double.parseDouble(matches("time step +(?:about )?(\\S+)", scales).getFirst());
    added.add("--set=time.end=" + step * (cells > MANY_CELLS ? 1 : steps));
    return added;
  }

  /** What the check prints, with the first of each list of values. */
  private static String check(String name, List<String> options, List<String> added) {
    List<String> check = new ArrayList<>(List.of("check", name));
    for (int i = 1; i < options.size(); i++) {
      switch (options.get(i - 1)) {
        case "--set", "--plugins" -> check.addAll(options.subList(i - 1, i + 1));
        case "--vary" ->
            check.add(
                "--set=" + matches("^([^=]*=(\\[.*?]|\\{.*?}|[^,]*))", options.get(i)).getFirst());
        default -> {}
      }
    }
    check.addAll(added);
    Monami.Result result = Monami.execute(check.toArray(String[]::new));
    assertThat(result.status()).as("%s: %s", check, result.err()).isZero();
    return result.out();
  }
}
