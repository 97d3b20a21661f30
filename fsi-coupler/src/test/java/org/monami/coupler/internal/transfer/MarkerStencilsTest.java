package org.monami.coupler.internal.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.monami.api.Configured;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.kernel.DeltaKernel;
import org.monami.api.kernel.KernelPlugin;
import org.monami.coupler.Plugins;
import org.monami.coupler.internal.parallel.ThreadSlab;
import org.monami.numerics.internal.ThreadRanks;

class MarkerStencilsTest {
  private static final List<KernelPlugin> KERNELS = Plugins.discover().all(KernelPlugin.class);
  private static final double H = 0.25;
  private static final Axis OPEN = Axis.of(11 * H, 11).from(-1);
  private static final Axis WALLED = Axis.of(10 * H, 10).between(Boundary.NO_SLIP, Boundary.SLIP);
  private static final List<Domain> DOMAINS =
      List.of(
          Domain.of(OPEN, WALLED, OPEN),
          Domain.of(WALLED, OPEN, WALLED),
          Domain.of(Axis.of(2 * H, 2), WALLED, Axis.of(H, 1)),
          Domain.planar(OPEN, WALLED, 1),
          Domain.planar(WALLED, OPEN, 1));

  @Provide
  Arbitrary<KernelPlugin> kernels() {
    return Arbitraries.of(KERNELS);
  }

  @Provide
  Arbitrary<Domain> domains() {
    return Arbitraries.of(DOMAINS);
  }

  @Property(seed = "1")
  void spreadingIsTheAdjointOfInterpolation(
      @ForAll("kernels") KernelPlugin kernel, @ForAll("domains") Domain domain, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Field velocity = new Field(domain, random.nextInt(-1, domain.dimensions()));
    Arrays.setAll(velocity.data(), i -> random.nextDouble());
    MarkerStencils stencils = marker(kernel, velocity, anywhere(domain, random));
    Field force = spread(stencils, velocity);
    double power = 0;
    for (int i = 0; i < force.data().length; i++) {
      power += force.data()[i] * velocity.data()[i];
    }
    assertThat(power).isCloseTo(interpolate(stencils, velocity), within(1e-14));
  }

  @Property(seed = "2")
  void spreadingKeepsForceAndMoment(
      @ForAll("kernels") KernelPlugin kernel,
      @ForAll @IntRange(max = 2) int faces,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Field layout = new Field(Domain.of(OPEN, OPEN, OPEN), faces);
    Vec3 point =
        new Vec3(random.nextDouble(0, 0.7), random.nextDouble(0, 0.7), random.nextDouble(0, 0.7));
    Field force = spread(marker(kernel, layout, point), layout);
    double[] moment = new double[3];
    force.forEachCell((i, j, k) ->
        force.position(i, j, k).minus(point).times(force.get(i, j, k)).addTo(moment, 0));
    assertThat(Arrays.stream(force.data()).sum()).isCloseTo(1, within(1e-13));
    // Three kernels lack the first moment.
    double allowed =
        switch (kernel.name()) {
          case "cosine4", "wendland" -> 0.04 * H;
          case "bspline1" -> H * Math.sqrt(0.75);
          default -> 1e-13;
        };
    assertThat(Vec3.read(moment, 0).norm()).isLessThan(allowed);
  }

  @Property(seed = "3")
  void slabsShareAStencilBitForBit(
      @ForAll("kernels") KernelPlugin kernel,
      @ForAll("domains") Domain domain,
      @ForAll @IntRange(min = 2, max = 7) int parts,
      @ForAll long seed) {
    Field shared = new Field(domain, domain.dimensions() - 1);
    MarkerStencils stencils = marker(kernel, shared, anywhere(domain, new SplittableRandom(seed)));
    for (int part = 0; part < parts; part++) {
      stencils.spread(1, new double[] {1}, 1, 0, shared, ThreadSlab.part(domain, part, parts));
    }
    assertThat(shared.data()).isEqualTo(spread(stencils, shared).data());
  }

  @Property(seed = "4")
  void interpolationIsTheKernelsSum(@ForAll("kernels") KernelPlugin plugin, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Field field = new Field(Domain.of(OPEN, OPEN, OPEN), random.nextInt(3));
    Arrays.setAll(field.data(), i -> random.nextDouble());
    Vec3 point = anywhere(field.domain(), random);
    DeltaKernel kernel = kernel(plugin);
    Assume.that(kernel.weighting().isEmpty() && !plugin.name().equals("bspline1"));
    double[] sum = {0};
    field.forEachCell((i, j, k) -> {
      double weight = 1;
      for (int axis = 0; axis < 3; axis++) {
        double distance = field.position(i, j, k).minus(point).get(axis);
        double r = Math.IEEEremainder(distance, OPEN.length()) / H;
        weight *= axis == field.faceAxis() ? kernel.phiAlong(r) : kernel.phi(r);
      }
      sum[0] += weight * field.get(i, j, k);
    });
    assertThat(interpolate(marker(plugin, field, point), field)).isCloseTo(sum[0], within(2e-6));
  }

