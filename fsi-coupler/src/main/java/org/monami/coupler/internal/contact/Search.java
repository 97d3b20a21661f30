package org.monami.coupler.internal.contact;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.SubStep;

/**
 * Finds all touches. A pair is searched by the rank that integrates its first movable collider, and
 * every rank learns the result.
 */
final class Search {
  /** Fewer cells than this are searched faster than a second thread is woken. */
  private static final int CELLS_WORTH_SHARING = 200;

  private final List<Collider> all;
  private final List<Collider> own;
  private final List<Lookout> lookouts;
  private final Neighbourhood neighbourhood;
  private final Post post;

  /** The colliders are in their initial state. */
  Search(List<Collider> all, Optional<Domain> domain, Post post) {
    this.all = all;
    own = all.stream().filter(collider -> collider.party.mechanics().isPresent()).toList();
    int cells = own.stream().mapToInt(collider -> collider.hull.cells.length).sum();
    this.post = cells < CELLS_WORTH_SHARING ? post.onOneThread() : post;
    neighbourhood = new Neighbourhood(all, domain);
    lookouts =
        own.stream()
            .filter(Collider::movable)
            .map(collider -> new Lookout(collider, neighbourhood))
            .toList();
  }

  /**
   * The touches of all pairs, in an order that does not depend on ranks or threads.
   *
   * @param moved the colliders that have moved since {@code known} was found
   */
  List<Touch> touches(SubStep subStep, BitSet moved, List<Touch> known) {
    moved.stream().forEach(index -> all.get(index).arrive(subStep.end()));
    readOdometers(moved);
    if (neighbourhood.isStale()) {
      renewNeighbourhood();
    }
    List<Touch> touches = new ArrayList<>(known);
    touches.removeIf(t -> moved.get(t.first()) || (t.second() >= 0 && moved.get(t.second())));
    DoubleBuffer found =
        post.collect(lookouts, lookout -> written(lookout.touches(moved, subStep)));
    while (found.hasRemaining()) {
      touches.add(Touch.read(found));
    }
    touches.sort(Touch.BY_PAIR);
    return touches;
  }

  /** Visits the {@linkplain Joints#intrusions intrusions} of all ranks' colliders. */
  void intrusions(BoxTree.PairVisitor visitor) {
    DoubleBuffer pairs = post.collect(lookouts, lookout -> lookout.joints.intrusions());
    while (pairs.hasRemaining()) {
      visitor.visit((int) pairs.get(), (int) pairs.get());
    }
  }

  /** Tells all ranks how far the moved colliders have gone. */
  private void readOdometers(BitSet moved) {
    DoubleBuffer readings =
        post.collect(
            own, c -> moved.get(c.index) ? new double[] {c.index, c.logWay()} : Letters.NOTHING);
    while (readings.hasRemaining()) {
      all.get((int) readings.get()).odometer.reading = readings.get();
    }
  }

  private void renewNeighbourhood() {
    DoubleBuffer boxes =
        post.collect(
            own,
            collider -> {
              double[] letter = new double[7];
              letter[0] = collider.index;
              neighbourhood.bound(collider, letter, 1);
              return letter;
            });
    while (boxes.hasRemaining()) {
      boxes.get(neighbourhood.boxes, 6 * (int) boxes.get(), 6);
    }
    neighbourhood.renew();
    post.each(lookouts, lookout -> lookout.watch(neighbourhood));
  }

  private static double[] written(List<Touch> touches) {
    if (touches.isEmpty()) {
      return Letters.NOTHING;
    }
    DoubleStream.Builder letter = DoubleStream.builder();
    touches.forEach(touch -> touch.write(letter));
    return letter.build().toArray();
  }
}
