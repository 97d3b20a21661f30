package org.monami.coupler.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.monami.api.Communicator;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.api.fluid.SubStep;
import org.monami.coupler.internal.contact.Contact;
import org.monami.coupler.internal.contact.Party;
import org.monami.coupler.internal.parallel.StateAllGather;
import org.monami.coupler.internal.structure.StructureSolver;

/**
 * All structures of a run. One rank integrates each, and every rank learns where all of them are.
 */
final class Bodies {
  final List<Body> all = new ArrayList<>();
  final Contact contact;
  private final List<Dynamics> owned = new ArrayList<>();
  private final Crew crew;
  private final StateAllGather bulletin;
  private final int layerAxis;

  Bodies(Blueprint blueprint, Crew crew) {
    this.crew = crew;
    Setup setup = blueprint.setup();
    Domain domain = setup.flow().map(Flow::domain).orElse(null);
    Communicator ranks = domain == null ? Communicator.ALONE : domain.ranks();
    bulletin = new StateAllGather(ranks);
    layerAxis = domain == null ? 0 : domain.layerAxis();
    double cell = domain == null ? Double.NaN : domain.axis(0).spacing();
    List<Blueprint.Part> parts = blueprint.parts();
    int[] owners = domain == null ? new int[parts.size()] : Owners.of(parts, domain);
    for (int n = 0; n < owners.length; n++) {
      Blueprint.Part part = parts.get(n);
      StructureSolver mechanics =
          owners[n] != ranks.rank()
              ? null
              : new StructureSolver(
                  part.structure(),
                  part.spec().integrator(),
                  setup.scheme(),
                  part.form(),
                  cell,
                  blueprint.preview().step());
      Body body = new Body(part, owners[n], mechanics);
      all.add(body);
      if (mechanics != null) {
        owned.add(new Dynamics(body, mechanics));
      }
    }
    List<Party> parties = all.stream().map(Body::party).toList();
    contact = new Contact(setup.contact(), parties, Optional.ofNullable(domain), crew.workers());
  }

  /** Takes each structure through a sub-step, under the loads that it has been given. */
  void advance(SubStep subStep) {
    contact.advance(subStep, this::integrate);
  }

  private void integrate(SubStep subStep) {
    bulletin.failTogether(() ->
        crew.each(
            owned,
            dynamics -> {
              if (!dynamics.body().retired()) {
                dynamics.advance(subStep);
              }
            }));
    publish(all, body -> body, body -> body.motion);
    movedTo(subStep.end());
  }

  /** Notes that the structures have moved on to the time t. */
  void movedTo(double t) {
    for (Body body : all) {
      if (!body.retired()) {
        body.movedTo(t);
      }
    }
  }

  /** Ends a step of this length. */
  void finish(double step) {
    for (Dynamics dynamics : owned) {
      dynamics.body().loads.close(step);
      dynamics.body().work.read(dynamics.mechanics().work());
    }
    report();
  }

  /** Tells all ranks how the structures stand. */
  void report() {
    crew.each(owned, dynamics -> dynamics.body().survey(layerAxis));
    publish(all, body -> body, body -> body.record);
  }

  /** Starts all integrators afresh. */
  void restart() {
    crew.each(owned, dynamics -> dynamics.mechanics().restart());
  }

  /** Overwrites some arrays of each item with those on the rank that owns its body. */
  <T> void publish(List<T> items, Function<T, Body> body, Function<T, double[][]> arrays) {
    bulletin.publish(items, item -> body.apply(item).owner, arrays);
  }

  /** Adds the live arrays that carry over from one step to the next. */
  void expose(Map<String, double[]> state) {
    for (Body body : all) {
      state.put(body.key("positions"), body.q);
      state.put(body.key("velocities"), body.v);
      state.put(body.key("loads"), body.loads.mean);
      state.put(body.key("status"), body.status);
      state.put(body.key("work"), body.work.counts);
    }
    contact.expose((name, load) -> state.put("contact/" + name, load));
  }
}
