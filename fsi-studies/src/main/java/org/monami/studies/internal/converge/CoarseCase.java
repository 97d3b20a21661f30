package org.monami.studies.internal.converge;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.monami.api.InputException;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.casefile.Setting;
import org.monami.runtime.internal.casefile.TimeSettings;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.io.NumberText;
import org.monami.runtime.internal.yaml.YamlWriter;

/**
 * A case with its cells, elements and steps all larger by one factor.
 *
 * @param sections those of the case that are replaced, apart from {@code time}
 * @param boxChange the share by which the box had to change for cubes to fit it
 * @param stepFactor a further factor on the time step alone
 */
record CoarseCase(
    CaseDefinition spec,
    double factor,
    Map<String, Object> sections,
    double boxChange,
    double stepFactor) {
  /** The case as it is. */
  static CoarseCase of(CaseDefinition spec) {
    return new CoarseCase(spec, 1, Map.of(), 0, 1);
  }

  /** About {@code ratio} times as coarse as this one. */
  CoarseCase coarser(double ratio) {
    if (spec.flow().isEmpty()) {
      List<Integer> elements = List.of(new ElementCounts(spec, 1).largest());
      double next =
          elements.getFirst() == 0
              ? factor * ratio
              : CellCounts.near(elements, factor, ratio)
                  .orElseThrow(CoarseCase::tooFewElements)
                  .factor();
      return new CoarseCase(spec, next, Map.of("structures", structures(next)), 0, 1);
    }
    CoarseGrid grid = new CoarseGrid(spec, factor, ratio);
    Map<String, Object> changed =
        Json.object("domain", grid.section(), "structures", structures(grid.factor()));
    return new CoarseCase(spec, grid.factor(), changed, grid.boxChange(), 1);
  }

  CoarseCase withHalfTheStep() {
    return new CoarseCase(spec, factor, sections, boxChange, stepFactor / 2);
  }

  /** The changes that make it from the case. */
  List<Setting> settings() {
    if (sections.isEmpty()) {
      return List.of();
    }
    Map<String, Object> all = new LinkedHashMap<>(sections);
    all.put("time", time());
    return all.entrySet().stream()
        .map(section ->
            Setting.of(section.getKey(), YamlWriter.flow(section.getValue()), Setting.DERIVED))
        .toList();
  }

  /** Such as "cell 0.05 m" or "20 elements". */
  String resolution() {
    int elements = new ElementCounts(spec, factor).largest();
    return spec.narrowestCell()
        .map(cell -> "cell " + NumberText.rounded(factor * cell) + " m")
        .orElse(elements == 0 ? "rigid" : elements + " elements");
  }

  /** Such as "0.01 s" or "cfl 0.5". */
  String stepping() {
    return spec.time()
        .step()
        .map(step -> NumberText.rounded(step * factor * stepFactor) + " s")
        .orElseGet(() -> "cfl " + NumberText.rounded(spec.time().cfl().orElseThrow() * stepFactor));
  }

  private static InputException tooFewElements() {
    return new InputException(
        "the structures have too few elements to be coarsened twice; give them more");
  }

  private List<Object> structures(double by) {
    return new ElementCounts(spec, by).section();
  }

  /** A Courant number lengthens the steps with the cells by itself. */
  private Map<String, Object> time() {
    Map<String, Object> time = CaseValues.map(spec.written().get("time"));
    TimeSettings given = spec.time();
    given.step().ifPresent(step -> time.put("step", step * factor * stepFactor));
    given.cfl().ifPresent(cfl -> time.put("cfl", cfl * stepFactor));
    if (Double.isFinite(given.maxStep())) {
      time.put("max-step", given.maxStep() * factor * stepFactor);
    }
    return time;
  }
}
