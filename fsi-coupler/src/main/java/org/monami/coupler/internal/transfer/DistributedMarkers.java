package org.monami.coupler.internal.transfer;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.monami.api.Vec3;
import org.monami.api.fluid.SubStep;
import org.monami.api.scheme.MarkerField;
import org.monami.api.scheme.MarkerPoint;
import org.monami.api.scheme.MarkerSet;

/** One set of all structures' markers. Each operation is a loop, then any sums over the ranks. */
final class DistributedMarkers implements MarkerSet {
  /** A field as it was at some moment. */
  private record Contents(DistributedField field, long version) {
    static Contents of(MarkerField field) {
      return new Contents(DistributedField.of(field), DistributedField.of(field).version);
    }
  }

  /** Its place in {@link MarkerCoupling#sets}. */
  final int number;

  private final DistributedBoundary boundary;
  private final NearbyStructures nearby;
  private boolean placed;

  // The reaction to a direct force follows from the layer's sums, if those are of the same
  // velocity. That saves a pass over the markers, and a message.
  private @Nullable Contents velocityInLayer;
  private @Nullable Contents forceFromLayer;

  DistributedMarkers(int number, DistributedBoundary boundary) {
    this.number = number;
    this.boundary = boundary;
    nearby = boundary.nearby;
  }

  @Override
  public void moveAhead(double share) {
    SubStep subStep = boundary.beforeStructures("moveAhead");
    if (placed || !(share >= 0 && share <= 1)) {
      throw new IllegalStateException(
          "moveAhead must be a set's first use in a sub-step, with a share from 0 to 1");
    }
    nearby.each(c -> c.moveAhead(number, subStep.start(), share * subStep.length()));
    placed = true;
  }

  @Override
  public void interpolate(MarkerField velocity) {
    placed().interpolateAsPlaced(DistributedField.of(velocity));
    boundary.valueCheck.fromFluid(DistributedField.of(velocity).number);
  }

  @Override
  public void removeNetFlux(MarkerField velocity) {
    int u = read(velocity);
    if (!boundary.anyEnclosesFluid) {
      return;
    }
    nearby.each(c ->
        c.fluxCorrections()
            .forEach(flux -> flux.measure(c.sets[number], boundary.velocitiesOf(c), c.field(u))));
    nearby.sum(
        (c, exchange) -> c.fluxCorrections().forEach(flux -> exchange.enter(c.group(), flux.sums)));
    boundary.unionFlux.join(nearby.list, number);
    nearby.each(c -> {
      // Fluid may pass through a surface that a side of the domain cuts open.
      if (boundary.unionFlux.isSealed(c, number)) {
        c.fluxCorrections().forEach(flux -> flux.remove(c.sets[number], c.field(u)));
      }
    });
    DistributedField.of(velocity).writtenOn(this);
  }

  @Override
  public void addSlip(MarkerField force, MarkerField velocity) {
    if (DistributedField.of(force).name == null) {
      throw new IllegalArgumentException("addSlip needs a carried force");
    }
    if (boundary.anySlips) {
      boundary.slipForce = DistributedField.of(force);
      placed().addSlipAsPlaced(DistributedField.of(force), DistributedField.of(velocity));
    }
  }

  @Override
  public void couple(MarkerField velocity) {
    boundary.beforeStructures("couple");

    sumLayers(boundary.valueCheck.fromScheme(read(velocity)));
    velocityInLayer = Contents.of(velocity);
    forceFromLayer = null;
    boundary.coupled = this;
  }

  @Override
  public void load(MarkerField force) {
    boundary.beforeStructures("load");
    int f = boundary.valueCheck.fromScheme(read(force));
    nearby.each(c -> c.sums[number].addOpposite(c.field(f), c.sums[number].load));
    boundary.loaded = this;
    boundary.wrenchesArePartial = true;
  }

  @Override
  public void directForce(MarkerField velocity, MarkerField force) {
    int u = read(velocity);
    int f = DistributedField.of(force).number;
    boolean summed = Contents.of(velocity).equals(velocityInLayer);
    double length = boundary.subStep().length();
    nearby.each(c -> {
      double[] v = boundary.velocitiesOf(c);
      c.sets[number].directForce(v, c.field(u), c.masses, length, c.field(f));
      if (summed) {
        c.sums[number].findDeficits(v);
      }
    });
    DistributedField.of(force).writtenOn(this);
    forceFromLayer = summed ? Contents.of(force) : null;
  }

  @Override
  public void spread(MarkerField force) {
    int f = boundary.valueCheck.fromScheme(read(force));
    double length = boundary.subStep().length();
    nearby.inSlabs(
        (c, slab) -> c.sets[number].spread(c.field(f), length, boundary::impulses, slab));
    if (boundary.surfaces.wanted) {
      nearby.each(c -> c.sets[number].addCounted(length, c.field(f), c.immersed.impulses));
    }
    if (Contents.of(force).equals(forceFromLayer)) {
      for (MarkerCoupling c : nearby.list) {
        if (c.structure.isOwned()) {
          c.structure.loads.add(c.sets[number].poses, -1, c.sums[number].deficits);
        }
      }
    } else {
      nearby.each(c -> c.sums[number].addOpposite(c.field(f), c.sums[number].reaction));
      boundary.wrenchesArePartial = true;
    }
  }

  @Override
  public void compute(MarkerField result, Function<MarkerPoint, Vec3> function) {
    placed();
    boundary.fields.stream().filter(field -> !field.isEmpty()).forEach(this::read);
    DistributedField target = DistributedField.of(result);
    nearby.each(c ->
        new MarkerCursor(c, c.sets[number], boundary.velocitiesOf(c))
            .compute(function, c.field(target.number)));
    target.writtenOn(this);
  }

  @Override
  public double dot(MarkerField a, MarkerField b) {
    int x = read(a);
    int y = read(b);
    nearby.each(c -> c.total[0] = c.sets[number].dot(c.field(x), c.field(y)));
    double sum = 0;
    for (MarkerCoupling c : nearby.list) {
      sum += c.total[0];
    }
    return boundary.ranks.sum(sum);
  }

  /** Places the markers where the structures are, unless this sub-step has placed them. */
  DistributedMarkers placed() {
    if (!placed) {
      double end = boundary.subStep().end();
      nearby.each(c -> c.sets[number].moveTo(end, c.structure.positions()));
      placed = true;
    }
    return this;
  }

  /** Interpolates to the markers where they were last put. */
  void interpolateAsPlaced(DistributedField velocity) {
    nearby.each(c -> c.sets[number].interpolate(boundary.fluid, c.field(velocity.number)));
    nearby.sum((c, exchange) -> c.sets[number].enter(exchange, c.field(velocity.number)));
    velocity.writtenOn(this);
  }

  /** The same for {@link #addSlip}. */
  void addSlipAsPlaced(DistributedField force, DistributedField velocity) {
    int f = force.readOn(this);
    int u = velocity.readOn(this);
    nearby.each(c -> c.addSlip(number, c.field(f), c.field(u)));
    velocity.writtenOn(this);
  }

  /** Sums the fluid over each element, with its velocities in the field of this number. */
  void sumLayers(int velocity) {
    nearby.each(c -> c.sums[number].sumLayer(c.field(velocity)));
    nearby.sum((c, exchange) -> {
      exchange.enter(c.group(), c.sums[number].layer.moments);
      exchange.enter(c.group(), c.sums[number].layer.momentum);
    });
  }

  void endSubStep() {
    placed = false;
  }

  private int read(MarkerField field) {
    return DistributedField.of(field).readOn(placed());
  }
}
