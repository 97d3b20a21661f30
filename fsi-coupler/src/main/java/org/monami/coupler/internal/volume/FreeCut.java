package org.monami.coupler.internal.volume;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.monami.api.Vec3;
import org.monami.api.fluid.Boundary;
import org.monami.api.structure.Structure;
import org.monami.coupler.internal.SidePlane;
import org.monami.coupler.internal.structure.SideCut;

/**
 * Finds the part of a free structure that lies in the domain, and the motions that keep it so. That
 * works for a symmetry plane, for a structure that spans the domain, and for a body that can only
 * slide along the wall that cuts it.
 */
final class FreeCut {
  /** The error in a body's centre or inertia, relative to the whole's, that is worth a warning. */
  private static final double NOTICEABLE = 0.02;

  /** In cells of fluid; far below any inertia that matters. */
  private static final double IDLE_MASS = 1e-6;

  private final String name;
  private final Structure structure;
  private final CutGeometry geometry;
  private final int velocities;
  private final List<Reflection> reflections = new ArrayList<>();
  private final List<SidePlane> counted = new ArrayList<>();
  private final List<Vec3> images = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private double share = 1;

  /** Whether only symmetry planes cut it, which makes the {@link #share} exact for any shape. */
  private boolean mirrored = true;

  private FreeCut(String name, Structure structure, CutGeometry geometry) {
    this.name = name;
    this.structure = structure;
    this.geometry = geometry;
    velocities = structure.initialVelocities().length;
  }

  /** {@code density} is the fluid's, in kg/m³. */
  static CutStructure of(String name, Structure structure, CutGeometry geometry, double density) {
    return new FreeCut(name, structure, geometry).find(density);
  }

  private CutStructure find(double density) {
    List<SidePlane> all = SidePlane.of(geometry.domain);
    List<SidePlane> cutting =
        all.stream().filter(side -> geometry.crosses(side) || geometry.liesIn(side)).toList();
    geometry.overlappedImages().forEach(this::cutByImage);
    for (SidePlane side : cutting) {
      SidePlane opposite =
          all.stream().filter(s -> s.number() == (side.number() ^ 1)).findFirst().orElseThrow();
      if (!counted.contains(side) && !cutToSpan(side, opposite)) {
        cutInHalf(side);
      }
    }
    cutting.stream().filter(side -> !counted.contains(side)).toList().forEach(this::cutOffCentre);
    warnOfSides(cutting);
    // A thick rod's root keeps its mass, which the support bears, but encloses no fluid there.
    cutting.stream()
        .filter(side -> side.isClosed() && geometry.solids.closed.length > 0)
        .filter(side -> !counted.contains(side) && isRootedIn(side))
        .toList()
        .forEach(counted::add);
    Set<Integer> sides = new TreeSet<>(counted.stream().map(SidePlane::number).toList());
    boolean sealed = !counted.isEmpty() && counted.containsAll(cutting);
    Structure part = reflections.isEmpty() ? structure : reduced(density);
    return new CutStructure(
        part, new SideCut(sides, images, sealed, geometry.markersOutside(), share, warnings));
  }

  private Structure reduced(double density) {
    VelocityBasis basis = basis(reflections);
    if (!mirrored && geometry.isBody()) {
      measureBody(basis);
    }
    double idleMass = IDLE_MASS * density * geometry.domain.cellVolume();
    return new ReducedStructure(structure, basis, share, idleMass);
  }

  /** With its images it forms an endless structure, which may slide lengthwise but not tilt. */
  private void cutByImage(Vec3 shift) {
    Vec3 along = shift.normalized();
    if (!geometry.isBody() && !geometry.isPrismAlong(along)) {
      // An image that lies diagonally adds nothing to those along the axes.
      if (images.isEmpty()) {
        warnings.add(CutWarnings.overlapsItsImage(name));
      }
      return;
    }
    if (reflections.stream().noneMatch(known -> Math.abs(known.normal().dot(along)) > 1e-9)) {
      share *= shift.norm() / length(along);
    }
    reflections.add(Reflection.ofEach(geometry.elements.size(), along, true));
    images.add(shift);
    mirrored = false;
  }

  /** Tries to take it as running from one wall to the other, and beyond. */
  private boolean cutToSpan(SidePlane side, SidePlane opposite) {
    Reflection upright = Reflection.ofEach(geometry.elements.size(), side.normal(), false);
    boolean spans =
        side.isClosed()
            && opposite.isClosed()
            && geometry.reaches(opposite)
            && (geometry.isBody() || geometry.isPrismAlong(side.normal()))
            && LoadSymmetry.holds(structure, geometry.poses, upright);
    if (spans) {
      share *= -(side.level() + opposite.level()) / length(side.normal());
      reflections.add(upright);
      counted.addAll(List.of(side, opposite));
      mirrored = false;
    }
    return spans;
  }

