package org.monami.projection.internal.boundary;

import java.util.Arrays;
import org.monami.api.Workers;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.Flow;
import org.monami.projection.internal.grid.FormulaTable;
import org.monami.projection.internal.grid.Layout;

/**
 * The momentum of the faces on one side with p − ν ∂u_n/∂n = p_side. Their control volumes are half
 * a cell deep. A face changes as the next one inwards does, which brings it that face's friction
 * and forces, plus what differs between the two: advection, the pressure gradient and the normal
 * stress.
 */
final class PressureSide {
  final SideFaces faces;

  private final Layout grid;
  private final int axis;
  private final int sign;
  private final double density;
  private final double viscosity;
  private final FormulaTable given;
  private final Condition normal;
  private final Condition pressure;

  /** Whether no wall adjoins this side, so that the fluid beyond it is unbounded and uniform. */
  private final boolean openWater;

  /** The width of the second layer of cells from the side, in m. */
  private final double secondDepth;

  /** By face: the difference in advection, kept for the next Runge-Kutta stage. */
  private final double[] rate;

  /** By face: what it gains in this sub-step over the next face inwards, in m/s. */
  private final double[] excess;

  /** By face: the pressure over the density in this sub-step. */
  private final double[] sidePressure;

  /** By face: the outward velocity that the change in that pressure gives it. */
  private final double[] push;

  PressureSide(SideFaces faces, Boundaries boundaries, Flow flow) {
    this.faces = faces;
    density = flow.density();
    viscosity = flow.viscosity();
    openWater =
        Arrays.stream(faces.tangents)
            .mapToObj(flow.domain()::axis)
            .noneMatch(across ->
                across.lower() instanceof Boundary.Wall || across.upper() instanceof Boundary.Wall);
    DomainSide side = faces.side;
    grid = side.grid();
    axis = side.axis();
    sign = side.outward();
    given = side.sample(((Boundary.Pressure) side.boundary()).value(), Field.CENTRED);
    given.update(0, Workers.SERIAL);
    normal = boundaries.condition(axis, side.index());
    pressure = boundaries.condition(Field.CENTRED, side.index());
    secondDepth = side.secondCellSize();
    rate = new double[faces.count];
    excess = new double[faces.count];
    push = new double[faces.count];
    sidePressure = new double[faces.count];
  }

  /**
   * Takes the given pressure at time t, and lowers it where fluid enters: by a share of the kinetic
   * energy of the normal velocity or a share of the whole, whichever is more.
   */
  void setPressure(Field[] velocity, double t, double ofNormal, double ofWhole) {
    DomainSide side = faces.side;
    given.update(t, Workers.SERIAL);
    for (int f = 0; f < faces.count; f++) {
      int point = faces.slots[f] % side.points() * given.stride(side.along());
      int line = faces.slots[f] / side.points() * given.stride(side.across());
      sidePressure[f] = given.values()[point + line] / density;
      double out = faces.outflow(velocity, f);
      double passing = faces.passing(velocity, f);
      if (out < 0 && passing < 0) {
        sidePressure[f] -=
            Math.max(ofNormal * out * passing / 2, ofWhole * faces.energy(velocity, f));
      }
    }
  }

  /**
   * The explicit terms of a sub-step of length γΔt + ζΔt, with the pressure as it was. A side that
   * travels into open water meets fluid with the {@code mean} outward velocity of all that enters.
   * It would otherwise meet copies of the fluid inside, and a jet could grow ahead of a swimmer.
   */
  void predict(Field[] velocity, Field pressureField, double gamma, double zeta, double mean) {
    double advance = openWater ? Math.max(faces.side.speed(), 0) : 0;
    double[] u = velocity[axis].data();
    double[] p = pressureField.data();
    int out = faces.outwards;
    double length = gamma + zeta;
    double damping = damping(length);
    for (int f = 0; f < faces.count; f++) {
      int face = faces.face(f);
      double renewal = Math.clamp(-faces.passing(velocity, f), 0, advance) / faces.depth;
      double now =
          advectionOnSide(velocity, f)
              - advectionInside(velocity, f)
              - renewal * (u[face] - sign * mean);
      double change =
          gamma * now + (zeta == 0 ? 0 : zeta * rate[f]) - sign * length * excessGradient(p, f);
      // The normal stress is implicit, so that it is stable at any step.
      excess[f] = (change - damping * (u[face] - u[face - out])) / (1 + damping);
      rate[f] = now;
    }
  }

  /**
   * Adds to {@code next} what makes all entering fluid bring its {@code mean} velocity along
   * tangent t. The halo has no gradient, so it would otherwise bring copies of the eddies inside.
   */
  void dampInflow(Field[] velocity, Field[] next, int t, double mean, double length) {
    int tangent = faces.tangents[t];
    double[] u = velocity[axis].data();
    double[] v = velocity[tangent].data();
    int stride = velocity[axis].stride(tangent);
    for (int f = 0; f < faces.count; f++) {
      int i = faces.index(t, f);
      double share = grid.size(tangent, i) / (2 * grid.gap(tangent, i));
      double here = Math.max(-faces.passing(velocity, f), 0);
      double before = Math.max(faces.side.speed() - sign * u[faces.face(f) - stride], 0);
      double inflow = share * here + (1 - share) * before;
      int cell = faces.cells[f];
      next[tangent].data()[cell] -= length * inflow * (v[cell] - mean) / (2 * faces.depth);
    }
  }

