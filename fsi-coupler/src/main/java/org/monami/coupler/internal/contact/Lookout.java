package org.monami.coupler.internal.contact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.monami.api.fluid.SubStep;
import org.monami.coupler.internal.contact.Neighbourhood.Neighbour;

/**
 * Finds the touches of one movable collider. What it has seen to be clear it does not search again
 * until the {@linkplain Odometer odometers} say that the gap may have closed. That memory spares
 * only searches that would find nothing, so a run resumes without it.
 */
final class Lookout {
  final Joints joints;

  private final Collider collider;

  /** The own reading up to which each side's wall is clear. */
  private final double[] wallsClearUntil = new double[6];

  private List<Wall> walls = List.of();

  /** The neighbours, each with the sum of both readings up to which it is clear. */
  private Map<Neighbour, Double> clearUntil = Map.of();

  /** The collider is in its initial state. */
  Lookout(Collider collider, Neighbourhood neighbourhood) {
    this.collider = collider;
    watch(neighbourhood);
    joints = new Joints(collider);
    joints.learn(walls);
    clearUntil.keySet().stream()
        .map(this::encounter)
        .filter(encounter -> !encounter.isWithItself())
        .forEach(joints::learn);
  }

  /** To be called when the neighbourhood has been renewed. */
  void watch(Neighbourhood neighbourhood) {
    walls = neighbourhood.wallsNear(collider);
    Map<Neighbour, Double> known = clearUntil;
    clearUntil = new LinkedHashMap<>();
    for (Neighbour neighbour : neighbourhood.of(collider)) {
      clearUntil.put(neighbour, known.getOrDefault(neighbour, 0.0));
    }
  }

  /** The touches of its pairs of which one has {@code moved}. */
  List<Touch> touches(BitSet moved, SubStep subStep) {
    List<Touch> touches = new ArrayList<>();
    boolean hasMoved = moved.get(collider.index);
    double reading = collider.odometer.reading;
    for (Wall wall : walls) {
      if (hasMoved && !(reading < wallsClearUntil[wall.side()])) {
        wallsClearUntil[wall.side()] = reading + search(wall, subStep, touches);
      }
    }
    for (Map.Entry<Neighbour, Double> pair : clearUntil.entrySet()) {
      Collider other = pair.getKey().collider();
      double readings = reading + other.odometer.reading;
      if ((hasMoved || moved.get(other.index)) && !(readings < pair.getValue())) {
        pair.setValue(readings + search(encounter(pair.getKey()), touches));
      }
    }
    return touches;
  }

  /** Adds any touches, and returns the leeway. */
  private double search(Wall wall, SubStep subStep, List<Touch> touches) {
    BitSet excused = joints.excusedFrom(wall);
    double leeway = wall.leeway(collider, excused);
    if (leeway <= 0) {
      Manifold.thin(wall.touches(collider, excused, subStep), collider, collider.hull, touches);
    }
    return leeway;
  }

  private double search(Encounter encounter, List<Touch> touches) {
    double leeway = encounter.leeway(joints);
    if (leeway <= 0) {
      Manifold.thin(encounter.touches(joints), collider, encounter.second.hull, touches);
    }
    return leeway;
  }

  private Encounter encounter(Neighbour neighbour) {
    return new Encounter(collider, neighbour.collider(), neighbour.shift());
  }
}
