package org.monami.coupler.internal.contact;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.monami.api.Vec3;
import org.monami.api.fluid.SubStep;
import org.monami.coupler.internal.UnionFind;
import org.monami.coupler.internal.parallel.Messages;
import org.monami.coupler.internal.parallel.TaskGather;
import org.monami.coupler.internal.structure.Assembly;

/**
 * Resolves the contacts of one sub-step. All ranks solve the same islands; each supplies the blocks
 * of its own structures, and moves those.
 */
final class ContactSolver {
  /**
   * In these first rounds the impulses are found afresh. Later ones only add, which cannot cycle.
   */
  private static final int FRESH_ROUNDS = 4;

  private static final int MOST_ROUNDS = 10;

  private final List<Collider> colliders;
  private final ContactLaw law;
  private final TaskGather gather;
  private final SubStep subStep;

  /** The colliders that take part, whether they can move or not. */
  private final BitSet engaged = new BitSet();

  /** Of those that this rank integrates. */
  private final List<ContactResponse> responses = new ArrayList<>();

  /**
   * The impulses so far on the contacts' first sides, and how many of them are no longer taken
   * back.
   */
  private final List<Map.Entry<ContactPoint, Vec3>> applied = new ArrayList<>();

  private int kept;
  private List<ContactPoint> contacts;
  private List<ContactIsland> islands = List.of();

  /**
   * The colliders have been integrated, each with its persistent force, and have these contacts.
   */
  ContactSolver(
      List<Collider> colliders,
      List<ContactPoint> contacts,
      ContactLaw law,
      TaskGather gather,
      SubStep subStep) {
    this.colliders = colliders;
    this.contacts = contacts;
    this.law = law;
    this.gather = gather;
    this.subStep = subStep;
    colliders.stream()
        .map(collider -> collider.body)
        .filter(ContactBody::isLoaded)
        .forEach(this::engage);
  }

  /**
   * Moves the structures out of each other. A move changes the geometry and may cause other
   * contacts, so it is followed by a new search, until the moves are small.
   *
   * @return whether they became so, and no overlap is left
   */
  boolean separate(ContactSearch search) {
    for (int round = 1; ; round++) {
      if (round > FRESH_ROUNDS) {
        responses.forEach(ContactResponse::keep);
        kept = applied.size();
      }
      formIslands();
      double[] impulses = new double[3 * contacts.size()];
      gather.loops().each(islands, island -> island.separate(subStep.length(), impulses));
      applied.subList(kept, applied.size()).clear();
      note(impulses);
      boolean small = push(impulses);
      if (small || round == MOST_ROUNDS) {
        return small && islands.stream().allMatch(ContactIsland::separated);
      }
      contacts = search.contacts(subStep, engaged, contacts);
    }
  }

  /** Gives the structures their velocities after the contact, and their next persistent forces. */
  void rebound() {
    double[] speeds = new double[ContactIsland.SPEEDS * contacts.size()];
    DoubleBuffer parts = gather.collect(responses, own -> own.speeds(law.restitution() > 0));
    while (parts.hasRemaining()) {
      int at = ContactIsland.SPEEDS * (int) parts.get();
      for (int k = 0; k < ContactIsland.SPEEDS; k++) {
        speeds[at + k] += parts.get();
      }
    }
    double[] impulses = new double[3 * contacts.size()];
    gather.loops().each(islands, island -> island.rebound(speeds, impulses));
    DoubleBuffer results =
        gather.collect(
            movable(),
            own -> {
              own.rebound(impulses);
              Assembly assembly = own.body.assembly;
              double[] head = {own.body.index()};
              return Messages.join(
                  head, assembly.velocities(), assembly.targetVelocities(), own.body.load.state);
            });
    while (results.hasRemaining()) {
      ContactBody body = bodyOf((int) results.get());
      int count = body.startVelocities.length;
      body.assembly.setVelocities(
          Messages.numbers(results, count), Messages.numbers(results, count));
      results.get(body.load.state);
    }
    note(impulses);
    applied.forEach(entry -> report(entry.getKey(), entry.getValue()));
  }

