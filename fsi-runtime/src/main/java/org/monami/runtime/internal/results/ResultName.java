package org.monami.runtime.internal.results;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.monami.runtime.internal.folder.ResultFiles;

/**
 * The parts of a result's name, such as flap.y.amplitude or probes.wake.u.mean.
 *
 * @param owner a structure, "fluid", or the name of a probe, joint or group after "probes.",
 *     "joints." or "groups."
 */
public record ResultName(String name, String owner, String column, String figure) {
  private static final Pattern PARTS = Pattern.compile("(?s)(.*)\\.(\\w+)\\.(\\w+)");

  /** Empty unless the name has all three parts. */
  public static Optional<ResultName> parse(String name) {
    return Optional.of(PARTS.matcher(name))
        .filter(Matcher::matches)
        .map(parts -> new ResultName(name, parts.group(1), parts.group(2), parts.group(3)));
  }

  /** All figures of its column. */
  public SummaryFile figuresIn(SummaryFile summary) {
    if (isStructure(summary)) {
      return summary.at("structures", owner, column);
    }
    String[] parts = owner.split("\\.", 2);
    return parts.length == 2 ? summary.at(parts[0], parts[1], column) : summary.at(owner, column);
  }

  /** The CSV file that has its column. */
  public String file(SummaryFile summary) {
    if (isStructure(summary)) {
      boolean own = summary.at("structures", owner, "units").keys().contains(column);
      return own ? ResultFiles.quantities(owner) : ResultFiles.structure(owner);
    }
    String[] parts = owner.split("\\.", 2);
    return switch (parts.length == 2 ? parts[0] : "") {
      case ResultFiles.JOINTS -> ResultFiles.joint(parts[1]);
      case ResultFiles.PROBES -> ResultFiles.probe(parts[1]);
      case ResultFiles.GROUPS -> ResultFiles.group(parts[1]);
      default -> ResultFiles.FLUID;
    };
  }

  /** A structure may be called "fluid", but has other columns. */
  private boolean isStructure(SummaryFile summary) {
    return !summary.at("structures", owner, column).keys().isEmpty();
  }
}