  /** Sets the faces before the projection, once the cells inside have their u*. */
  void complete(Field[] old, Field[] velocity) {
    double[] before = old[axis].data();
    double[] after = velocity[axis].data();
    int out = faces.outwards;
    for (int f = 0; f < faces.count; f++) {
      int face = faces.face(f);
      double change = after[face - out] - before[face - out] + excess[f];
      normal.values()[faces.slots[f]] = before[face] + change;
    }
  }

  /** Adds the change in the side's pressure, as a push on the faces. */
  void push(Field pressureField, double length) {
    double[] p = pressureField.data();
    for (int f = 0; f < faces.count; f++) {
      int cell = faces.cells[f];
      push[f] = length * (p[cell] + p[cell + faces.outwards] - 2 * sidePressure[f]) / faces.depth;
      normal.values()[faces.slots[f]] += sign * push[f];
      pressure.values()[faces.slots[f]] = 2 * sidePressure[f];
    }
    pressure.fillMargins();
  }

  /** Makes {@link #rate} the explicit part of an implicit step, once it has been predicted. */
  void beginImplicit(Field[] velocity, double length) {
    double[] u = velocity[axis].data();
    for (int f = 0; f < faces.count; f++) {
      rate[f] = length * rate[f] + u[faces.face(f)] - u[faces.face(f) - faces.outwards];
    }
  }

  /** Makes {@link #excess} the whole difference from the next face at the end of such a step. */
  void findImplicitSlope(Field pressureField, double length) {
    for (int f = 0; f < faces.count; f++) {
      double change = rate[f] - sign * length * excessGradient(pressureField.data(), f);
      excess[f] = change / (1 + damping(length));
    }
  }

  /** Gives the faces that excess. */
  void follow(Field[] velocity) {
    double[] u = velocity[axis].data();
    for (int f = 0; f < faces.count; f++) {
      normal.values()[faces.slots[f]] = u[faces.face(f) - faces.outwards] + excess[f];
    }
  }

  /** The weight of the normal stress in a time of this length. */
  private double damping(double length) {
    return 2 * viscosity * length / (faces.depth * faces.depth);
  }

  /** The outward pressure gradient on face f, less that on the next face inwards. */
  private double excessGradient(double[] p, int f) {
    int cell = faces.cells[f];
    int out = faces.outwards;
    double onSide = (p[cell + out] - p[cell]) / faces.depth;
    return onSide - 2 * (p[cell] - p[cell - out]) / (faces.depth + secondDepth);
  }

  /**
   * The projection will add {@code ofDivergence · ∇·u*} to the pressure. The push is no part of u*,
   * so this takes its divergence out again.
   */
  void discountPush(Field pressureField, double ofDivergence) {
    for (int f = 0; f < faces.count; f++) {
      pressureField.data()[faces.cells[f]] -= ofDivergence * push[f] / faces.depth;
    }
  }

  /** −∇·(u u_n) on the half cell behind face f. */
  private double advectionOnSide(Field[] velocity, int f) {
    double[] u = velocity[axis].data();
    int face = faces.face(f);
    double centre = (u[face] + u[face - faces.outwards]) / 2;
    double across = sign * (normalFlux(centre) - normalFlux(u[face])) / (faces.depth / 2);
    return across + advectionAlong(velocity, f, face, 1);
  }

  /** −∇·(u u_n) on the control volume of the next face inwards, as the predictor has it. */
  private double advectionInside(Field[] velocity, int f) {
    double[] u = velocity[axis].data();
    int face = faces.face(f) - faces.outwards;
    double outer = (u[face] + u[face + faces.outwards]) / 2;
    double inner = (u[face] + u[face - faces.outwards]) / 2;
    double depth = (faces.depth + secondDepth) / 2;
    double across = sign * (normalFlux(inner) - normalFlux(outer)) / depth;
    return across + advectionAlong(velocity, f, face, faces.depth / (2 * depth));
  }

  private double normalFlux(double u) {
    return (u - grid.velocity(axis)) * u;
  }

  /** The part along the side, for a volume with this share in the first layer of cells. */
  private double advectionAlong(Field[] velocity, int f, int face, double share) {
    double[] u = velocity[axis].data();
    int first = faces.cells[f];
    int second = first - faces.outwards;
    double sum = 0;
    for (int t = 0; t < faces.tangents.length; t++) {
      int tangent = faces.tangents[t];
      double[] v = velocity[tangent].data();
      int s = velocity[axis].stride(tangent);
      double in = share * v[first] + (1 - share) * v[second] - grid.velocity(tangent);
      double out = share * v[first + s] + (1 - share) * v[second + s] - grid.velocity(tangent);
      double net = in * (u[face - s] + u[face]) - out * (u[face] + u[face + s]);
      sum += net / (2 * grid.size(tangent, faces.index(t, f)));
    }
    return sum;
  }
}
