package org.monami.projection.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.monami.projection.internal.simd.Simd.START;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monami.api.VectorFormula;
import org.monami.api.Workers;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.projection.Flows;
import org.monami.projection.internal.boundary.Boundaries;
import org.monami.projection.internal.grid.Layout;
import org.monami.projection.internal.lines.LineSystem;
import org.monami.projection.internal.lines.ModeSolver;
import org.monami.projection.internal.lines.Tridiagonal;

/** Each phase against a plain statement of what it computes, on random numbers. */
class HotLoopsTest {
  private final Random random = new Random(7);

  private static Domain box(int dimensions) {
    Axis[] axes = {Axis.of(2, 11), Axis.of(3, 5), Axis.of(1, 4)};
    return Flows.domain(Arrays.copyOf(axes, dimensions));
  }

  private Field[] noise(Domain domain) {
    Field[] fields = new Field[domain.dimensions()];
    Arrays.setAll(fields, axis -> Flows.noise(domain, axis, random));
    return fields;
  }

  private static Field[] copy(Field[] fields) {
    Field[] copies = new Field[fields.length];
    for (int i = 0; i < fields.length; i++) {
      copies[i] = new Field(fields[i].domain(), fields[i].faceAxis());
      System.arraycopy(fields[i].data(), 0, copies[i].data(), 0, fields[i].data().length);
    }
    return copies;
  }

  private static double secondDifference(Field f, int at, int axis) {
    double[] u = f.data();
    double h = f.domain().axis(axis).spacing();
    return (u[at - f.stride(axis)] - 2 * u[at] + u[at + f.stride(axis)]) / (h * h);
  }

  /** Applying the three factors to the change gives ũ − u back. */
  @ParameterizedTest
  @CsvSource({"2", "3"})
  void implicitDiffusion(int dimensions) {
    Domain domain = box(dimensions);
    Layout grid = Layout.of(domain);
    Field[] old = noise(domain);
    Field[] preliminary = noise(domain);
    Field[] solved = copy(preliminary);
    Field p = new Field(domain, Field.CENTRED);
    var boundaries = new Boundaries(grid, old, p, VectorFormula.ZERO, Workers.SERIAL);
    new ImplicitDiffusion(grid, p, boundaries, Workers.SERIAL).solve(old, solved, 0.2);
    for (int c = 0; c < dimensions; c++) {
      double[] before = old[c].data();
      double[] after = solved[c].data();
      Field change = new Field(domain, c);
      Arrays.setAll(change.data(), at -> after[at] - before[at]);
      for (int a = 0; a < dimensions; a++) {
        int axis = a;
        change.wrapHalos();
        Field x = copy(new Field[] {change})[0];
        x.forEachCell((i, j, k) ->
            change.set(
                i, j, k, x.get(i, j, k) - 0.2 * secondDifference(x, x.index(i, j, k), axis)));
      }
      double[] expected = preliminary[c].data();
      p.forEachCell((i, j, k) -> {
        int at = p.index(i, j, k);
        assertThat(change.data()[at]).isCloseTo(expected[at] - before[at], within(1e-11));
      });
    }
  }

  /** With no weight on the divergence, the pressure is φ, and u has lost exactly its gradient. */
  @ParameterizedTest
  @CsvSource({"2", "3"})
  void projection(int dimensions) {
    Domain domain = box(dimensions);
    Layout grid = Layout.of(domain);
    Field[] before = noise(domain);
    Field[] u = copy(before);
    Field phi = new Field(domain, Field.CENTRED);
    Field laplacian = new Field(domain, Field.CENTRED);
    var boundaries = new Boundaries(grid, u, phi, VectorFormula.ZERO, Workers.SERIAL);
    var bulk = new BulkVelocity(grid, Optional.empty(), boundaries, 1);
    var projection =
        new Projection(
            grid, side -> false, boundaries, new FlowDiagnostics(grid, 1), bulk, Workers.SERIAL);
    Field spare = Flows.noise(domain, 0, random);
    projection.project(u, phi, spare, 1, 0, false);
    projection.project(copy(before), laplacian, spare, 0, 1, false);
    phi.forEachCell((i, j, k) -> {
      int at = phi.index(i, j, k);
      double sum = 0;
      for (int c = 0; c < dimensions; c++) {
        double slope = (phi.data()[at] - phi.data()[at - phi.stride(c)]) / grid.spacing(c);
        assertThat(u[c].data()[at]).isCloseTo(before[c].data()[at] - slope, within(1e-13));
        sum += secondDifference(phi, at, c);
      }
      assertThat(laplacian.data()[at]).isCloseTo(sum, within(1e-12));
    });
  }

  @ParameterizedTest
  @CsvSource({"1,true", "1,false", "2,true", "2,false", "3,true", "40,true", "40,false"})
  void modeSolver(int layers, boolean periodic) {
    Axis y = Axis.of(layers, layers);
    Domain domain =
        Flows.domain(Axis.of(1, 1), periodic ? y : y.between(Boundary.SLIP, Boundary.SLIP));
    int modes = 1040;
    double[] eigenvalues = random.doubles(modes, -8, -0.01).toArray();
    eigenvalues[0] = 0;
    double[] f = random.doubles(START + (layers + 1L) * modes).toArray();
    int first = START + modes;
    // The constant mode has a solution only if its right-hand side sums to zero.
    f[first] = 0;
    for (int k = 1; k < layers; k++) {
      f[first] -= f[first + k * modes];
    }
    double[] x = f.clone();
    new ModeSolver(Layout.of(domain), eigenvalues, side -> false, Workers.SERIAL).solve(x, first);
    double worst = 0;
    for (int k = 0; k < layers; k++) {
      int below = periodic ? Math.floorMod(k - 1, layers) : Math.max(k - 1, 0);
      int above = periodic ? (k + 1) % layers : Math.min(k + 1, layers - 1);
      for (int m = 0, at = first; m < modes; m++, at++) {
        double left = x[at + below * modes] + (eigenvalues[m] - 2) * x[at + k * modes];
        worst = Math.max(worst, Math.abs(left + x[at + above * modes] - f[at + k * modes]));
      }
    }
    assertThat(worst).isLessThan(1e-11);
  }

  @ParameterizedTest
  @CsvSource({"1,-1,1", "2,0,0", "9,-1,-1", "9,1,0"})
  void lineSystem(int n, double lower, double upper) {
    double[] f = random.doubles(8L * n).toArray();
    double[] x = f.clone();
    Axis axis = Axis.of(n, n).between(Boundary.SLIP, Boundary.SLIP);
    LineSystem system = new LineSystem(Tridiagonal.secondDerivative(axis, false, lower, upper));
    system.factor(1, -7);
    system.solve(x, 0, 8, 8);
    for (int at = 0; at < f.length; at++) {
      double below = at < 8 ? lower * x[at] : x[at - 8];
      double above = at + 8 >= f.length ? upper * x[at] : x[at + 8];
      assertThat(x[at] - 7 * (below - 2 * x[at] + above)).isCloseTo(f[at], within(1e-13));
    }
  }
}
