package org.monami.coupler;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.monami.api.Vec3;
import org.monami.api.structure.Scales;
import org.monami.api.structure.Structure;
import org.monami.coupler.internal.setup.ValidatedSetup;
import org.monami.coupler.internal.structure.ElementPoses;
import org.monami.coupler.internal.structure.StructureModel;

/**
 * What can be told of a scenario without running it or taking its memory.
 *
 * @param bytes the memory that the simulation will hold
 * @param speed the largest speed that is prescribed at the start, in m/s, from a few samples
 * @param step the fixed time step, or an estimate of the first one, in s
 * @param warnings what is likely to spoil the result
 */
public record Preview(
    long bytes, double speed, double step, List<Part> structures, List<String> warnings) {

  /**
   * One structure.
   *
   * @param unknowns its positions and velocities
   * @param envelope at time zero, unless it has no markers
   * @param source see {@link Structure#source}
   */
  public record Part(
      String name,
      int elements,
      int markers,
      int unknowns,
      Form form,
      Optional<Scales> scales,
      Optional<Envelope> envelope,
      Optional<String> source) {
    /** A part without an envelope or a source. */
    public Part(
        String name, int elements, int markers, int unknowns, Form form, Optional<Scales> scales) {
      this(name, elements, markers, unknowns, form, scales, Optional.empty(), Optional.empty());
    }
  }

  /**
   * Checks a scenario.
   *
   * @throws org.monami.api.InputException with all the mistakes that {@link Simulation#start} would
   *     find
   */
  public static Preview of(Scenario scenario) {
    ValidatedSetup validated = ValidatedSetup.of(scenario.setup());
    ValidatedSetup.Estimates estimates = validated.estimates();
    List<Part> parts =
        validated.models().stream()
            .map(model ->
                part(model, Objects.requireNonNull(validated.elementCounts().get(model.name()))))
            .toList();
    return new Preview(
        estimates.bytes(), estimates.speed(), estimates.step(), parts, estimates.warnings());
  }

  /**
   * Where each structure's markers are at time zero, in m, in the order of the structures.
   *
   * @throws org.monami.api.InputException as {@link #of} does
   */
  public static List<List<Vec3>> markers(Scenario scenario) {
    return ValidatedSetup.of(scenario.setup()).models().stream().map(Preview::markers).toList();
  }

  private static List<Vec3> markers(StructureModel model) {
    ElementPoses poses = model.initialPoses();
    return model.markers().stream().map(m -> poses.point(m.element(), m.offset())).toList();
  }

  private static Part part(StructureModel model, int elements) {
    Structure structure = model.structure();
    return new Part(
        model.name(),
        elements,
        model.markerCount(),
        structure.initialPositions().length + structure.initialVelocities().length,
        Form.of(model.form()),
        structure.scales(),
        MarkerSample.atStart(model),
        structure.source());
  }
}
