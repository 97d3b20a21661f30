package org.monami.coupler.internal.contact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.monami.api.Communicator;
import org.monami.api.Workers;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.SubStep;
import org.monami.api.structure.ContactShape;
import org.monami.coupler.internal.structure.Compliance;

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

  private final List<Collider> colliders = new ArrayList<>();
  private final ContactLaw law;
  private final Post post;
  private final boolean inVacuum;

  /** Null if nothing can collide. */
  private final @Nullable ContactSearch search;

  private final ContactWarnings warnings = new ContactWarnings(colliders);
  private double lastEnd;

  /**
   * The parties are in their initial state. Without a law nothing collides; in vacuum there is no
   * domain.
   */
  public Contact(
      Optional<ContactLaw> law, List<Party> parties, Optional<Domain> domain, Workers workers) {
    this.law = law.orElse(new ContactLaw(0, 0));
    inVacuum = domain.isEmpty();
    post = new Post(domain.map(Domain::ranks).orElse(Communicator.ALONE), workers);
    if (law.isPresent() && parties.stream().anyMatch(party -> party.v().length > 0)) {
      for (Party party : parties) {
        Optional<ContactShape> shape = party.structure().contactShape();
        shape.ifPresent(present -> colliders.add(new Collider(colliders.size(), party, present)));
      }
    }
    search = colliders.isEmpty() ? null : new ContactSearch(colliders, domain, post);
    if (search != null) {
      search.intrusions(warnings::intrusion);
    }
  }

  /**
   * Takes the structures through a sub-step. In vacuum no Courant number limits that, so there it
   * is halved where need be.
   *
   * @param integrate moves them as if there were no contact, and tells all ranks their state
   */
  public void advance(SubStep subStep, Consumer<SubStep> integrate) {
    advance(subStep, inVacuum ? 0 : MOST_HALVINGS, integrate);
  }

  /** Gives each structure's name, with the live array that carries over from step to step. */
  public void expose(BiConsumer<String, double[]> state) {
    colliders.stream()
        .filter(Collider::movable)
        .forEach(c -> state.accept(c.party.name(), c.load.state));
  }

  /** Whether the structure of this name takes part. */
  public boolean holds(String name) {
    return colliders.stream().anyMatch(collider -> collider.party.name().equals(name));
  }

  /** Appends what the user should know, once. */
  public void addWarnings(List<String> lines) {
    warnings.moveTo(lines);
  }

  private void advance(SubStep part, int halvings, Consumer<SubStep> integrate) {
    // Within a step the last end is this start but for round-off, and its poses are known.
    double start = part.index() > 0 ? lastEnd : part.start();
    lastEnd = part.end();
    colliders.forEach(collider -> collider.begin(start));
    integrate.accept(part);
    if (search != null && !resolve(search, part, halvings)) {
      colliders.forEach(Collider::rewind);
      double half = part.length() / 2;
      advance(new SubStep(0, part.start(), half, part.step()), halvings + 1, integrate);
      advance(new SubStep(0, part.start() + half, half, part.step()), halvings + 1, integrate);
    }
  }

  /** Returns false if the sub-step should be done again in halves. */
  private boolean resolve(ContactSearch search, SubStep subStep, int halvings) {
    BitSet all = new BitSet();
    all.set(0, colliders.size());
    List<ContactPoint> contacts = search.contacts(subStep, all, List.of());
    if (halvings < MOST_HALVINGS && contacts.stream().anyMatch(ContactPoint::abrupt)) {
      return false;
    }
    if (contacts.stream().noneMatch(ContactPoint::overlaps)
        && colliders.stream().noneMatch(Collider::isLoaded)) {
      colliders.forEach(collider -> collider.load.drop());
      return true;
    }
    ContactSolver solver = new ContactSolver(colliders, contacts, law, post, subStep);
    boolean settled = solver.separate(search);
    if (halvings < MOST_HALVINGS_FOR_ACCURACY && (!settled || vibrates(solver))) {
      return false;
    }
    if (!settled) {
      solver.contacts().forEach(contact -> warnings.unresolved(contact, subStep.end()));
    }
    solver.rebound();
    colliders.stream().filter(c -> !solver.engages(c)).forEach(c -> c.load.drop());
    return true;
  }

  private boolean vibrates(ContactSolver solver) {
    return colliders.stream()
        .anyMatch(c -> solver.engages(c) && c.stepsSinceStart() > SMOOTH_STEPS);
  }
}