  /** Tries to take the side as a symmetry plane. */
  private void cutInHalf(SidePlane side) {
    Optional<Reflection> symmetry =
        side.boundary() instanceof Boundary.Slip
            ? geometry.symmetry(side.normal(), side.level())
            : Optional.empty();
    if (symmetry.isPresent() && LoadSymmetry.holds(structure, geometry.poses, symmetry.get())) {
      share /= 2;
      reflections.add(symmetry.get());
      counted.add(side);
    }
  }

  /** Tries to take it as a body that cannot leave the wall, as it is. */
  private void cutOffCentre(SidePlane side) {
    if (side.isClosed() && geometry.isBody()) {
      Reflection along = Reflection.ofEach(1, side.normal(), false);
      List<Reflection> more = Stream.concat(reflections.stream(), Stream.of(along)).toList();
      if (basis(more).rank() == basis(reflections).rank()) {
        reflections.add(along);
        counted.add(side);
        mirrored = false;
      }
    }
  }

  private void warnOfSides(List<SidePlane> cutting) {
    for (SidePlane side : cutting) {
      if (counted.contains(side)) {
        if (side.boundary() instanceof Boundary.Wall && geometry.solids.closed.length > 0) {
          warnings.add(CutWarnings.rubs(name, side));
        }
      } else if (geometry.crosses(side) && !isRootedIn(side)) {
        warnings.add(CutWarnings.staysWhole(name, side));
      }
    }
  }

  /** Whether a support holds an element that lies at or beyond the side, as a blade's root. */
  private boolean isRootedIn(SidePlane side) {
    int last = geometry.elements.size() - 1;
    if (last == 0) {
      return false;
    }
    int[] freedoms = new int[last + 1];
    geometry.poses.elementsByVelocity().forEach(moved -> moved.forEach(e -> freedoms[e]++));
    int most = IntStream.of(freedoms).max().orElseThrow();
    double spacing = geometry.poses.origin(1).minus(geometry.poses.origin(0)).norm();
    return IntStream.rangeClosed(0, last)
            .anyMatch(e -> freedoms[e] < most && side.height(geometry.poses.origin(e)) < spacing)
        && IntStream.rangeClosed(0, last)
            .anyMatch(
                e -> side.height(geometry.poses.origin(e)) > geometry.elements.get(e).reach());
  }

  /** Takes the share from its volume, and checks that the same holds for its inertia. */
  private void measureBody(VelocityBasis basis) {
    PlacedSolid body = geometry.solids.placed(geometry.poses, 0);
    Exclusion exclusion =
        Exclusion.of(
            body, counted, Vec3.ZERO, images.stream().map(body::shifted).toList(), geometry.cell);
    Optional<Vec3> axis = freeAxis(basis).map(body.turn().conjugate()::rotate);
    VolumeQuadrature.Part part =
        new VolumeQuadrature(geometry.elements.getFirst(), geometry.domain, axis.orElse(Vec3.Z))
            .of(exclusion);
    share = part.share();
    if (axis.isPresent()) {
      double offset = axis.get().cross(part.centroid()).norm();
      if (Math.abs(part.inertia() - share) > NOTICEABLE * share
          || offset > NOTICEABLE * geometry.elements.getFirst().reach()) {
        warnings.add(CutWarnings.turnsWrongly(name));
      }
    }
  }

  /** The global axis about which a body may still turn. A reflection leaves at most one. */
  private Optional<Vec3> freeAxis(VelocityBasis basis) {
    for (int column = 0; column < velocities; column++) {
      double[] w = new double[velocities];
      double[] v = new double[velocities];
      double[] twist = new double[6];
      w[column] = 1;
      basis.expand(w, v);
      geometry.poses.twists(v, twist);
      if (Vec3.read(twist, 3).norm() > 0) {
        return Optional.of(Vec3.read(twist, 3).normalized());
      }
    }
    return Optional.empty();
  }

  private VelocityBasis basis(List<Reflection> kept) {
    return new VelocityBasis(geometry.poses, velocities, kept, 1);
  }

  private double length(Vec3 direction) {
    DoubleSummaryStatistics extent = geometry.extent(direction);
    return extent.getMax() - extent.getMin();
  }
}
