package org.monami.coupler.internal.contact;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.monami.api.fluid.SubStep;

/**
 * Resolves the contacts of one sub-step. All ranks solve the same islands; each supplies the blocks
 * of its own structures, and moves those.
 */
final class Resolution {
  /**
   * In these first rounds the impulses are found afresh. Later ones only add, which cannot cycle.
   */
  private static final int FRESH_ROUNDS = 4;

  private static final int MOST_ROUNDS = 10;

  private final List<Collider> colliders;
  private final Law law;
  private final Post post;
  private final SubStep subStep;

  /** The colliders that take part, whether they can move or not. */
  private final BitSet engaged = new BitSet();

  /** Of those that this rank integrates. */
  private final List<Reaction> reactions = new ArrayList<>();

  private List<Touch> touches;
  private List<Island> islands = List.of();

  /** The colliders have been integrated, each with its lasting load, and have these touches. */
  Resolution(List<Collider> colliders, List<Touch> touches, Law law, Post post, SubStep subStep) {
    this.colliders = colliders;
    this.touches = touches;
    this.law = law;
    this.post = post;
    this.subStep = subStep;
    colliders.stream().filter(Collider::isLoaded).forEach(this::engage);
  }

  /**
   * Moves the structures out of each other. A move changes the geometry and may cause other
   * touches, so it is followed by a new search, until the moves are small.
   *
   * @return whether they became so, and no overlap is left
   */
  boolean separate(Search search) {
    for (int round = 1; ; round++) {
      if (round > FRESH_ROUNDS) {
        reactions.forEach(Reaction::keep);
      }
      formIslands();
      double[] impulses = new double[3 * touches.size()];
      post.each(islands, island -> island.separate(subStep.length(), impulses));
      boolean small = push(impulses);
      if (small || round == MOST_ROUNDS) {
        return small && islands.stream().allMatch(Island::separated);
      }
      touches = search.touches(subStep, engaged, touches);
    }
  }

  /** Gives the structures their velocities after the contact, and their next lasting loads. */
  void rebound() {
    double[] speeds = new double[Island.SPEEDS * touches.size()];
    DoubleBuffer parts = post.collect(reactions, own -> own.speeds(law.restitution() > 0));
    while (parts.hasRemaining()) {
      int at = Island.SPEEDS * (int) parts.get();
      for (int k = 0; k < Island.SPEEDS; k++) {
        speeds[at + k] += parts.get();
      }
    }
    double[] impulses = new double[3 * touches.size()];
    post.each(islands, island -> island.rebound(speeds, impulses));
    DoubleBuffer results =
        post.collect(
            movable(),
            own -> {
              own.rebound(impulses);
              Party party = own.collider.party;
              double[] head = {own.collider.index};
              return Letters.join(head, party.v(), party.target(), own.collider.load.state);
            });
    while (results.hasRemaining()) {
      Collider collider = colliders.get((int) results.get());
      results.get(collider.party.v()).get(collider.party.target()).get(collider.load.state);
    }
  }

  boolean engages(Collider collider) {
    return engaged.get(collider.index);
  }

  /** The touches of the last round. */
  List<Touch> touches() {
    return touches;
  }

  private void formIslands() {
    Groups groups = new Groups(colliders.size());
    for (Touch touch : touches) {
      if (touch.second() >= 0 && colliders.get(touch.second()).movable()) {
        groups.join(touch.first(), touch.second());
      }
    }
    Map<Integer, List<Integer>> members = touchesOfActive(groups);
    members.keySet().forEach(index -> engage(colliders.get(index)));
    DoubleBuffer letters =
        post.collectOrFail(
            reactions,
            own -> {
              List<Integer> ofOwn = members.getOrDefault(own.collider.index, List.of());
              own.grip(touches, ofOwn.stream().mapToInt(n -> n).toArray());
              return own.collider.movable() ? own.block().written() : Letters.NOTHING;
            });
    Map<Integer, List<Block>> byGroup = new TreeMap<>();
    while (letters.hasRemaining()) {
      Block block = Block.read(letters);
      byGroup.computeIfAbsent(groups.leader(block.collider()), _ -> new ArrayList<>()).add(block);
    }
    byGroup.values().forEach(blocks -> blocks.sort(Comparator.comparingInt(Block::collider)));
    islands = byGroup.values().stream().map(blocks -> new Island(touches, blocks, law)).toList();
  }

  /** Each collider's touches, in the groups that have an overlap or are engaged already. */
  private Map<Integer, List<Integer>> touchesOfActive(Groups groups) {
    BitSet active = new BitSet();
    engaged.stream().forEach(index -> active.set(groups.leader(index)));
    touches.stream().filter(Touch::overlaps).forEach(t -> active.set(groups.leader(t.first())));
    Map<Integer, List<Integer>> members = new TreeMap<>();
    for (int n = 0; n < touches.size(); n++) {
      Touch touch = touches.get(n);
      if (active.get(groups.leader(touch.first()))) {
        members.computeIfAbsent(touch.first(), _ -> new ArrayList<>()).add(n);
        if (touch.second() >= 0 && touch.second() != touch.first()) {
          members.computeIfAbsent(touch.second(), _ -> new ArrayList<>()).add(n);
        }
      }
    }
    return members;
  }

  private void engage(Collider collider) {
    if (!engages(collider) && collider.party.mechanics().isPresent()) {
      reactions.add(new Reaction(collider, subStep));
    }
    engaged.set(collider.index);
  }

  /** Whether all moves were small. */
  private boolean push(double[] impulses) {
    DoubleBuffer positions =
        post.collectOrFail(
            movable(),
            own -> {
              double[] head = {own.push(impulses) ? 1 : 0, own.collider.index};
              return Letters.join(head, own.collider.party.q());
            });
    boolean settled = true;
    while (positions.hasRemaining()) {
      settled &= positions.get() != 0;
      positions.get(colliders.get((int) positions.get()).party.q());
    }
    return settled;
  }

  private List<Reaction> movable() {
    return reactions.stream().filter(own -> own.collider.movable()).toList();
  }
}
