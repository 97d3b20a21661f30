package org.monami.projection.internal;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.Workers;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FlowSummary;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.fluid.GridMotion;
import org.monami.api.fluid.ImplicitStep;
import org.monami.api.fluid.SubStep;
import org.monami.projection.internal.boundary.Boundaries;
import org.monami.projection.internal.boundary.OutflowLimiter;
import org.monami.projection.internal.boundary.PressureSides;
import org.monami.projection.internal.entry.Diffusion;
import org.monami.projection.internal.entry.Options;
import org.monami.projection.internal.grid.Layout;
import org.monami.projection.internal.grid.VolumeFormula;
import org.monami.projection.internal.momentum.Momentum;
import org.monami.projection.internal.momentum.Stage;
import org.monami.projection.internal.turbulence.EddyViscosity;

/** The three Runge-Kutta sub-steps of Tschisgale and Fröhlich (2020), each with a projection. */
final class ProjectionSolver implements FluidSolver {
  private static final int LAST = Stage.fractions().length - 1;

  /** The step limit of a subgrid model is rounded down to so many values in each doubling. */
  private static final int LIMITS_PER_OCTAVE = 8;

  private final Flow flow;
  private final Diffusion diffusion;
  private final Workers workers;
  private final Layout grid;
  private final Field pressure;
  private final Boundaries boundaries;
  private final Momentum momentum;
  private final ImplicitDiffusion implicitDiffusion;
  private final Projection projection;
  private final FlowDiagnostics diagnostics;
  private final BulkVelocity bulk;
  private final Optional<EddyViscosity> eddy;
  private final PressureSides pressureSides;
  private final OutflowLimiter outflowLimiter;

  /** Made when it is first needed, which in most runs is never. */
  private @Nullable OutflowProjection outflowProjection;

  private @Nullable ImplicitEuler implicitEuler;

  // Three sets of fields take turns as the velocity, the one before it, and the Runge-Kutta rate.
  private Field[] velocity;
  private Field[] previous;
  private Field[] rate;

  private Vec3 holdingAcceleration = Vec3.ZERO;

  // Taken between steps, so that asking for them needs no other rank.
  private FlowSummary summary;
  private double eddyDecay;

  /** A solver that holds the initial flow, made divergence-free. */
  ProjectionSolver(Flow flow, Options options, Workers workers) {
    this.flow = flow;
    this.workers = workers;
    diffusion = options.diffusion();
    grid = Layout.of(flow.domain());
    pressure = new Field(grid.domain(), Field.CENTRED);
    velocity = newVectorField();
    for (Field component : velocity) {
      Formula formula = flow.initialVelocity().get(component.faceAxis());
      VolumeFormula.fill(component, formula, "initial-velocity", grid, workers);
      if (options.noise() > 0) {
        Noise.add(component, options.noise(), options.seed());
      }
    }
    previous = newVectorField();
    rate = newVectorField();
    boundaries = new Boundaries(grid, velocity, pressure, flow.initialVelocity(), workers);
    eddy = options.turbulence().map(t -> new EddyViscosity(grid, flow.viscosity(), t, workers));
    momentum = new Momentum(flow, grid, velocity, eddyViscosity().orElse(null), workers);
    implicitDiffusion = new ImplicitDiffusion(grid, pressure, boundaries, workers);
    diagnostics = new FlowDiagnostics(grid, workers.count());
    bulk = new BulkVelocity(grid, options.bulkVelocity(), boundaries, workers.count());
    projection =
        new Projection(
            grid, Boundary.Pressure.class::isInstance, boundaries, diagnostics, bulk, workers);
    pressureSides = new PressureSides(flow, grid, boundaries, pressure);
    outflowLimiter = new OutflowLimiter(grid, boundaries, flow.acceleration(), pressure);
    projection.project(velocity, pressure, previous[0], 0, 0, true);
    updateEddyViscosity(true);
    summary = diagnostics.total();
  }

  @Override
  public Domain domain() {
    return grid.domain();
  }

  @Override
  public double[] subSteps() {
    return Stage.fractions();
  }

  @Override
  public void moveGrid(GridMotion motion) {
    grid.move(motion);
  }

  @Override
  public void predict(SubStep subStep) {
    boundaries.advance(velocity, subStep.end(), subStep.length());
    // The last ũ replaces the rate, which it has just read: that spares fetching a third set.
    Field[] next = subStep.index() == LAST ? rate : previous;
    Stage stage = Stage.of(subStep);
    momentum.predict(stage, isImplicit(subStep), velocity, pressure, rate, next);
    pressureSides.predict(subStep, stage.gamma(), stage.zeta(), velocity, pressure, next);
    outflowLimiter.beforeForcing(next);
    rate = subStep.index() == LAST ? previous : rate;
    previous = velocity;
    velocity = next;
  }

