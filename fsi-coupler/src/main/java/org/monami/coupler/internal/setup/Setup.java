package org.monami.coupler.internal.setup;

import java.util.List;
import java.util.Optional;
import org.monami.api.Configured;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidPlugin;
import org.monami.api.fluid.SolverEstimates;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.scheme.LayerInertia;
import org.monami.api.scheme.SchemePlugin;
import org.monami.api.structure.StructurePlugin;
import org.monami.api.structure.Surroundings;
import org.monami.coupler.internal.contact.ContactLaw;
import org.monami.coupler.internal.joint.JointDefinition;
import org.monami.coupler.internal.step.Stepping;
import org.monami.coupler.internal.structure.EquationForm;
import org.monami.coupler.internal.transfer.Following;

/** A complete scenario that no longer changes. */
public record Setup(
    Optional<Fluid> fluid,
    Vec3 gravity,
    Stepping stepping,
    Optional<ContactLaw> contact,
    List<Entry> structures,
    List<JointDefinition> joints) {

  /** The flow, and how structures are coupled to it. The marker spacing is in cells. */
  public record Fluid(
      Flow flow,
      Configured<FluidPlugin> solver,
      Configured<SchemePlugin> scheme,
      double markerSpacing,
      Optional<EquationForm> form,
      boolean surfaceLoads,
      Optional<Following> following) {
    SolverEstimates solverEstimates() {
      return solver.plugin().estimates(flow, solver.arguments());
    }
  }

  /** One structure. In vacuum it has no kernel. */
  public record Entry(
      String name,
      Configured<StructurePlugin> model,
      Optional<Configured<KernelPlugin>> kernel,
      Configured<IntegratorPlugin> integrator,
      Vec3 shift) {}

  Optional<Flow> flow() {
    return fluid.map(Fluid::flow);
  }

  Optional<Domain> domain() {
    return flow().map(Flow::domain);
  }

  Optional<Following> following() {
    return fluid.flatMap(Fluid::following);
  }

  LayerInertia layerInertia() {
    return fluid.map(present -> present.scheme().plugin().layerInertia()).orElse(LayerInertia.NONE);
  }

  EquationForm.Request formRequest() {
    return new EquationForm.Request(layerInertia(), fluid.flatMap(Fluid::form));
  }

  /**
   * The fluid's density if thin elements are to feel the flow's pressure gradient, or else zero.
   */
  double displacedDensity() {
    boolean felt = layerInertia() != LayerInertia.NONE && surroundings().sharp();
    return felt ? flow().orElseThrow().density() : 0;
  }

  Surroundings surroundings() {
    if (fluid.isEmpty()) {
      return Surroundings.vacuum(gravity);
    }
    Flow flow = fluid.get().flow();
    Domain domain = flow.domain();
    double spacing = fluid.get().markerSpacing();
    double cell = domain.axis(0).spacing();
    SchemePlugin scheme = fluid.get().scheme().plugin();
    return new Surroundings(
        domain.dimensions(),
        domain.dimensions() == 2 ? domain.axis(2).length() : 1,
        gravity,
        flow.density(),
        spacing * cell,
        scheme.edgeSpacing(spacing) * cell,
        cell,
        scheme.sharp());
  }
}
