package org.monami.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.monami.api.Plugin;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.api.Workers;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidPlugin;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.fluid.SubStep;
import org.monami.api.kernel.DeltaKernel;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.ode.Integrator;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.ode.OdeSystem;
import org.monami.api.ode.Stability;
import org.monami.api.parameter.Arguments;
import org.monami.api.scheme.Forcing;
import org.monami.api.scheme.ImmersedBoundary;
import org.monami.api.scheme.MarkerField;
import org.monami.api.scheme.MarkerSet;
import org.monami.api.scheme.SchemePlugin;
import org.monami.api.structure.ContactShape;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.api.structure.MassMatrix;
import org.monami.api.structure.Mesh;
import org.monami.api.structure.Placement;
import org.monami.api.structure.Structure;
import org.monami.api.structure.StructurePlugin;
import org.monami.api.structure.Surroundings;
import org.monami.numerics.RungeKuttaPlugin;
import org.monami.numerics.Tableau;

/** Plug-ins with the mistakes that authors make fail with messages that name the cure. */
class BrokenPluginsTest {
  @Test
  void truncatedGaussian() {
    assertThat(Contracts.failures(new Kernel(r -> Math.exp(-r * r / 2) / Math.sqrt(2 * Math.PI))))
        .hasEntrySatisfying("weightsSumToOne", says("create or lose force"))
        .hasEntrySatisfying("isContinuous", says("must reach zero at r = support / 2"))
        .hasEntrySatisfying("isListedAsAService", says("META-INF/services"))
        .doesNotContainKeys("doesNotAmplify", "describesItself");
  }

  @Test
  void midpointRuleThatClaimsTooMuch() {
    assertThat(Contracts.failures(new BoastfulMidpoint()))
        .hasEntrySatisfying(
            "convergesAtItsDeclaredOrder", says("says 3, but halving the step shows order 2.0"))
        .hasEntrySatisfying("dampsStiffModesIfLStable", says("Declare A_STABLE"))
        .doesNotContainKeys("isAsStableAsDeclared", "solvesANonlinearEquation");
  }

  @Test
  void eulerThatClaimsToBeImplicit() {
    assertThat(Contracts.failures(new CarelessEuler()))
        .hasEntrySatisfying("isAsStableAsDeclared", says("An explicit method is CONDITIONAL"))
        .hasEntrySatisfying("solvesANonlinearEquation", says("singular M"))
        .hasEntrySatisfying("givesUpOnAnEquationWithoutSolution", says("returned y = NaN"))
        .doesNotContainKey("convergesAtItsDeclaredOrder");
  }

  @Test
  void vaneThatTurnsTheWrongWay() {
    assertThat(Contracts.failures(new Vane(), Map.of(), 2))
        .hasEntrySatisfying("velocityMapMatchesThePoses", says("element 0"))
        .hasEntrySatisfying("contactShapeCoversTheMarkers", says("Along y the markers stand out"))
        .hasEntrySatisfying("massIsSymmetricAndNotNegative", says("both triangles"))
        .hasEntrySatisfying("forcesDependOnTheirArgumentsAlone", says("must be part of q"))
        .doesNotContainKey("kinematicsAreLinearInTheVelocities");
  }

  @Test
  void fluidThatDoesNothing() {
    assertThat(Contracts.failures(new Inert(), Map.of(), 2))
        .hasEntrySatisfying("endsEveryStepFreeOfDivergence", says("then project"))
        .hasEntrySatisfying("gainsTheMomentumOfAForce", says("flow.acceleration()"))
        .hasEntrySatisfying("balancesAGradientForceByPressure", says("whole pressure"))
        .doesNotContainKey("resumesFromItsState");
  }

  @Test
  void schemeThatForcesHarderThanItCouples() {
    assertThat(Contracts.failures(new Overforcing(1.5, 0)))
        .hasEntrySatisfying("keepsMomentum", says("couple and load"))
        .doesNotContainKeys("resumesFromItsCarriedFields", "reportsTheForceThatTheFluidGets");
  }

  @Test
  void schemeThatOvershoots() {
    assertThat(Contracts.failures(new Overforcing(5, 0))).containsKey("stopsTheFluidAtAWall");
  }

  @Test
  void schemeThatRemembersInAVariable() {
    assertThat(Contracts.failures(new Overforcing(1, 1e-3)))
        .hasEntrySatisfying("resumesFromItsCarriedFields", says("carriedField"))
        .doesNotContainKey("givesTheSameBitsOnAnyThreadCount");
  }