  @Override
  public void correct(SubStep subStep) {
    outflowLimiter.afterForcing(velocity);
    double halfViscosity = isImplicit(subStep) ? flow.viscosity() / 2 : 0;
    if (halfViscosity > 0) {
      implicitDiffusion.solve(previous, velocity, halfViscosity * subStep.length());
    }
    boolean last = subStep.index() == LAST;
    bulk.shape(halfViscosity * subStep.length());
    pressureSides.complete(previous, velocity, pressure, subStep.length(), -halfViscosity);
    projection.project(velocity, pressure, previous[0], 1 / subStep.length(), -halfViscosity, last);
    limitOutflows(subStep, last);
    holdingAcceleration = bulk.lastPush().times(1 / subStep.length());
    updateEddyViscosity(last);
    summary = last ? diagnostics.total() : summary;
  }

  @Override
  public ImplicitStep beginImplicitStep(SubStep step, Vec3 holding) {
    if (implicitEuler == null) {
      var operators =
          new ImplicitEuler.Operators(
              boundaries, momentum, implicitDiffusion, pressureSides, bulk, projection);
      implicitEuler = new ImplicitEuler(grid, flow.viscosity(), pressure, operators, workers);
    }
    ImplicitEuler solver = implicitEuler;
    solver.begin(step, holding, velocity, previous, rate);
    return new ImplicitStep() {
      @Override
      public Field source(int axis) {
        return rate[axis];
      }

      @Override
      public double improve() {
        return solver.improve();
      }

      @Override
      public void finish() {
        holdingAcceleration = solver.holding();
        updateEddyViscosity(true);
        summary = diagnostics.total();
      }
    };
  }

  @Override
  public Field velocity(int axis) {
    return velocity[axis];
  }

  @Override
  public Field pressure() {
    return pressure;
  }

  @Override
  public boolean holdsBulkVelocity() {
    return bulk.holds();
  }

  @Override
  public Vec3 holdingAcceleration() {
    return holdingAcceleration;
  }

  @Override
  public Optional<Field> eddyViscosity() {
    return eddy.map(EddyViscosity::field);
  }

  @Override
  public FlowSummary summary() {
    return summary;
  }

  @Override
  public double longestStep() {
    double molecular = diffusion == Diffusion.EXPLICIT ? Diffusion.fastestDecay(flow) : 0;
    double longest = Diffusion.STABLE_WITH_ADVECTION / (molecular + eddyDecay);
    if (!(eddyDecay > 0)) {
      return longest;
    }
    // A limit that moved in every step would cost the structures their factorisations.
    double rung = Math.scalb(1.0, Math.getExponent(longest)) / LIMITS_PER_OCTAVE;
    return Math.floor(longest / rung) * rung;
  }

  @Override
  public void restored() {
    state().values().forEach(field -> boundaries.of(field).exchange(field));
    boundaries.restore(velocity);
    for (int layer = 0; layer < grid.layers(); layer++) {
      diagnostics.measure(velocity, layer, 0);
    }
    updateEddyViscosity(true);
    summary = diagnostics.total();
  }

  private void limitOutflows(SubStep subStep, boolean last) {
    double middle = subStep.start() + subStep.length() / 2;
    if (outflowLimiter.limit(velocity, pressure, middle, subStep.length())) {
      if (outflowProjection == null) {
        outflowProjection = new OutflowProjection(grid, boundaries, diagnostics, workers);
      }
      outflowProjection.project(velocity, pressure, previous[0], subStep.length(), last);
    }
  }

  private void updateEddyViscosity(boolean betweenSteps) {
    if (eddy.isPresent()) {
      eddy.get().update(velocity);
      eddyDecay = betweenSteps ? eddy.get().fastestDecay() : eddyDecay;
    }
  }

  /** The same in all sub-steps of a step, since the rate that they hand on depends on it. */
  private boolean isImplicit(SubStep subStep) {
    return diffusion.implicit(subStep.step() * (Diffusion.fastestDecay(flow) + eddyDecay));
  }

  private Field[] newVectorField() {
    Field[] components = new Field[grid.dimensions()];
    Arrays.setAll(components, axis -> new Field(grid.domain(), axis));
    return components;
  }
}
