package org.monami.coupler.internal.volume;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.coupler.internal.PeriodicLattice;
import org.monami.coupler.internal.SidePlane;
import org.monami.coupler.internal.structure.ElementPoses;
import org.monami.coupler.internal.structure.SideCut;
import org.monami.coupler.internal.structure.SimulatedStructure;
import org.monami.numerics.mesh.AxisAlignedBox;

/**
 * Finds the {@link Exclusion} of each closed element. A volume that bodies share counts for a free
 * one, or else for the larger. So only fixed and driven bodies lose any to another structure.
 *
 * <p>The answers depend on the state alone, and so are the same on all ranks and after a resume.
 */
public final class OverlapSearch {
  /** One structure that has closed elements. */
  private final class Entry {
    final int index = entries.size();
    final SimulatedStructure structure;
    final SolidElements solids;
    final List<SidePlane> sides;
    final boolean fixed;

    /** By the other entry's index: whether one of the two moves about within the other. */
    final Map<Integer, Boolean> nested = new HashMap<>();

    /** For a fixed body, by closed element: the fixed solids that take volume from it. */
    @Nullable List<List<PlacedSolid>> fixedOwners;

    AxisAlignedBox bounds;

    Entry(SimulatedStructure structure, SolidElements solids) {
      this.structure = structure;
      this.solids = solids;
      SideCut cut = structure.model.cut();
      sides = SidePlane.of(domain).stream().filter(s -> cut.sides().contains(s.number())).toList();
      fixed = structure.positions().length == 0 && !structure.poses().driven();
      bounds = solids.bounds(structure.poses());
    }
  }

  private final Domain domain;
  private final double cell;
  private final PeriodicLattice lattice;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<SimulatedStructure, Entry> byStructure = new HashMap<>();
  private final List<Entry> fixed;
  private final List<Entry> moving;
  private boolean boundsAreCurrent;

  public OverlapSearch(List<SimulatedStructure> structures, Domain domain) {
    this.domain = domain;
    cell = domain.axis(0).spacing();
    lattice = PeriodicLattice.of(domain);
    for (SimulatedStructure structure : structures) {
      SolidElements solids = new SolidElements(structure.model.structure(), cell);
      if (solids.closed.length > 0) {
        entries.add(new Entry(structure, solids));
        byStructure.put(structure, entries.getLast());
      }
    }
    fixed = entries.stream().filter(entry -> entry.fixed).toList();
    moving = entries.stream().filter(entry -> !entry.fixed).toList();
  }

  /** To be called when the structures have moved. */
  public void moved() {
    boundsAreCurrent = false;
  }

  /**
   * One for each closed element of a structure, or none at all if they are whole.
   *
   * @param gridOffset how far the sides have travelled, in m
   */
  public List<Exclusion> exclusions(SimulatedStructure structure, Vec3 gridOffset) {
    List<Vec3> images = structure.model.cut().images();
    if (structure.isMovable() && structure.model.cut().sides().isEmpty() && images.isEmpty()) {
      return List.of();
    }
    Entry entry = byStructure.get(structure);
    if (entry == null) {
      return List.of();
    }
    List<Exclusion> exclusions = new ArrayList<>();
    for (int n = 0; n < entry.solids.closed.length; n++) {
      PlacedSolid own = entry.solids.placed(structure.poses(), entry.solids.closed[n]);
      List<PlacedSolid> owners =
          structure.isMovable() ? images.stream().map(own::shifted).toList() : owners(entry, n);
      List<SidePlane> sides = entry.sides.isEmpty() ? entry.sides : sidesNear(entry, n, gridOffset);
      boolean whole = owners.isEmpty() && sides.isEmpty();
      exclusions.add(whole ? Exclusion.NONE : Exclusion.of(own, sides, gridOffset, owners, cell));
    }
    return exclusions;
  }

  /** Those that cut the structure, and come near the cells of its closed element n. */
  private List<SidePlane> sidesNear(Entry entry, int n, Vec3 gridOffset) {
    int element = entry.solids.closed[n];
    Vec3 origin = entry.structure.poses().origin(element).minus(gridOffset);
    double reach = entry.structure.model.radii()[element] + 3 * cell;
    return entry.sides.stream().filter(side -> side.height(origin) < reach).toList();
  }

  /** The solids that take volume from the closed element n of a fixed or driven body. */
  private List<PlacedSolid> owners(Entry entry, int n) {
    if (!boundsAreCurrent) {
      moving.forEach(other -> other.bounds = other.solids.bounds(other.structure.poses()));
      boundsAreCurrent = true;
    }
    int element = entry.solids.closed[n];
    if (!entry.fixed) {
      return ownersAmong(entries, entry, element);
    }
    if (entry.fixedOwners == null) {
      List<List<PlacedSolid>> all = new ArrayList<>();
      for (int each : entry.solids.closed) {
        all.add(ownersAmong(fixed, entry, each));
      }
      entry.fixedOwners = all;
    }
    List<PlacedSolid> owners = ownersAmong(moving, entry, element);
    owners.addAll(entry.fixedOwners.get(n));
    return owners;
  }

  private List<PlacedSolid> ownersAmong(List<Entry> others, Entry entry, int element) {
    List<PlacedSolid> owners = new ArrayList<>();
    PlacedSolid own = entry.solids.placed(entry.structure.poses(), element);
    for (Entry other : others) {
      List<Vec3> shifts = shiftsToOwner(entry, other);
      if (shifts.isEmpty() || (other != entry && areNested(entry, other))) {
        continue;
      }
      for (Vec3 shift : shifts) {
        for (int its : other.solids.closed) {
          PlacedSolid theirs = other.solids.placed(other.structure.poses(), its).shifted(shift);
          if (entry.solids.overlap(element, own, other.solids, its, theirs)) {
            owners.add(theirs);
          }
        }
      }
    }
    return owners;
  }

  /** To those images of the other that are near the entry, and would own what the two share. */
  private List<Vec3> shiftsToOwner(Entry entry, Entry other) {
    if (other == entry) {
      return lattice.ownShifts(entry.bounds);
    }
    int larger = Double.compare(other.solids.volume, entry.solids.volume);
    boolean owns =
        other.structure.isMovable() || larger > 0 || (larger == 0 && other.index < entry.index);
    return owns && !other.structure.report.retired()
        ? lattice.shifts(entry.bounds, other.bounds)
        : List.of();
  }

  /**
   * Whether one is a container, or starts within the other and moves on its own there. The fluid
   * between them is then real, as in a Taylor–Couette cell, and each keeps its whole volume.
   */
  private boolean areNested(Entry entry, Entry other) {
    return entry.nested.computeIfAbsent(
        other.index,
        _ ->
            entry.structure.model.isContainer() != other.structure.model.isContainer()
                || ((liesIn(entry, other) || liesIn(other, entry)) && !moveAsOne(entry, other)));
  }

  private static boolean liesIn(Entry inner, Entry outer) {
    ElementPoses poses = outer.structure.model.initialPoses();
    return outer.solids.closed.length == 1
        && inner.solids.lieIn(
            inner.structure.model.initialPoses(),
            outer.solids.placed(poses, outer.solids.closed[0]));
  }

  private boolean moveAsOne(Entry entry, Entry other) {
    return !other.structure.isMovable()
        && new PrescribedMotion(entry.structure.model.structure())
            .movesWith(new PrescribedMotion(other.structure.model.structure()), Vec3.ZERO, cell);
  }
}
