package org.monami.coupler.internal.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.monami.api.SimulationException;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.api.structure.Element;
import org.monami.coupler.internal.PeriodicLattice;
import org.monami.coupler.internal.UnionFind;
import org.monami.coupler.internal.structure.ElementPoses;
import org.monami.coupler.internal.structure.SimulatedStructure;
import org.monami.coupler.internal.structure.StructureModel;
import org.monami.numerics.mesh.AxisAlignedBox;

/**
 * Fixed and driven bodies that overlap and move as one, with each other or with their periodic
 * images. Such a union has one surface, and the markers within it do not act.
 */
public final class BodyUnions {
  /** In cells: how far two bodies of a union may move against each other. */
  private static final double LARGEST_DRIFT = 0.5;

  /** A fixed or driven body, as it starts. */
  private record Body(
      int index,
      SimulatedStructure structure,
      SolidElements solids,
      ElementPoses poses,
      AxisAlignedBox bounds) {
    PlacedSolid placed() {
      return solids.placed(poses, 0);
    }
  }

  /** The first body overlaps the second when that is shifted. */
  private record Overlap(Body first, Body second, Vec3 shift) {}

  private final List<SimulatedStructure> structures;
  private final Domain domain;
  private final double cell;
  private final Map<Integer, PrescribedMotion> motions = new HashMap<>();
  private final Map<SimulatedStructure, List<WettedMarkers.Neighbour>> neighbours = new HashMap<>();
  private final List<Overlap> driven = new ArrayList<>();
  private final Map<SimulatedStructure, Integer> unions = new HashMap<>();
  private int count;

  /** Decides from the structures' initial state. */
  public BodyUnions(List<SimulatedStructure> structures, Domain domain) {
    this.structures = structures;
    this.domain = domain;
    cell = domain.axis(0).spacing();
    List<Body> bodies = bodies();
    PeriodicLattice lattice = PeriodicLattice.of(domain);
    List<Overlap> overlaps = new ArrayList<>();
    for (int n = 0; n < bodies.size(); n++) {
      Body one = bodies.get(n);
      for (Body other : bodies.subList(n, bodies.size())) {
        List<Vec3> shifts =
            one.index == other.index
                ? lattice.ownShifts(one.bounds)
                : lattice.shifts(one.bounds, other.bounds);
        for (Vec3 shift : shifts) {
          if (one.structure.model.isContainer() == other.structure.model.isContainer()
              && one.solids.overlap(one.poses, other.solids, other.poses, shift)
              && motion(one).movesWith(motion(other), shift, cell)) {
            overlaps.add(new Overlap(one, other, shift));
          }
        }
      }
    }
    overlaps.forEach(this::note);
    number(overlaps);
  }

  /** The number of unions of more than one body. */
  public int count() {
    return count;
  }

  /** That of a structure, from zero; −1 if it is in none. */
  public int unionOf(SimulatedStructure structure) {
    return unions.getOrDefault(structure, -1);
  }

  /** A structure's elements, with their {@link WettedMarkers}. */
  public List<Element> wettedElements(SimulatedStructure structure) {
    return WettedMarkers.of(structure.model, neighbours.getOrDefault(structure, List.of()), domain);
  }

  /** Ends the run if bodies have moved apart, which would leave holes in their surfaces. */
  public void requireIntact() {
    for (Overlap overlap : driven) {
      Body first = overlap.first;
      Body second = overlap.second;
      PlacedSolid start = second.placed().shifted(overlap.shift);
      PlacedSolid now = second.solids.placed(second.structure.poses(), 0).shifted(overlap.shift);
      PlacedSolid frame = first.solids.placed(first.structure.poses(), 0);
      double reach = second.structure.model.radii()[0];
      for (Vec3 way : List.of(Vec3.ZERO, Vec3.X.times(reach), Vec3.Y.times(reach))) {
        Vec3 drift = frame.local(now.global(way)).minus(first.placed().local(start.global(way)));
        if (drift.norm() > LARGEST_DRIFT * cell) {
          throw new SimulationException(
              "'%s' and '%s' overlap and seemed to move as one body, but have moved apart; let their velocities differ slightly from the start"
                  .formatted(first.structure.name(), second.structure.name()));
        }
      }
    }
  }

  private List<Body> bodies() {
    List<Body> bodies = new ArrayList<>();
    for (int n = 0; n < structures.size(); n++) {
      StructureModel model = structures.get(n).model;
      if (!structures.get(n).isMovable() && model.radii().length == 1) {
        SolidElements solids = new SolidElements(model.structure(), cell);
        if (solids.closed.length == 1) {
          ElementPoses poses = model.initialPoses();
          bodies.add(new Body(n, structures.get(n), solids, poses, solids.bounds(poses)));
        }
      }
    }
    return bodies;
  }

  private PrescribedMotion motion(Body body) {
    return motions.computeIfAbsent(
        body.index, _ -> new PrescribedMotion(body.structure.model.structure()));
  }

  /** Where surfaces coincide, the body that owns the shared volume keeps its markers. */
  private void note(Overlap overlap) {
    Body first = overlap.first;
    Body second = overlap.second;
    boolean secondOwns = first.index == second.index || second.solids.volume > first.solids.volume;
    neighbours
        .computeIfAbsent(first.structure, _ -> new ArrayList<>())
        .add(new WettedMarkers.Neighbour(second.placed().shifted(overlap.shift), secondOwns));
    neighbours
        .computeIfAbsent(second.structure, _ -> new ArrayList<>())
        .add(
            new WettedMarkers.Neighbour(
                first.placed().shifted(overlap.shift.times(-1)), !secondOwns));
    if (first.poses.driven() || second.poses.driven()) {
      driven.add(overlap);
    }
  }

  private void number(List<Overlap> overlaps) {
    UnionFind groups = new UnionFind(structures.size());
    overlaps.forEach(overlap -> groups.join(overlap.first.index, overlap.second.index));
    int[] byRoot = new int[structures.size()];
    Arrays.fill(byRoot, -1);
    for (Overlap overlap : overlaps) {
      int root = groups.root(overlap.first.index);
      if (overlap.first.index != overlap.second.index && byRoot[root] < 0) {
        byRoot[root] = count++;
      }
    }
    for (int n = 0; n < byRoot.length; n++) {
      unions.put(structures.get(n), byRoot[groups.root(n)]);
    }
  }
}
