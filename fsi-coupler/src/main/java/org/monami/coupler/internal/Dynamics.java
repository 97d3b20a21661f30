package org.monami.coupler.internal;

import org.monami.api.SimulationException;
import org.monami.api.Vec3;
import org.monami.api.fluid.SubStep;
import org.monami.api.ode.Stability;
import org.monami.coupler.internal.structure.StructureSolver;

/** Integrates one structure on the rank that owns it, and says whose fault a failure is. */
record Dynamics(Body body, StructureSolver mechanics) {
  void advance(SubStep subStep) {
    try {
      mechanics.advance(subStep);
    } catch (SimulationException e) {
      throw new SimulationException(
          "%s could not integrate %s: %s. %s"
              .formatted(integratorName(), label(), e.getMessage(), advice()),
          e);
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      throw new SimulationException(
          "the model '%s' or %s threw %s, for %s"
              .formatted(
                  body.part.spec().model().plugin().name(),
                  integratorName(),
                  Blame.describe(e),
                  label()),
          e);
    }
  }

  private String integratorName() {
    return "the integrator '" + body.part.spec().integrator().plugin().name() + "'";
  }

  private String label() {
    Vec3 middle = body.poses().origin(body.poses().elements() / 2);
    return "the structure '" + body.name() + "' near " + Blame.point(middle);
  }

  private String advice() {
    return body.part.spec().integrator().plugin().stability() == Stability.CONDITIONAL
        ? "The structure is probably too stiff for an explicit method: choose an implicit one"
        : "Its loads may be too large for its stiffness and elements, or the time step too long";
  }
}