  private void note(double[] impulses) {
    for (int n = 0; n < contacts.size(); n++) {
      Vec3 sum = Vec3.ZERO;
      for (int k = 0; k < 3; k++) {
        sum = sum.plus(contacts.get(n).axis(k).times(impulses[3 * n + k]));
      }
      if (sum.norm() > 0) {
        applied.add(Map.entry(contacts.get(n), sum));
      }
    }
  }

  private void report(ContactPoint contact, Vec3 impulse) {
    colliders.get(contact.first()).report(contact.onFirst(), impulse);
    if (contact.second() >= 0) {
      colliders.get(contact.second()).report(contact.onSecond(), impulse.times(-1));
    }
  }

  boolean engages(ContactBody body) {
    return engaged.get(body.index());
  }

  /** The contacts of the last round. */
  List<ContactPoint> contacts() {
    return contacts;
  }

  private void formIslands() {
    UnionFind groups = new UnionFind(colliders.size());
    for (ContactPoint contact : contacts) {
      if (contact.second() >= 0 && bodyOf(contact.second()).movable()) {
        groups.join(contact.first(), contact.second());
      }
    }
    colliders.forEach(collider -> groups.join(collider.body.index(), collider.index));
    Map<Integer, List<Integer>> members = contactsOfActive(groups);
    members.keySet().forEach(index -> engage(bodyOf(index)));
    DoubleBuffer messages =
        gather.collectOrFail(
            responses,
            own -> {
              List<Integer> ofOwn = members.getOrDefault(own.body.index(), List.of());
              own.setContacts(contacts, ofOwn.stream().mapToInt(n -> n).toArray());
              return own.body.movable() ? own.block().written() : Messages.NOTHING;
            });
    Map<Integer, List<DelassusBlock>> byGroup = new TreeMap<>();
    while (messages.hasRemaining()) {
      DelassusBlock block = DelassusBlock.read(messages);
      byGroup.computeIfAbsent(groups.root(block.collider()), _ -> new ArrayList<>()).add(block);
    }
    byGroup
        .values()
        .forEach(blocks -> blocks.sort(Comparator.comparingInt(DelassusBlock::collider)));
    islands =
        byGroup.values().stream().map(blocks -> new ContactIsland(contacts, blocks, law)).toList();
  }

  /** Each body's contacts, in the groups that have an overlap or are engaged already. */
  private Map<Integer, List<Integer>> contactsOfActive(UnionFind groups) {
    BitSet active = new BitSet();
    engaged.stream().forEach(index -> active.set(groups.root(index)));
    contacts.stream()
        .filter(ContactPoint::overlaps)
        .forEach(contact -> active.set(groups.root(contact.first())));
    Map<Integer, List<Integer>> members = new TreeMap<>();
    for (int n = 0; n < contacts.size(); n++) {
      ContactPoint contact = contacts.get(n);
      if (active.get(groups.root(contact.first()))) {
        int first = bodyOf(contact.first()).index();
        members.computeIfAbsent(first, _ -> new ArrayList<>()).add(n);
        if (contact.second() >= 0 && bodyOf(contact.second()).index() != first) {
          members.computeIfAbsent(bodyOf(contact.second()).index(), _ -> new ArrayList<>()).add(n);
        }
      }
    }
    return members;
  }

  private void engage(ContactBody body) {
    if (!engages(body) && body.assembly.isOwned()) {
      responses.add(new ContactResponse(body, colliders, subStep));
    }
    body.colliders.forEach(collider -> engaged.set(collider.index));
  }

  private ContactBody bodyOf(int collider) {
    return colliders.get(collider).body;
  }

  /** Whether all moves were small. */
  private boolean push(double[] impulses) {
    DoubleBuffer positions =
        gather.collectOrFail(
            movable(),
            own -> {
              double[] head = {own.push(impulses) ? 1 : 0, own.body.index()};
              return Messages.join(head, own.body.assembly.positions());
            });
    boolean settled = true;
    while (positions.hasRemaining()) {
      settled &= positions.get() != 0;
      ContactBody body = bodyOf((int) positions.get());
      body.assembly.setPositions(Messages.numbers(positions, body.startPositions.length));
    }
    return settled;
  }

  private List<ContactResponse> movable() {
    return responses.stream().filter(own -> own.body.movable()).toList();
  }
}
