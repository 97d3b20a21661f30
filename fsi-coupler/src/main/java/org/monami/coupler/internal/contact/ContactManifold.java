package org.monami.coupler.internal.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.monami.api.Vec3;

/** Thins out the contacts between two elements to a few that span the patch where they meet. */
final class ContactManifold {
  static final int MOST = 12;

  /** Symmetry makes ties, which round-off must not decide. */
  private static final double CLEARLY = 1e-6;

  private ContactManifold() {}

  /** All contacts are between the same two colliders; for a wall, {@code second} is the first's. */
  static void thin(
      List<ContactPoint> contacts, Collider first, CollisionMesh second, List<ContactPoint> kept) {
    if (contacts.isEmpty()) {
      return;
    }
    Map<Long, List<ContactPoint>> byElements = new TreeMap<>();
    for (ContactPoint contact : contacts) {
      long key =
          ((long) contact.onFirst().element(first.mesh) << 32) + contact.onSecond().element(second);
      byElements.computeIfAbsent(key, _ -> new ArrayList<>()).add(contact);
    }
    byElements.values().forEach(patch -> spread(patch, first, kept));
  }

  /** Takes the deepest, and then always the one that is most unlike all those taken. */
  private static void spread(List<ContactPoint> patch, Collider first, List<ContactPoint> kept) {
    List<Vec3> places = patch.stream().map(contact -> contact.onFirst().core(first, 1)).toList();
    double tolerance = patch.getFirst().tolerance();
    double[] distances = new double[patch.size()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    int next = largest(patch.stream().mapToDouble(contact -> -contact.gap()).toArray(), tolerance);
    for (int taken = 0; taken < MOST && distances[next] > 10 * tolerance; taken++) {
      ContactPoint chosen = patch.get(next);
      kept.add(chosen);
      for (int i = 0; i < distances.length; i++) {
        double turn = patch.get(i).normal().minus(chosen.normal()).norm();
        double distance = places.get(i).minus(places.get(next)).norm() + turn * first.mesh.size;
        distances[i] = Math.min(distances[i], distance);
      }
      next = largest(distances, tolerance);
    }
  }

  private static int largest(double[] lengths, double tolerance) {
    int best = 0;
    for (int i = 1; i < lengths.length; i++) {
      if (lengths[i] > lengths[best] + CLEARLY * (tolerance + Math.abs(lengths[best]))) {
        best = i;
      }
    }
    return best;
  }
}
