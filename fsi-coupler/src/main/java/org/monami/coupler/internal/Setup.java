package org.monami.coupler.internal;

import java.util.List;
import java.util.Optional;
import org.monami.api.Configured;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidPlugin;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.structure.StructurePlugin;
import org.monami.api.structure.Surroundings;
import org.monami.coupler.Scheme;
import org.monami.coupler.internal.contact.ContactLaw;

/** A complete scenario that no longer changes. The marker spacing is in cells. */
public record Setup(
    Optional<Fluid> fluid,
    Vec3 gravity,
    Stepping stepping,
    Scheme scheme,
    double markerSpacing,
    Optional<ContactLaw> contact,
    List<Part> parts) {

  public record Fluid(Flow flow, Configured<FluidPlugin> solver) {}

  /** One structure. In vacuum it has no kernel. */
  public record Part(
      String name,
      Configured<StructurePlugin> model,
      Optional<Configured<KernelPlugin>> kernel,
      Configured<IntegratorPlugin> integrator,
      Vec3 shift) {}

  public sealed interface Stepping {}

  public record FixedStep(double step) implements Stepping {}

  public record CourantStep(double number, double maxStep) implements Stepping {}

  public Optional<Flow> flow() {
    return fluid.map(Fluid::flow);
  }

  public Surroundings surroundings() {
    if (fluid.isEmpty()) {
      return Surroundings.vacuum(gravity);
    }
    Flow flow = fluid.get().flow();
    Domain domain = flow.domain();
    return new Surroundings(
        domain.dimensions(),
        domain.dimensions() == 2 ? domain.axis(2).length() : 1,
        gravity,
        flow.density(),
        markerSpacing * domain.axis(0).spacing(),
        edgeSpacing() * domain.axis(0).spacing());
  }

  /** The incremental scheme's sparse markers would otherwise blunt every corner by a cell. */
  private double edgeSpacing() {
    return scheme == Scheme.INCREMENTAL
        ? Math.min(markerSpacing, Scheme.DIRECT.markerSpacing())
        : markerSpacing;
  }
}
