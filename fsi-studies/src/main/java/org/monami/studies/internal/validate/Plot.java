package org.monami.studies.internal.validate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.runtime.internal.casefile.Setting;
import org.monami.runtime.internal.io.Json;
import org.monami.studies.internal.sweep.Expression;
import org.monami.studies.internal.validate.PointCurve.CurvePoint;

/** A curve from a run's results, and the reference points that are drawn over it. */
record Plot(Arguments keys) {
  private static final ValueType<String> TEXT = new ValueType.Text();
  private static final Parameter<String> FILE =
      Parameter.of("file", TEXT, "a CSV file of the results, with a row for each point").optional();
  private static final Parameter<List<String>> PROBE =
      Parameter.of(
              "probe",
              new ValueType.ListOf<>(TEXT, 2, 3),
              "a position with one entry x: the final flow there, for each x of the reference")
          .optional();
  private static final Parameter<Expression> X =
      Parameter.of("x", Expression.TYPE, "a formula in the file's columns").withDefault("$t");
  private static final Parameter<Expression> Y =
      Parameter.of("y", Expression.TYPE, "a formula in the file's or the probe's columns");
  private static final Parameter<Boolean> SLOPE =
      Parameter.of("slope", new ValueType.Flag(), "takes dy/dx in place of y").withDefault(false);
  private static final Parameter<List<String>> LABELS =
      Parameter.of("labels", new ValueType.ListOf<>(TEXT, 2, 2), "of the two axes");
  private static final Parameter<Boolean> LOG =
      Parameter.of("log", new ValueType.Flag(), "draws x logarithmically").withDefault(false);
  private static final Parameter<Boolean> SAME_SCALE =
      Parameter.of("same-scale", new ValueType.Flag(), "draws both axes to one scale, for a shape")
          .withDefault(false);
  private static final Parameter<PointCurve> REFERENCE =
      Parameter.of("reference", PointCurve.TYPE, "the expected points").optional();

  static final ValueType<Plot> TYPE =
      ValueType.group(FILE, PROBE, X, Y, SLOPE, LABELS, LOG, SAME_SCALE, REFERENCE).map(Plot::new);

  Plot {
    if (keys.find(FILE).isPresent() == keys.find(PROBE).isPresent()) {
      throw keys.reject(FILE, "give either this or a probe");
    }
    if (keys.find(PROBE).isPresent()
        && (keys.find(REFERENCE).isEmpty() || !keys.get(PROBE).contains("x"))) {
      throw keys.reject(PROBE, "needs an entry x, and a reference that gives its values");
    }
  }

  Optional<PointCurve> reference() {
    return keys.find(REFERENCE);
  }

  /** What the run must record for this plot, which has this name. */
  List<Setting> probes(String name) {
    List<CurvePoint> places = keys.find(PROBE).isPresent() ? keys.get(REFERENCE).all() : List.of();
    return IntStream.range(0, places.size())
        .mapToObj(i -> {
          List<String> position = new ArrayList<>(keys.get(PROBE));
          position.replaceAll(entry -> entry.equals("x") ? "" + places.get(i).x() : entry);
          return Setting.parse("output.probes.%s-%d=%s".formatted(name, i, position));
        })
        .toList();
  }

  PointCurve curve(String name, ResultLookup results) throws IOException {
    List<CurvePoint> points = new ArrayList<>();
    if (keys.find(FILE).isPresent()) {
      results.forEachRow(
          keys.get(FILE),
          row -> points.add(new CurvePoint(keys.get(X).value(row), keys.get(Y).value(row))));
    } else {
      for (CurvePoint place : keys.get(REFERENCE).all()) {
        String probe = "probes." + name + "-" + points.size() + ".";
        double y = keys.get(Y).value(column -> results.figure(probe + column + ".final"));
        points.add(new CurvePoint(place.x(), y));
      }
    }
    return keys.get(SLOPE) ? new PointCurve(points).slopes() : new PointCurve(points);
  }

  Map<String, Object> toJson(PointCurve curve) {
    Map<String, Object> json =
        Json.object("labels", keys.get(LABELS), "log", keys.get(LOG), "ours", curve.toJson());
    json.put("same-scale", keys.get(SAME_SCALE));
    reference().ifPresent(points -> json.put("reference", points.toJson()));
    return json;
  }
}
