package org.monami.coupler.internal.contact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monami.api.SimulationException;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.SubStep;
import org.monami.api.structure.ContactShape;
import org.monami.api.structure.Structure;
import org.monami.coupler.internal.parallel.Collectives;
import org.monami.coupler.internal.parallel.ParallelLoops;
import org.monami.coupler.internal.parallel.TaskGather;
import org.monami.coupler.internal.structure.Assembly;
import org.monami.coupler.internal.structure.Compliance;
import org.monami.coupler.internal.structure.SimulatedStructure;
import org.monami.coupler.internal.structure.Structures;

/**
 * Keeps structures out of each other and out of the walls, by impulses that satisfy the
 * constraints. All ranks make the same calls, and each is left with the state of every structure.
 */
public final class Contact {
  /** How often a step in vacuum may be halved for an abrupt contact. */
  private static final int MOST_HALVINGS = 20;

  /** The same for a contact that is hard to resolve, which may stay so at any step. */
  private static final int MOST_HALVINGS_FOR_ACCURACY = 5;

  /** An integrator that takes more steps follows a vibration which a {@link Compliance} lacks. */
  private static final int SMOOTH_STEPS = 2;

  /** In rad. A structure that bends further in a step may pass through itself unseen. */
  private static final double LARGEST_DEFORMATION = 1;

  private final List<Collider> colliders = new ArrayList<>();
  private final List<ContactBody> bodies = new ArrayList<>();

  /** Assemblies without a contact shape. They too must go back when a sub-step is halved. */
  private final List<ContactBody> shapeless = new ArrayList<>();

  private final ContactLaw law;
  private final TaskGather gather;

  /** Null if nothing can collide. */
  private final @Nullable ContactSearch search;

  private final ContactWarnings warnings = new ContactWarnings(colliders);
  private double lastEnd;

  /**
   * The structures are in their initial state. Without a law nothing collides; in vacuum there is
   * no domain.
   *
   * @param travelling the axes along which the domain moves, and so has no walls
   */
  public Contact(
      Optional<ContactLaw> law,
      Structures structures,
      Optional<Domain> domain,
      Set<Integer> travelling,
      ParallelLoops loops) {
    this.law = law.orElse(new ContactLaw(0, 0));

    gather = new TaskGather(domain.map(Collectives::of).orElse(Collectives.SINGLE), loops);
    if (law.isPresent() && structures.all.stream().anyMatch(SimulatedStructure::isMovable)) {
      structures.assemblies.forEach(this::add);
    }
    search =
        colliders.isEmpty()
            ? null
            : new ContactSearch(colliders, new BroadPhase(colliders, domain, travelling), gather);
    if (search != null) {
      search.intrusions(warnings::intrusion);
    }
  }

  /** Notes where the structures start a sub-step, and loads them with their persistent forces. */
  public void begin(SubStep subStep) {
    // Within a step the last end is this start but for round-off, and its poses are known.
    double start = subStep.index() > 0 ? lastEnd : subStep.start();
    lastEnd = subStep.end();
    bodies.forEach(body -> body.begin(start));
    shapeless.forEach(body -> body.begin(start));
  }

  /** Corrects q and v of the structures, which have been integrated over the sub-step. */
  public void resolve(SubStep subStep) {
    resolveOrRewind(subStep, MOST_HALVINGS);
  }

  /**
   * The same for a sub-step that has been halved this often. If it should be halved again, this
   * takes the structures back to its start and returns false.
   */
  public boolean resolveOrRewind(SubStep subStep, int halvings) {
    if (search == null || resolve(search, subStep, halvings)) {
      return true;
    }
    bodies.forEach(ContactBody::rewind);
    shapeless.forEach(ContactBody::rewind);
    return false;
  }

  /** Adds the live arrays that carry over from one step to the next. */
  public void exposeState(Map<String, double[]> state) {
    bodies.stream()
        .filter(ContactBody::movable)
        .forEach(body ->
            state.put("contact/" + body.colliders.getFirst().structure.name(), body.load.state));
  }

  /** Whether the structure of this name takes part. */
  public boolean holds(String name) {
    return colliders.stream().anyMatch(collider -> collider.structure.name().equals(name));
  }

  /** Appends what the user should know, once. */
  public void addWarnings(List<String> lines) {
    warnings.moveTo(lines);
  }

  private void add(Assembly assembly) {
    ContactBody body = new ContactBody(assembly);
    int firstElement = 0;
    for (SimulatedStructure member : assembly.members) {
      Structure structure = member.model.structure();
      Optional<ContactShape> shape = structure.contactShape();
      if (shape.isPresent()) {
        colliders.add(new Collider(colliders.size(), member, shape.get(), body, firstElement));
        body.colliders.add(colliders.getLast());
      }
      firstElement += structure.elements().size();
    }
    (body.colliders.isEmpty() ? shapeless : bodies).add(body);
  }

  /** Returns false if the sub-step should be done again in halves. */
  private boolean resolve(ContactSearch search, SubStep subStep, int halvings) {
    BitSet all = new BitSet();
    all.set(0, colliders.size());
    List<ContactPoint> contacts = search.contacts(subStep, all, List.of());
    if (halvings < MOST_HALVINGS
        && (contacts.stream().anyMatch(ContactPoint::abrupt)
            || colliders.stream().anyMatch(c -> c.deformation() > LARGEST_DEFORMATION))) {
      return false;
    }
    if (contacts.stream().noneMatch(ContactPoint::overlaps)
        && bodies.stream().noneMatch(ContactBody::isLoaded)) {
      bodies.forEach(body -> body.load.drop());
      return true;
    }
    ContactSolver solver = new ContactSolver(colliders, contacts, law, gather, subStep);
    boolean refine = halvings < MOST_HALVINGS_FOR_ACCURACY;
    if (refine && vibrates(solver)) {
      return false;
    }
    boolean settled;
    try {
      settled = solver.separate(search);
    } catch (SimulationException e) {
      // The correction is linear, so over a long step it may reach a state that the model refuses.
      if (halvings < MOST_HALVINGS) {
        return false;
      }
      throw e;
    }
    if (refine && (!settled || vibrates(solver))) {
      return false;
    }
    if (!settled) {
      solver.contacts().forEach(contact -> warnings.unresolved(contact, subStep.end()));
    }
    solver.rebound();
    bodies.stream().filter(body -> !solver.engages(body)).forEach(body -> body.load.drop());
    return true;
  }

  private boolean vibrates(ContactSolver solver) {
    return bodies.stream()
        .anyMatch(body -> solver.engages(body) && body.stepsSinceStart() > SMOOTH_STEPS);
  }
}
