package myfluid;

import java.util.List;
import org.monami.api.InputException;
import org.monami.api.Workers;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.FluidPlugin;
import org.monami.api.fluid.FluidSolver;
import org.monami.api.parameter.Arguments;

/** Provides the {@link StokesSolver}, and refuses what that cannot do. */
public final class MyFluid implements FluidPlugin {
  @Override
  public String name() {
    return "my-fluid";
  }

  @Override
  public String description() {
    return "Unsteady Stokes flow in a periodic box";
  }

  @Override
  public List<String> check(Flow flow, Arguments arguments, double step) {
    for (int axis = 0; axis < flow.domain().dimensions(); axis++) {
      if (!flow.domain().axis(axis).periodic()) {
        throw new InputException("must all be periodic for " + name(), "domain", "boundaries");
      }
    }
    return List.of();
  }

  @Override
  public FluidSolver create(Flow flow, Arguments arguments, Workers workers) {
    return new StokesSolver(flow);
  }
}
