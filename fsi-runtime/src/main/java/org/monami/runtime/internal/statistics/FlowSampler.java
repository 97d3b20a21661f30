package org.monami.runtime.internal.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidSolver;
import org.monami.coupler.Simulation;
import org.monami.coupler.StructureState;
import org.monami.runtime.internal.output.RunContext;

/** Takes a {@link FlowSample} between steps. All ranks do so together, and all get the whole. */
final class FlowSampler {
  private final Simulation simulation;
  private final Flow flow;
  private final Domain domain;
  private final int normal;
  private final List<PlaneMeans> planes;
  private final List<StructureState> canopy;
  private final ArrayAllReduce overRanks;

  FlowSampler(RunContext run, int normal) {
    this.simulation = run.simulation();
    this.flow = run.spec().flow().orElseThrow();
    this.domain = flow.domain();
    this.normal = normal;
    overRanks = new ArrayAllReduce(domain.ranks(), new FlowSample(domain, normal).values.length);
    planes =
        IntStream.range(0, domain.dimensions())
            .mapToObj(axis -> new PlaneMeans(domain, flow.viscosity(), axis))
            .toList();
    canopy =
        run.spec().structures().stream()
            .filter(member -> member.array().isPresent())
            .flatMap(member -> member.among(simulation.structures()).stream())
            .toList();
  }

  /** Overwrites the sample. */
  void take(FlowSample sample) {
    Arrays.fill(sample.values, 0);
    FluidSolver fluid = simulation.fluid().orElseThrow();
    PlaneMeans profile = planes.get(normal);
    simulation
        .workers()
        .split(
            profile.to() - profile.from(),
            (_, from, to) -> {
              for (int plane = profile.from() + from; plane < profile.from() + to; plane++) {
                profile.measure(fluid, plane, sample.values, sample.plane(plane));
              }
            });
    for (int axis = 0; axis < domain.dimensions(); axis++) {
      Axis line = domain.axis(axis);
      sample.add(sample.wallShear(), shearForce(fluid, axis, line.lower(), 0));
      sample.add(sample.wallShear(), shearForce(fluid, axis, line.upper(), line.cells()).times(-1));
    }
    sample.add(sample.acceleration(), meanAcceleration(fluid.pressure()));
    overRanks.apply(sample.values);
    for (StructureState structure : simulation.structures()) {
      if (!structure.retired()) {
        structure.loads().forEach(load -> addDrag(load, sample));
      }
    }
    sample.values[sample.height()] = canopyHeight();
  }

  /** In m above the lower boundary; NaN with no array. */
  double canopyHeight() {
    return canopy.stream()
            .mapToDouble(blade -> blade.motion().position().get(normal))
            .average()
            .orElse(Double.NaN)
        - domain.axis(normal).origin();
  }

  /** This rank's share of the force of the fluid above a plane on a wall there, in N. */
  private Vec3 shearForce(FluidSolver fluid, int axis, Boundary side, int plane) {
    PlaneMeans parallel = planes.get(axis);
    if (!(side instanceof Boundary.Wall) || plane < parallel.from() || plane >= parallel.to()) {
      return Vec3.ZERO;
    }
    double[] means = new double[PlaneMeans.SIZE];
    parallel.measure(fluid, plane, means, 0);
    Vec3 stress = Vec3.ZERO;
    for (int tangent : new int[] {(axis + 1) % 3, (axis + 2) % 3}) {
      double viscous = means[PlaneMeans.slot(PlaneMeans.VISCOUS, axis, tangent)];
      double subgrid = means[PlaneMeans.slot(PlaneMeans.SUBGRID, axis, tangent)];
      stress = stress.plus(Vec3.unit(tangent).times(viscous + subgrid));
    }
    return stress.times(TimeAverages.mass(flow) / domain.axis(axis).length());
  }

  /** This rank's share of it. The formula is evaluated only along the axes that it varies on. */
  private Vec3 meanAcceleration(Field layout) {
    List<double[]> weights = IntStream.range(0, 3).mapToObj(this::quadrature).toList();
    Vec3 mean = Vec3.ZERO;
    for (int k = 0; k < weights.get(2).length; k++) {
      for (int j = 0; j < weights.get(1).length; j++) {
        for (int i = 0; i < weights.get(0).length; i++) {
          Vec3 point =
              layout
                  .position(i, j + domain.from(1), k + domain.from(2))
                  .plus(simulation.gridOffset());
          double weight = weights.get(0)[i] * weights.get(1)[j] * weights.get(2)[k];
          mean = mean.plus(flow.acceleration().at(point, simulation.time()).times(weight));
        }
      }
    }
    return mean;
  }

  private double[] quadrature(int index) {
    Axis axis = domain.axis(index);
    DoubleStream shares =
        IntStream.range(domain.from(index), domain.to(index))
            .mapToDouble(i -> axis.width(i) / axis.length());
    return flow.acceleration().usesAny("xyz".substring(index, index + 1))
        ? shares.toArray()
        : new double[] {shares.sum()};
  }

  /** Spreads an element's force evenly over its markers' extent, and half a cell beyond. */
  private void addDrag(StructureState.ElementLoad load, FlowSample sample) {
    Axis axis = domain.axis(normal);
    double low = load.low().get(normal) - axis.spacing() / 2;
    double high = load.high().get(normal) + axis.spacing() / 2;
    if (axis.periodic()) {
      double first = Math.floor((low - axis.origin()) / axis.length());
      for (int turn = 0; axis.origin() + (first + turn) * axis.length() < high; turn++) {
        double shift = (first + turn) * axis.length();
        spread(load.force(), low - shift, high - shift, sample);
      }
    } else {
      spread(
          load.force(),
          Math.max(low, axis.origin()),
          Math.min(high, axis.origin() + axis.length()),
          sample);
    }
  }

  private void spread(Vec3 force, double low, double high, FlowSample sample) {
    Axis axis = domain.axis(normal);
    for (int layer = axis.cellAt(low); layer <= axis.cellAt(high); layer++) {
      double overlap = Math.min(high, axis.face(layer + 1)) - Math.max(low, axis.face(layer));
      if (overlap > 0) {
        sample.add(sample.drag(layer), force.times(overlap / (high - low)));
      }
    }
  }
}
