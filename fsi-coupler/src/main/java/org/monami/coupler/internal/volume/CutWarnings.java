package org.monami.coupler.internal.volume;

import org.monami.coupler.internal.SidePlane;

/** What the user should know of a volume that cannot be counted rightly. */
final class CutWarnings {
  private CutWarnings() {}

  static String passesThrough(String name, SidePlane side) {
    return "'%s' is driven through the wall %s. The fluid inside it cannot follow, so its force and the flow near it are wrong; keep it within the domain, or let it move only along that wall"
        .formatted(name, side.name());
  }

  static String rubs(String name, SidePlane side) {
    return "'%s' slides in the no-slip wall %s. That wall also rubs on the fluid inside it, which adds a false drag; make it a slip side, or keep the body clear of it"
        .formatted(name, side.name());
  }

  static String staysWhole(String name, SidePlane side) {
    return "The side %s cuts '%s', but its whole mass and weight still count, so it will move wrongly. For a symmetry plane, centre it on a slip side, and give it a shape, loads and a start that are symmetric about that. Else keep it within the domain, or let it move only along a wall"
        .formatted(side.name(), name);
  }

  static String overlapsItsImage(String name) {
    return "'%s' overlaps its own periodic image, where its mass and weight count twice; make it no longer than the domain"
        .formatted(name);
  }

  static String turnsWrongly(String name) {
    return "The part of '%s' that lies in the domain has another centre or radius of gyration than the whole, so it will turn wrongly; hold its rotation with motion.free, or give it the shape of that part"
        .formatted(name);
  }

  static String freeBodiesOverlap(String one, String other, int pairs) {
    return "'%s' and '%s' overlap and are not joined%s. The volume that they share counts twice in their mass, weight and force; move them apart, or give them as one shape"
        .formatted(one, other, pairs > 1 ? ", as is so of " + pairs + " pairs in all" : "");
  }
}