  /**
   * Scales the force, by a factor that grows in each sub-step, and does not tell the structures.
   */
  private record Overforcing(double factor, double growth) implements SchemePlugin, Broken {
    @Override
    public Forcing create(ImmersedBoundary boundary, Arguments arguments) {
      MarkerSet markers = boundary.markers();
      MarkerField field = boundary.newField();
      return new Forcing() {
        private int subSteps;

        @Override
        public void beforeStructures(SubStep subStep) {
          markers.interpolate(field);
          markers.couple(field);
        }

        @Override
        public void afterStructures(SubStep subStep) {
          markers.directForce(field, field);
          field.scale(factor + growth * subSteps++);
          markers.spread(field);
        }
      };
    }
  }

  private static Consumer<String> says(String lesson) {
    return message -> assertThat(message).contains(lesson);
  }

  private interface Broken extends Plugin {
    @Override
    default String name() {
      return "broken";
    }

    @Override
    default String description() {
      return "A plug-in with mistakes";
    }
  }

  private record Kernel(DoubleUnaryOperator profile) implements KernelPlugin, Broken {
    @Override
    public DeltaKernel create(Arguments arguments) {
      return new DeltaKernel(4, profile);
    }
  }

  private static final class BoastfulMidpoint implements RungeKuttaPlugin, Broken {
    @Override
    public Tableau tableau() {
      return Tableau.of(3, new double[][] {{0.5}}, new double[] {1});
    }

    @Override
    public Stability stability() {
      return Stability.L_STABLE;
    }
  }

  private static final class CarelessEuler implements IntegratorPlugin, Broken {
    @Override
    public int order() {
      return 1;
    }

    @Override
    public Stability stability() {
      return Stability.A_STABLE;
    }

    @Override
    public boolean takesMassMatrix() {
      return true;
    }

    @Override
    public Integrator create(OdeSystem system, Arguments arguments) {
      return (start, end, y) -> {
        double[] f = new double[y.length];
        system.rate(start, y, f);
        for (int i = 0; i < y.length; i++) {
          y[i] += (end - start) * f[i];
        }
      };
    }
  }

  /** Turns about z and slides along x. */
  private static final class Vane implements StructurePlugin, Structure, Broken {
    private int calls;

    @Override
    public Structure create(Arguments arguments, Surroundings surroundings) {
      return this;
    }

    @Override
    public double[] initialPositions() {
      return new double[2];
    }

    @Override
    public double[] initialVelocities() {
      return new double[2];
    }

    @Override
    public void mass(double[] q, MassMatrix matrix) {
      matrix.add(0, 0, 1);
      matrix.add(1, 1, 1);
      matrix.add(0, 1, 0.1);
    }

    @Override
    public void forces(double t, double[] q, double[] v, double[] force) {
      force[0] = 1.0 / ++calls;
    }

    @Override
    public List<Element> elements() {
      return List.of(
          Element.patch(List.of(Marker.onSurface(Vec3.ZERO, 1), Marker.onSurface(Vec3.Y, 1))));
    }

    @Override
    public void place(double t, double[] q, Placement placement) {
      placement.position(0, q[1], 0, 0);
      placement.translation(0, 1, Vec3.X);
      placement.orientation(0, Quaternion.about(Vec3.Z, q[0]));
      placement.rotation(0, 0, Vec3.Z.times(-1));
    }

    @Override
    public Optional<ContactShape> contactShape() {
      Mesh hinge = new Mesh(List.of(new Mesh.Vertex(0, Vec3.ZERO)), List.of(new int[] {0}));
      return Optional.of(new ContactShape(hinge, 0.1));
    }
  }

  private static final class Inert implements FluidPlugin, Broken {
    @Override
    public FluidSolver create(Flow flow, Arguments arguments, Workers workers) {
      Domain domain = flow.domain();
      return new Frozen(
          domain,
          List.of(new Field(domain, 0), new Field(domain, 1)),
          new Field(domain, Field.CENTRED));
    }
  }

  private record Frozen(Domain domain, List<Field> components, Field pressure)
      implements FluidSolver {
    @Override
    public void predict(SubStep subStep) {}

    @Override
    public void correct(SubStep subStep) {}

    @Override
    public Field velocity(int axis) {
      return components.get(axis);
    }
  }
}
