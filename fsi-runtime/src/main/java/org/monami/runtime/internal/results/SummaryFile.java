package org.monami.runtime.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.monami.runtime.internal.folder.ResultFiles;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.io.JsonValue;
import org.monami.runtime.internal.io.NumberText;

/** A summary.json, or a part of one, read back; and which of its figures matter most. */
public final class SummaryFile extends JsonValue {
  private static final int MOST_HEADLINES = 4;

  /** A drift this small beside the widest motion does not count as travel. */
  private static final double SLIGHT = 0.1;

  private SummaryFile(JsonValue value) {
    super(value);
  }

  public static SummaryFile read(Path folder) throws IOException {
    return new SummaryFile(ofFile(folder.resolve(ResultFiles.SUMMARY)));
  }

  /** A part that has not been written yet. */
  public static SummaryFile of(Map<String, Object> figures) {
    return new SummaryFile(JsonValue.parse("", Json.compact(figures)));
  }

  @Override
  public SummaryFile at(String... keys) {
    return new SummaryFile(super.at(keys));
  }

  /**
   * Of a structure that moves: the velocity with which it travels, or else the position that varies
   * most.
   */
  public Optional<String> mainMotion() {
    List<String> travelling = travelAxes().stream().map(axis -> "v" + axis).toList();
    Optional<String> widest = largest(ColumnFigures.POSITION, "amplitude");
    double least = widest.map(column -> SLIGHT * number(column, "amplitude")).orElse(0.0);
    return largest(travelling, "mean")
        .filter(column -> number(column.substring(1), "amplitude") > least)
        .or(() -> widest);
  }

  /** Of a structure: those along which it travels. */
  public List<String> travelAxes() {
    return ColumnFigures.POSITION.stream().filter(this::travelsAlong).toList();
  }

  /** At a steady speed; or, if it surges, by more in a cycle than its amplitude. */
  private boolean travelsAlong(String axis) {
    double frequency = number(axis, "frequency");
    return !at(axis).settled()
        && (frequency > 0
            ? Math.abs(number("v" + axis, "mean")) > frequency * number(axis, "amplitude")
            : at("v" + axis).settled());
  }

  private boolean settled() {
    return text("settled").equals("true");
  }

  /** Of a structure: the column of its force with the largest mean, unless there is no force. */
  public Optional<String> mainForce() {
    return largest(ColumnFigures.FORCE, "mean");
  }

  /** A line for the main motion and the main force of each of the first few structures. */
  public List<String> headlines() {
    List<String> lines = new ArrayList<>();
    for (String name : at("structures").keys().stream().limit(MOST_HEADLINES).toList()) {
      SummaryFile structure = at("structures", name);
      structure
          .mainMotion()
          .ifPresent(c -> lines.add(structure.at(c).line(name, c, c.length() == 1 ? "m" : "m/s")));
      structure.mainForce().ifPresent(c -> lines.add(structure.at(c).line(name, c, "N")));
    }
    return lines;
  }

  private String line(String name, String column, String unit) {
    String value =
        number("frequency") > 0
            ? "%s ± %s %s at %s Hz"
                .formatted(figure("mean"), figure("amplitude"), unit, figure("frequency"))
            : figure("final") + " " + unit;
    return "%s: %s = %s, %s".formatted(name, column, value, settled() ? "settled" : "not settled");
  }

  private String figure(String key) {
    return NumberText.rounded(number(key));
  }

  /** Of these columns, the one whose {@code figure} is farthest from zero, unless all are zero. */
  public Optional<String> largest(List<String> columns, String figure) {
    return columns.stream()
        .filter(column -> Math.abs(number(column, figure)) > 0)
        .max(Comparator.comparingDouble(column -> Math.abs(number(column, figure))));
  }
}
