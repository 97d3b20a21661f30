package org.monami.coupler.internal.contact;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.monami.coupler.internal.ErrorText;
import org.monami.coupler.internal.SidePlane;

/** What the user should know of contact. Each thing is said once. */
final class ContactWarnings {
  /** An overlap of this many tolerances that cannot be removed is reported. */
  private static final double CRUSHED = 300;

  private static final int MOST_LINES = 10;

  private final List<Collider> colliders;
  private final Set<String> pairs = new HashSet<>();
  private final List<String> lines = new ArrayList<>();

  ContactWarnings(List<Collider> colliders) {
    this.colliders = colliders;
  }

  /** The two are numbered as in a {@link ContactPoint}. */
  void intrusion(int first, int second) {
    if (second >= 0 || !colliders.get(first).structure.model.cut().sides().contains(~second)) {
      boolean closed =
          second >= 0
              && colliders
                  .get(second)
                  .structure
                  .model
                  .structure()
                  .elements()
                  .getFirst()
                  .solid()
                  .isPresent();
      add(
          first,
          second,
          "overlap at the start, so they will never collide"
              + (closed ? ". A container needs shape.fluid: inside" : ""));
    }
  }

  /** Notes a contact that is left of a sub-step whose contacts did not settle. */
  void unresolved(ContactPoint contact, double time) {
    if (contact.gap() < -CRUSHED * contact.tolerance()) {
      String when = ErrorText.number(time);
      add(
          contact.first(),
          contact.second(),
          "could not be kept apart at t = " + when + " s; does something driven squeeze them?");
    }
  }

  void moveTo(List<String> warnings) {
    warnings.addAll(lines);
    lines.clear();
  }

  private void add(int first, int second, String event) {
    String pair = name(first) + " and " + name(second);
    if (pairs.size() < MOST_LINES && pairs.add(pair)) {
      lines.add(pair + " " + event);
    }
  }

  private String name(int index) {
    return index < 0
        ? "the wall " + SidePlane.name(~index)
        : "'" + colliders.get(index).structure.name() + "'";
  }
}
