package org.monami.runtime.internal.results;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.output.RunContext;

/** Where each structure's recorded point was at time zero, which comes before its first row. */
final class StartPositions {
  private static final String MARK = "start/";

  /** The bits of each coordinate, as a checkpoint keeps them. */
  private final Map<String, Long> bits = new TreeMap<>();

  /** Of an array it takes the mean. */
  StartPositions(RunContext run) {
    if (run.simulation().steps() > 0) {
      return;
    }
    for (CaseDefinition.StructureEntry member : run.spec().structures()) {
      Vec3 mean =
          member.among(run.simulation().structures()).stream()
              .map(copy -> copy.motion().position())
              .reduce(Vec3.ZERO, Vec3::plus)
              .times(1.0 / member.count());
      for (int axis = 0; axis < 3; axis++) {
        bits.put(key(member.name(), axis), Double.doubleToLongBits(mean.get(axis)));
      }
    }
  }

  /** In m. Empty if release 0.1.0 began the run. */
  Optional<List<Double>> of(String structure) {
    List<Double> start =
        IntStream.range(0, 3)
            .mapToObj(axis -> bits.get(key(structure, axis)))
            .filter(Objects::nonNull)
            .map(Double::longBitsToDouble)
            .toList();
    return start.isEmpty() ? Optional.empty() : Optional.of(start);
  }

  void store(Map<String, Long> marks) {
    marks.putAll(bits);
  }

  void restore(Map<String, Long> marks) {
    bits.putAll(Maps.filterKeys(marks, key -> key.startsWith(MARK)));
  }

  private static String key(String structure, int axis) {
    return MARK + "xyz".charAt(axis) + "/" + structure;
  }
}
