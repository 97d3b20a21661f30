package org.monami.coupler.internal.contact;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.monami.api.fluid.SubStep;
import org.monami.coupler.internal.parallel.Messages;
import org.monami.coupler.internal.parallel.TaskGather;
import org.monami.numerics.internal.BoxTree;

/**
 * Finds all contacts. A pair is searched by the rank that integrates its first movable collider,
 * and every rank learns the result.
 */
final class ContactSearch {
  /** Fewer cells than this are searched faster than a second thread is woken. */
  private static final int CELLS_WORTH_SHARING = 200;

  private final List<Collider> all;
  private final List<Collider> own;
  private final List<ContactDetector> detectors;
  private final BroadPhase broadPhase;
  private final TaskGather gather;

  /** The colliders are in their initial state. */
  ContactSearch(List<Collider> all, BroadPhase broadPhase, TaskGather gather) {
    this.all = all;
    own = all.stream().filter(collider -> collider.structure.isOwned()).toList();
    int cells = own.stream().mapToInt(collider -> collider.mesh.cells.length).sum();
    this.gather = cells < CELLS_WORTH_SHARING ? gather.onOneThread() : gather;
    this.broadPhase = broadPhase;
    detectors =
        own.stream()
            .filter(Collider::movable)
            .map(collider -> new ContactDetector(collider, broadPhase))
            .toList();
  }

  /**
   * The contacts of all pairs, in an order that does not depend on ranks or threads.
   *
   * @param moved the colliders that have moved since {@code known} was found
   */
  List<ContactPoint> contacts(SubStep subStep, BitSet moved, List<ContactPoint> known) {
    moved.stream().forEach(index -> all.get(index).arrive(subStep.end()));
    shareMotionBounds(moved);
    if (broadPhase.isStale()) {
      renewBroadPhase();
    }
    List<ContactPoint> contacts = new ArrayList<>(known);
    contacts.removeIf(
        point -> moved.get(point.first()) || (point.second() >= 0 && moved.get(point.second())));
    DoubleBuffer found =
        gather.collect(detectors, detector -> written(detector.contacts(moved, subStep)));
    while (found.hasRemaining()) {
      contacts.add(ContactPoint.read(found));
    }
    contacts.sort(ContactPoint.BY_PAIR);
    return contacts;
  }

  /** Visits the {@linkplain CollisionFilter#intrusions intrusions} of all ranks' colliders. */
  void intrusions(BoxTree.PairVisitor visitor) {
    DoubleBuffer pairs = gather.collect(detectors, detector -> detector.filter.intrusions());
    while (pairs.hasRemaining()) {
      visitor.visit((int) pairs.get(), (int) pairs.get());
    }
  }

  /** Tells all ranks how far the moved colliders have gone. */
  private void shareMotionBounds(BitSet moved) {
    DoubleBuffer distances =
        gather.collect(
            own,
            c ->
                moved.get(c.index)
                    ? new double[] {c.index, c.updateMotionBound()}
                    : Messages.NOTHING);
    while (distances.hasRemaining()) {
      all.get((int) distances.get()).motionBound.distance = distances.get();
    }
  }

  private void renewBroadPhase() {
    DoubleBuffer boxes =
        gather.collect(
            own,
            collider -> {
              double[] message = new double[7];
              message[0] = collider.index;
              broadPhase.bound(collider, message, 1);
              return message;
            });
    while (boxes.hasRemaining()) {
      boxes.get(broadPhase.boxes, 6 * (int) boxes.get(), 6);
    }
    broadPhase.renew();
    gather.loops().each(detectors, detector -> detector.updateNeighbours(broadPhase));
  }

  private static double[] written(List<ContactPoint> contacts) {
    if (contacts.isEmpty()) {
      return Messages.NOTHING;
    }
    DoubleStream.Builder message = DoubleStream.builder();
    contacts.forEach(contact -> contact.write(message));
    return message.build().toArray();
  }
}
