package org.monami.coupler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monami.api.Communicator;
import org.monami.api.Configured;
import org.monami.api.Plugin;
import org.monami.api.SimulationException;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.SubStep;
import org.monami.api.parameter.Arguments;
import org.monami.api.scheme.Forcing;
import org.monami.api.scheme.ImmersedBoundary;
import org.monami.api.scheme.MarkerField;
import org.monami.api.scheme.MarkerPoint;
import org.monami.api.scheme.MarkerSet;
import org.monami.api.scheme.SchemePlugin;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.api.structure.MassMatrix;
import org.monami.api.structure.Placement;
import org.monami.api.structure.Structure;
import org.monami.api.structure.StructurePlugin;
import org.monami.api.structure.Surroundings;
import org.monami.numerics.internal.ThreadRanks;

/** What a scheme may rely on, tried on a line of markers that is driven through the ranks. */
class MarkerOperationsTest {
  private static final int MARKERS = 5;
  private static final double CELL = 1.0 / 24;
  private static final Vec3 DRIVE = new Vec3(0.2, 3, 0);
  private static final Vec3 STREAM = new Vec3(0.5, -0.25, 0);

  /**
   * The fields are read only at the end, so they must have followed their markers by themselves.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void carriedFieldsFollowTheirMarkersThroughAllRanks(int ranks) {
    double[] state =
        ThreadRanks.run(
                ranks,
                each ->
                    run(
                            each,
                            40,
                            boundary -> {
                              MarkerSet ahead = boundary.newMarkers();
                              MarkerField label = boundary.carriedField("marker-label");
                              MarkerField path = boundary.carriedField("marker-path");
                              MarkerField scratch = boundary.newField();
                              return before(subStep -> {
                                if (subStep.start() == 0) {
                                  boundary.markers().moveAhead(0);
                                  boundary.markers().compute(label, MarkerPoint::position);
                                  boundary.markers().compute(scratch, _ -> Vec3.ZERO);
                                  path.set(1, scratch);
                                } else if (subStep.start() < 0.2) {
                                  ahead.moveAhead(1);
                                  ahead.compute(scratch, MarkerPoint::velocity);
                                  path.add(subStep.length(), scratch);
                                } else if (subStep.end() > 0.4 - 1e-9) {
                                  label.add(1, path);
                                }
                              });
                            })
                        .get("structures/line/marker-label"))
            .getLast();
    // The first of the three sub-steps, which is left out, is 8/15 of a step.
    for (int n = 0; n < MARKERS; n++) {
      Vec3 expected = Line.START.plus(Line.offset(n)).plus(DRIVE.times(0.2 - 0.01 * 8 / 15));
      assertThat(Vec3.read(state, 3 * n).minus(expected).norm()).isLessThan(1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 8})
  void sumsCountEachMarkerOnce(int ranks) {
    ThreadRanks.run(
        ranks,
        each ->
            run(
                each,
                10,
                boundary -> {
                  MarkerSet markers = boundary.markers();
                  MarkerField velocity = boundary.newField();
                  MarkerField force = boundary.newField();
                  MarkerField error = boundary.newField();
                  return before(subStep -> {
                    markers.interpolate(velocity);
                    assertThat(markers.dot(velocity, velocity))
                        .isCloseTo(MARKERS * STREAM.dot(STREAM), within(1e-12));
                    markers.directForce(velocity, force);
                    // Each marker stands for a cell of fluid, of density one.
                    Vec3 expected = DRIVE.minus(STREAM).times(CELL * CELL / subStep.length());
                    markers.compute(
                        error,
                        marker ->
                            marker
                                .get(force)
                                .minus(expected)
                                .plus(Vec3.Z.times(marker.mass() - CELL * CELL)));
                    assertThat(markers.dot(error, error)).isLessThan(1e-24);
                  });
                }));
  }

  @Test
  void aFieldOfTheLastSubStepIsEmpty() {
    assertRefused(
        "read before this sub-step has written it",
        boundary -> {
          MarkerField field = boundary.newField();
          return before(subStep -> {
            if (subStep.index() == 0) {
              boundary.markers().interpolate(field);
            }
            boundary.markers().spread(field);
          });
        });
  }

  @Test
  void operationsOutOfTurnAreRefused() {
    assertRefused("in create", boundary -> before(_ -> boundary.newField()));
    assertRefused(
        "a name of its own",
        boundary -> {
          boundary.carriedField("positions");
          return before(_ -> {});
        });
    assertRefused(
        "first use",
        boundary -> {
          MarkerField field = boundary.newField();
          return before(_ -> {
            boundary.markers().interpolate(field);
            boundary.markers().moveAhead(1);
          });
        });
    assertRefused(
        "load belongs in beforeStructures",
        boundary -> {
          MarkerField field = boundary.carriedField("marker-forces");
          return new Steps(_ -> {}, _ -> boundary.markers().load(field));
        });
  }

  @ParameterizedTest
  @EnumSource
  void theEnumAgreesWithThePlugins(Scheme scheme) {
    assertThat(Plugins.discover().find(SchemePlugin.class, scheme.name()).markerSpacing())
        .isEqualTo(scheme.markerSpacing());
  }

  private static void assertRefused(String message, Function<ImmersedBoundary, Forcing> scheme) {
    assertThatThrownBy(() -> run(Communicator.ALONE, 10, scheme))
        .isInstanceOf(SimulationException.class)
        .hasMessageContaining(message);
  }

  private static Map<String, double[]> run(
      Communicator ranks, int steps, Function<ImmersedBoundary, Forcing> scheme) {
    Axis side = Axis.of(1, 24);
    Flow flow =
        Flow.of(Domain.planar(side, side, 1).sharedAmong(ranks), 1, 0.01)
            .withInitialVelocity(VectorFormula.constant(STREAM));
    Scenario scenario =
        new Scenario()
            .flow(flow)
            .timeStep(0.01)
            .scheme(Configured.<SchemePlugin>of(new Trial(scheme)))
            .structure("line", Configured.of(new Line()));
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      simulation.runUntil(0.01 * steps);
      return simulation.state();
    }
  }

  private static Forcing before(Consumer<SubStep> work) {
    return new Steps(work, _ -> {});
  }

  private record Steps(Consumer<SubStep> before, Consumer<SubStep> after) implements Forcing {
    @Override
    public void beforeStructures(SubStep subStep) {
      before.accept(subStep);
    }

    @Override
    public void afterStructures(SubStep subStep) {
      after.accept(subStep);
    }
  }

  private interface Unlisted extends Plugin {
    @Override
    default String name() {
      return "trial";
    }

    @Override
    default String description() {
      return "Made for this test";
    }
  }

  private record Trial(Function<ImmersedBoundary, Forcing> forcing)
      implements SchemePlugin, Unlisted {
    @Override
    public Forcing create(ImmersedBoundary boundary, Arguments arguments) {
      return forcing.apply(boundary);
    }
  }

  private static final class Line implements StructurePlugin, Structure, Unlisted {
    static final Vec3 START = new Vec3(0.3, 0.41, 0);

    static Vec3 offset(int marker) {
      return new Vec3(0.6, 0.8, 0).times(marker * CELL);
    }

    @Override
    public Structure create(Arguments arguments, Surroundings surroundings) {
      return this;
    }

    @Override
    public double[] initialPositions() {
      return new double[0];
    }

    @Override
    public double[] initialVelocities() {
      return new double[0];
    }

    @Override
    public void mass(double[] q, MassMatrix matrix) {}

    @Override
    public void forces(double t, double[] q, double[] v, double[] force) {}

    @Override
    public List<Element> elements() {
      return List.of(
          Element.patch(
              IntStream.range(0, MARKERS)
                  .mapToObj(n -> Marker.onSurface(offset(n), CELL))
                  .toList()));
    }

    @Override
    public void place(double t, double[] q, Placement placement) {
      Vec3 origin = START.plus(DRIVE.times(t));
      placement.position(0, origin.x(), origin.y(), 0);
      placement.drive(0, DRIVE, Vec3.ZERO);
    }
  }
}
