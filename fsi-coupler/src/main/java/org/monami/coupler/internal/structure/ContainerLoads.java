package org.monami.coupler.internal.structure;

import java.util.Arrays;
import java.util.List;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.api.structure.Solid;

/**
 * Makes a container's reported load that of the fluid inside it. Its markers also feel the
 * fictitious fluid outside. If that may move, the load follows from the momentum P inside instead:
 *
 * <pre>F = −dP/dt + ρ V a − Σ (the loads on the markers of the structures inside)</pre>
 *
 * That balance lacks the forces of the domain's sides, so it is not used if they cut the container.
 */
public final class ContainerLoads {
  private final List<SimulatedStructure> all;
  private final List<SimulatedStructure> containers;
  private final boolean flowIsDriven;
  private final Domain domain;

  /** {@code flowIsDriven} says whether an acceleration acts on the fluid. */
  public ContainerLoads(List<SimulatedStructure> all, Domain domain, boolean flowIsDriven) {
    this.all = all;
    this.domain = domain;
    this.flowIsDriven = flowIsDriven;
    containers = all.stream().filter(structure -> structure.model.isContainer()).toList();
  }

  /** On every rank, once it has the loads of a step. */
  public void apply() {
    if (!containers.isEmpty()) {
      List<double[]> loads = containers.stream().map(this::load).toList();
      for (int n = 0; n < loads.size(); n++) {
        System.arraycopy(loads.get(n), 0, containers.get(n).loads.mean, 0, 6);
        containers.get(n).quantities.replaceFluidLoad(loads.get(n));
      }
    }
  }

  private double[] load(SimulatedStructure container) {
    double[] load = new double[6];
    if (!(flowIsDriven || container.poses().driven()) || !container.model.cut().sides().isEmpty()) {
      addMarkerLoad(1, container, Vec3.ZERO, load);
      return load;
    }
    Arrays.setAll(load, i -> -container.loads.ofVolume[i]);
    Solid inside = container.model.structure().elements().getFirst().solid().orElseThrow();
    ElementPoses own = container.poses();
    for (SimulatedStructure other : all) {
      Vec3 first = other.poses().origin(0);
      Vec3 middle = other.poses().origin(other.poses().elements() / 2);
      Vec3 offset = nearestImage(middle.minus(own.origin(0)));
      Vec3 local = own.turn(0).conjugate().rotate(offset);
      if (inside.signedDistance(local.x(), local.y(), local.z()) < 0
          && !(other.model.isContainer() && other.model.radii()[0] >= container.model.radii()[0])) {
        addMarkerLoad(-1, other, offset.plus(first.minus(middle)), load);
      }
    }
    return load;
  }

  /**
   * The structure's first element lies at {@code lever} from the point that the moment is about.
   */
  private static void addMarkerLoad(
      double factor, SimulatedStructure structure, Vec3 lever, double[] load) {
    LoadMeter meter = structure.loads;
    Vec3 force = meter.force().minus(Vec3.read(meter.ofVolume, 0));
    Vec3 moment = meter.moment(Vec3.ZERO).minus(Vec3.read(meter.ofVolume, 3));
    force.times(factor).addTo(load, 0);
    moment.plus(lever.cross(force)).times(factor).addTo(load, 3);
  }

  private Vec3 nearestImage(Vec3 offset) {
    double[] nearest = new double[3];
    Arrays.setAll(
        nearest,
        a ->
            domain.axis(a).periodic()
                ? Math.IEEEremainder(offset.get(a), domain.axis(a).length())
                : offset.get(a));
    return Vec3.read(nearest, 0);
  }
}
