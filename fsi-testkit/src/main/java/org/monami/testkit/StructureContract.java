package org.monami.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.api.structure.ContactShape;
import org.monami.api.structure.Mesh;
import org.monami.api.structure.StructurePlugin;
import org.monami.coupler.Scenario;
import org.monami.coupler.Simulation;

/**
 * What the coupler relies on in a structure model. Configure a small structure, of a few dozen
 * elements at most, without applied loads. Its size and place do not matter.
 */
public abstract class StructureContract extends PluginContract<StructurePlugin> {
  private static final int CELLS = 16;

  /** The number of dimensions that the structure is configured for. */
  protected int dimensions() {
    return 3;
  }

  @Property(seed = "1", tries = 5, shrinking = ShrinkingMode.OFF)
  public void velocityMapMatchesThePoses(@ForAll Random random) {
    StructureSampler sampler = sampler();
    double[] q = sampler.randomPositions(random);
    double[] v = sampler.randomVelocities(random);
    double t = random.nextDouble(0.01, 0.02);
    double dt = 1e-6;
    double[] rate = sampler.rate(t, q, v);
    RecordedPlacement pose = new RecordedPlacement(sampler.structure, t, q, v);
    var before =
        new RecordedPlacement(sampler.structure, t - dt, sampler.moved(q, rate, -dt), v).markers();
    var after =
        new RecordedPlacement(sampler.structure, t + dt, sampler.moved(q, rate, dt), v).markers();
    List<RecordedPlacement.MarkerState> markers = pose.markers();
    double allowed = 1e-4 * (pose.topSpeed() + sampler.extent);
    for (int m = 0; m < markers.size(); m++) {
      Vec3 actual = after.get(m).position().minus(before.get(m).position()).times(0.5 / dt);
      require(
          actual.minus(markers.get(m).velocity()).norm() < allowed,
          "By translation(), rotation() and drive(), a marker of element %d has the velocity %s."
              + " But as q follows kinematics(), position() and orientation() move it with %s. The"
              + " fluid would stick to a surface that is elsewhere, and its load would do the wrong"
              + " work. All directions in place() are in the global frame.",
          markers.get(m).element(),
          markers.get(m).velocity(),
          actual);
    }
  }

  @Property(seed = "2", tries = 5, shrinking = ShrinkingMode.OFF)
  public void kinematicsAreLinearInTheVelocities(@ForAll Random random) {
    StructureSampler sampler = sampler();
    double[] q = sampler.randomPositions(random);
    double[] v = sampler.randomVelocities(random);
    double[] still = sampler.rate(0, q, new double[v.length]);
    double[] once = sampler.rate(0, q, v);
    double[] back = sampler.rate(0, q, Arrays.stream(v).map(speed -> -2 * speed).toArray());
    double scale = Arrays.stream(once).map(Math::abs).max().orElse(0);
    for (int i = 0; i < q.length; i++) {
      require(
          Math.abs(back[i] + 2 * once[i] - 3 * still[i]) <= 1e-9 * scale,
          "The rate of position %d is not linear in v. kinematics() must be q' = N(q) v + a driven"
              + " part, since the integrator eliminates the positions with N.",
          i);
    }
  }

  @Property(seed = "3", tries = 5, shrinking = ShrinkingMode.OFF)
  public void massIsSymmetricAndNotNegative(@ForAll Random random) {
    StructureSampler sampler = sampler();
    double[] q = sampler.randomPositions(random);
    Map<List<Integer>, Double> mass = sampler.mass(q);
    mass.forEach((at, value) -> {
      double first = mass.getOrDefault(List.of(at.getFirst(), at.getFirst()), 0.0);
      double second = mass.getOrDefault(List.of(at.getLast(), at.getLast()), 0.0);
      double bound = Math.sqrt(first * second);
      require(
          first >= 0 && Math.abs(value) <= (1 + 1e-9) * bound,
          "With the entry %s = %s in the mass matrix, some motion has negative kinetic energy.",
          at,
          value);
      require(
          Math.abs(value - mass.getOrDefault(at.reversed(), 0.0)) <= 1e-9 * bound,
          "The mass matrix is not symmetric at %s. mass() must add both triangles.",
          at);
    });
  }

  @Property(seed = "4", tries = 3, shrinking = ShrinkingMode.OFF)
  public void namesTheSameEntriesInEveryState(@ForAll Random random) {
    StructureSampler sampler = sampler();
    double[] q = sampler.randomPositions(random);
    String why = "; the sparsity is found once, so name the same in every state, zeros included";
    assertThat(sampler.mass(q).keySet())
        .as("the entries of mass()" + why)
        .isEqualTo(sampler.mass(sampler.structure.initialPositions()).keySet());
    assertThat(
            new RecordedPlacement(sampler.structure, 0, q, sampler.structure.initialVelocities())
                .pairs)
        .as("the pairs in place()" + why)
        .isEqualTo(sampler.initialPose().pairs);
  }

