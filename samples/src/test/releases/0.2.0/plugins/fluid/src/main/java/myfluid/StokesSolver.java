package myfluid;

import java.util.Arrays;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.fluid.SubStep;

/** ∂u/∂t = −∇p + ν∇²u + g with ∇·u = 0, by implicit Euler steps and a pressure correction. */
final class StokesSolver implements FluidSolver {
  private final Flow flow;
  private final Field[] velocity;
  private final Field pressure;
  private final Field potential;
  private final PeriodicLaplacian laplacian;

  StokesSolver(Flow flow) {
    this.flow = flow;
    velocity = new Field[flow.domain().dimensions()];
    Arrays.setAll(velocity, axis -> new Field(flow.domain(), axis));
    pressure = new Field(flow.domain(), Field.CENTRED);
    potential = new Field(flow.domain(), Field.CENTRED);
    laplacian = new PeriodicLaplacian(flow.domain());
    for (Field u : velocity) {
      add(u, 1, flow.initialVelocity().get(u.faceAxis()), 0);
    }
    project();
  }

  /** (1 − dν∇²) ũ = u + d (g − ∇p), for a sub-step of length d. */
  @Override
  public void predict(SubStep subStep) {
    double d = subStep.length();
    for (Field u : velocity) {
      add(u, d, flow.acceleration().get(u.faceAxis()), subStep.end());
      subtractGradient(u, d, pressure);
      laplacian.solve(1, -d * flow.viscosity(), u);
    }
  }

  /** By now the coupler has added the structures' forcing to ũ. */
  @Override
  public void correct(SubStep subStep) {
    project();
    for (int at = 0; at < pressure.data().length; at++) {
      pressure.data()[at] += potential.data()[at] / subStep.length();
    }
  }

  @Override
  public Domain domain() {
    return flow.domain();
  }

  @Override
  public Field velocity(int axis) {
    return velocity[axis];
  }

  @Override
  public Field pressure() {
    return pressure;
  }

  /** Solves ∇²φ = ∇·u, and takes ∇φ from u. */
  private void project() {
    Arrays.fill(potential.data(), 0);
    for (Field u : velocity) {
      u.wrapHalos();
      addDifference(potential, 1, u, u.faceAxis(), 1);
    }
    laplacian.solve(0, 1, potential);
    for (Field u : velocity) {
      subtractGradient(u, 1, potential);
      u.wrapHalos();
    }
  }

  private static void subtractGradient(Field u, double factor, Field scalar) {
    addDifference(u, -factor, scalar, u.faceAxis(), 0);
  }

  /** Adds factor · ∂f/∂x along an axis, from the values of f at the offsets upper − 1 and upper. */
  private static void addDifference(Field sum, double factor, Field f, int axis, int upper) {
    double weight = factor / f.domain().axis(axis).spacing();
    int stride = f.stride(axis);
    sum.forEachCell((i, j, k) -> {
      int above = f.index(i, j, k) + upper * stride;
      sum.data()[sum.index(i, j, k)] += weight * (f.data()[above] - f.data()[above - stride]);
    });
  }

  private static void add(Field u, double factor, Formula formula, double t) {
    u.forEachCell((i, j, k) -> {
      Vec3 at = u.position(i, j, k);
      u.data()[u.index(i, j, k)] += factor * formula.at(at.x(), at.y(), at.z(), t, 0);
    });
  }
}