  /** At the edges of slabs, the ranks' parts of a stencil make up the whole, once. */
  @Property(seed = "5")
  void ranksShareAStencil(
      @ForAll("kernels") KernelPlugin kernel,
      @ForAll("domains") Domain domain,
      @ForAll @IntRange(min = 2, max = 10) int wanted,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int faces =
        random.nextInt(
            new KernelTable(kernel(kernel), 1).isProduct() ? -1 : 0, domain.dimensions());
    Vec3 anywhere = anywhere(domain, random);
    // Every other marker lies on a multiple of half a cell, so on or beside an edge.
    Vec3 point = random.nextBoolean() ? anywhere : halfCells(anywhere);
    Field layout = new Field(domain, faces);
    Field whole = spread(marker(kernel, layout, point), layout);
    int ranks = Math.min(wanted, domain.axis(domain.layerAxis()).cells());
    List<Double> sums =
        ThreadRanks.run(
            ranks,
            communicator -> {
              Field slab = new Field(domain.sharedAmong(communicator), faces);
              MarkerStencils stencils = marker(kernel, slab, point);
              Field part = spread(stencils, slab);
              part.forEachCell((i, j, k) -> {
                assertThat(part.get(i, j, k)).isEqualTo(whole.get(i, j, k));
              });
              Arrays.fill(slab.data(), 1);
              return interpolate(stencils, slab);
            });
    assertThat(sums.stream().mapToDouble(sum -> sum).sum()).isCloseTo(1, within(1e-13));
  }

  /** At walls, symmetry planes, periodic sides and on stretched cells alike. */
  @Property(seed = "6")
  void weightsForEachMarkerAreServedAsATableIs(
      @ForAll("domains") Domain domain, @ForAll boolean mirrored, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    // The table holds a kernel of straight pieces exactly.
    DeltaKernel product = new DeltaKernel(4, r -> (2 - r) / 4);
    Field layout = new Field(domain, random.nextInt(domain.dimensions()));
    Vec3 point = anywhere(domain, random);
    List<double[]> forces = new ArrayList<>();
    for (DeltaKernel kernel : List.of(product, product.reweighted(_ -> {}))) {
      MarkerStencils stencils = new MarkerStencils(new KernelTable(kernel, 1), layout, 1);
      for (int side = 0; side < 6 && mirrored; side++) {
        if (!domain.axis(side / 2).periodic()) {
          stencils.mirrorAt(side);
        }
      }
      stencils.place(0, point, Vec3::y);
      forces.add(spread(stencils, layout).data());
    }
    assertThat(forces.getLast()).containsExactly(forces.getFirst(), within(1e-13));
  }

  /** A stream function at the cells' corners gives a velocity without divergence on the grid. */
  @Property(seed = "7", tries = 20)
  void compositeSplinesInterpolateWithoutDivergence(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Domain domain = Domain.planar(OPEN, OPEN, 1);
    double[] psi = random.doubles(11 * 11).toArray();
    Field u = new Field(domain, 0);
    Field v = new Field(domain, 1);
    u.forEachCell((i, j, k) -> {
      u.set(i, j, k, psi[i + 11 * ((j + 1) % 11)] - psi[i + 11 * j]);
      v.set(i, j, k, psi[i + 11 * j] - psi[(i + 1) % 11 + 11 * j]);
    });
    Vec3 point = anywhere(domain, random);
    ToDoubleFunction<String> divergence =
        name -> {
          KernelPlugin kernel = Plugins.discover().find(KernelPlugin.class, name);
          double sum = 0;
          for (Field field : List.of(u, v)) {
            Vec3 step = Vec3.unit(field.faceAxis()).times(H / 1024);
            sum += interpolate(marker(kernel, field, point.plus(step)), field);
            sum -= interpolate(marker(kernel, field, point.minus(step)), field);
          }
          return Math.abs(sum * 512);
        };
    assertThat(divergence.applyAsDouble("composite-bspline"))
        .isLessThan(1e-5)
        .isLessThan(divergence.applyAsDouble("bspline4") / 50);
  }

  private static Vec3 halfCells(Vec3 point) {
    Vec3 halves = point.times(2 / H);
    return new Vec3(Math.rint(halves.x()), Math.rint(halves.y()), Math.rint(halves.z()))
        .times(H / 2);
  }

  @Example
  void atAWallAllTheWeightStaysOnPointsInside() {
    for (KernelPlugin kernel : KERNELS) {
      for (double cells : new double[] {0, 0.5, 1.5, 8.5, 9.5, 10}) {
        for (int faces = 0; faces < 3; faces++) {
          Field layout = new Field(DOMAINS.getFirst(), faces);
          Field force = spread(marker(kernel, layout, new Vec3(0.1, cells * H, 0.2)), layout);
          double[] inside = {0};
          force.forEachCell(
              (i, j, k) -> inside[0] += j == 0 && force.faceAxis() == 1 ? 0 : force.get(i, j, k));
          assertThat(inside[0]).as("%s at %s", kernel.name(), cells).isCloseTo(1, within(1e-13));
          assertThat(Arrays.stream(force.data()).sum()).isCloseTo(1, within(1e-13));
        }
      }
    }
  }

  private static Vec3 anywhere(Domain domain, SplittableRandom random) {
    double[] point = new double[3];
    for (int a = 0; a < domain.dimensions(); a++) {
      Axis axis = domain.axis(a);
      double fraction = axis.periodic() ? random.nextDouble(-2, 3) : random.nextDouble();
      point[a] = axis.origin() + fraction * axis.length();
    }
    return Vec3.read(point, 0);
  }

  private static DeltaKernel kernel(KernelPlugin plugin) {
    return plugin.create(Configured.of(plugin).arguments());
  }

  private static MarkerStencils marker(KernelPlugin plugin, Field layout, Vec3 point) {
    MarkerStencils stencils = new MarkerStencils(new KernelTable(kernel(plugin), 1), layout, 1);
    stencils.place(0, point, Vec3::y);
    return stencils;
  }

  private static Field spread(MarkerStencils stencils, Field like) {
    Field force = new Field(like.domain(), like.faceAxis());
    stencils.spread(1, new double[] {1}, 1, 0, force, ThreadSlab.part(like.domain(), 0, 1));
    return force;
  }

  private static double interpolate(MarkerStencils stencils, Field field) {
    double[] value = new double[1];
    stencils.interpolate(field, value, 1, 0);
    return value[0];
  }
}