  @Property(seed = "5", tries = 3, shrinking = ShrinkingMode.OFF)
  public void forcesDependOnTheirArgumentsAlone(@ForAll Random random) {
    StructureSampler sampler = sampler();
    double[] q = sampler.randomPositions(random);
    double[] v = sampler.randomVelocities(random);
    double[] sameQ = q.clone();
    double[] sameV = v.clone();
    double[] force = sampler.forces(0, q, v);
    require(Arrays.stream(force).allMatch(Double::isFinite), "forces() is not finite.");
    require(
        Arrays.equals(q, sameQ) && Arrays.equals(v, sameV),
        "forces() changed q or v. They belong to the integrator; work on a copy.");
    sampler.forces(1, sampler.randomPositions(random), sampler.randomVelocities(random));
    require(
        Arrays.equals(force, sampler.forces(0, q, v)),
        "forces() gave two answers for one state. Integrators try states and throw them away, so"
            + " whatever the model remembers must be part of q.");
  }

  @Test
  public void contactShapeCoversTheMarkers() {
    StructureSampler sampler = sampler();
    ContactShape shape =
        sampler.structure.contactShape().orElseGet(() -> abort("it has no contact shape"));
    List<Mesh.Vertex> vertices = shape.core().vertices();
    require(
        dimensions() == 3 || shape.core().cells().stream().allMatch(cell -> cell.length <= 2),
        "In 2D a contact shape consists of points and lines. Give an outline side by side.");
    require(
        vertices.stream().allMatch(v -> v.element() < sampler.structure.elements().size()),
        "A vertex of the contact shape rides on an element that does not exist.");
    RecordedPlacement pose = sampler.initialPose();
    for (int axis = 0; axis < 3; axis++) {
      int a = axis;
      var core = vertices.stream().mapToDouble(v -> pose.place(v).get(a)).summaryStatistics();
      var wetted =
          pose.markers().stream().mapToDouble(p -> p.position().get(a)).summaryStatistics();
      require(
          Math.max(core.getMin() - wetted.getMin(), wetted.getMax() - core.getMax())
              <= shape.radius() + 0.05 * sampler.extent,
          "Along %s the markers stand out of the contact shape, so they would enter other structures."
              + " A vertex's offset is in its element's frame.",
          "xyz".charAt(a));
    }
  }

  /** The fluid is made so dense that the structure has about a thousandth of its layer's mass. */
  @Test
  public void staysBoundedWhenLight() {
    StructureSampler sampler = sampler();
    double speed = Math.max(sampler.extent, sampler.initialPose().topSpeed());
    Flow flow = heavyStream(sampler, speed);
    double step = 0.1 * flow.domain().axis(0).spacing() / speed;
    Scenario scenario = new Scenario().flow(flow).timeStep(step).structure("specimen", plugin());
    try (Simulation simulation = Simulation.start(scenario, 1)) {
      while (simulation.steps() < 20) {
        simulation.step();
        for (var point : simulation.structure("specimen").surface().points()) {
          require(
              point.velocity().norm() < 10 * speed,
              "In a dense stream of %.3g m/s, the structure reached %.3g m/s by step %d. The"
                  + " coupling adds no energy, so look for a force of the wrong sign.",
              speed,
              point.velocity().norm(),
              simulation.steps());
        }
      }
    }
  }

  private Flow heavyStream(StructureSampler sampler, double speed) {
    double side = 2 * sampler.extent;
    Axis[] axes = new Axis[3];
    Arrays.setAll(axes, a -> Axis.of(side, CELLS).from(sampler.centre.get(a) - side / 2));
    Domain domain =
        dimensions() == 2
            ? Domain.planar(axes[0], axes[1], 1)
            : Domain.of(axes[0], axes[1], axes[2]);
    double[] v = sampler.randomVelocities(new Random(0));
    double mass =
        sampler.twiceKineticEnergy(sampler.structure.initialPositions(), v)
            / Math.pow(sampler.extent / 2, 2);
    double cell = side / CELLS;
    double layer =
        sampler.structure.elements().stream()
            .flatMap(element -> element.markers().stream())
            .mapToDouble(marker -> (marker.area() + marker.length() * cell) * cell)
            .sum();
    require(layer > 0, "The markers have no area or length, so the fluid cannot feel them.");
    Formula along = (x, y, z, t, s) -> speed * (0.6 + 0.3 * Math.sin(2 * Math.PI * y / side));
    Formula across = (x, y, z, t, s) -> 0.4 * speed;
    Formula third = (x, y, z, t, s) -> 0.3 * speed * (dimensions() - 2);
    return Flow.of(domain, mass > 0 ? 1000 * mass / layer : 1, speed * side / 100)
        .withInitialVelocity(new VectorFormula(along, across, third));
  }

  private StructureSampler sampler() {
    return StructureSampler.of(plugin(), dimensions());
  }
}
