package org.monami.coupler.internal.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.Flow;
import org.monami.api.kernel.DeltaKernel;
import org.monami.api.structure.Element;
import org.monami.api.structure.Mesh;
import org.monami.coupler.internal.AlignedBox;
import org.monami.coupler.internal.parallel.Collectives;
import org.monami.coupler.internal.structure.ElementPoses;
import org.monami.coupler.internal.structure.LoadMeter;
import org.monami.coupler.internal.structure.StructureModel;
import org.monami.numerics.internal.linear.DenseMatrix;

/**
 * Pressure and shear on one structure's surface. A marker's force over its area is the jump of the
 * traction across the surface, and the grid's pressure at the marker is the mean {p} of both sides.
 * So on the wetted side of a closed body
 *
 * <pre>p = {p} + [p]/2,   τ = [τ] + τ_inside</pre>
 *
 * The fictitious fluid inside has a known gain of momentum and angular momentum. The smallest
 * change that makes the loads sum to the structure's force and moment supplies τ_inside, and the
 * gradient of the inner pressure where {p} has missed it.
 */
public final class SurfaceStress {
  /** What a change of the shear may take of a force, beside a change of the pressure. */
  private static final double SHEAR_SHARE = 0.01;

  /** A piece of the surface; see {@code SurfaceLoad}. */
  public record Piece(Vec3 position, Vec3 normal, double area, double pressure, Vec3 shear) {}

  private final ImmersedStructure immersed;
  private final Flow flow;
  private final List<Mesh.Vertex> markers;
  private final double[] areas;

  /** Into the fluid, in the element's frame; zero on a thin surface. */
  private final List<Vec3> closedNormals = new ArrayList<>();

  private final MarkerNeighbours neighbours;
  private final SheetNormals sheets;
  private final MarkerStencils stencils;

  SurfaceStress(ImmersedStructure immersed, Flow flow, Field layout) {
    this.immersed = immersed;
    this.flow = flow;
    StructureModel model = immersed.structure.model;
    markers = model.markers();
    double cell = flow.domain().axis(0).spacing();
    DoubleStream.Builder shares = DoubleStream.builder();
    for (Element element : immersed.wettedElements) {
      double girth =
          element.fibreRadius().isPresent() ? Math.TAU * element.fibreRadius().getAsDouble() : cell;
      element.markers().forEach(marker -> shares.add(marker.area() + marker.length() * girth));
      double sign = element.isContainer() ? -1 : 1;
      (element.solid().isPresent()
              ? WettedSide.outwardNormals(element)
              : Collections.nCopies(element.markers().size(), Vec3.ZERO))
          .forEach(normal -> closedNormals.add(SheetNormals.unit(normal).times(sign)));
    }
    areas = shares.build().toArray();
    ElementPoses start = model.initialPoses();
    List<Vec3> points = points(start);
    List<Vec3> normals =
        IntStream.range(0, areas.length).mapToObj(n -> closedNormal(n, start)).toList();
    neighbours = new MarkerNeighbours(points, normals, areas, flow.domain().dimensions(), cell);
    boolean[] thin = new boolean[areas.length];
    for (int n = 0; n < thin.length; n++) {
      thin[n] = !isClosed(n);
    }
    sheets = new SheetNormals(points, neighbours, thin, flow.domain().dimensions() == 2);
    // {p} needs weights that are the same on both sides.
    DeltaKernel even = new DeltaKernel(immersed.kernel.support(), immersed.kernel.kernel.profile());
    stencils =
        new MarkerStencils(
            immersed.kernel.isProduct() ? immersed.kernel : new KernelTable(even, 1),
            layout,
            areas.length);
  }

  /**
   * The pieces that are wetted and in the domain. All ranks call this together.
   *
   * @param step the length of the last step, in s
   */
  List<Piece> measure(Field pressure, double step, Collectives ranks) {
    ElementPoses poses = immersed.structure.poses();
    List<Vec3> points = points(poses);
    int count = areas.length;
    // The markers' impulses on the fluid, and then {p}/ρ.
    double[] sums = Arrays.copyOf(immersed.impulses, 4 * count);
    List<Integer> wetted = place(points);
    stencils.interpolate(pressure, sums, 1, 3 * count);
    ranks.sum(sums);

    Vec3[] normals = new Vec3[count];
    Arrays.setAll(normals, n -> isClosed(n) ? closedNormal(n, poses) : sheets.at(n, points));
    double[][] parts = new double[5][count];
    for (int n : wetted) {
      Vec3 jump = Vec3.read(sums, 3 * n).times(-1 / (step * areas[n]));
      double across = -jump.dot(normals[n]);
      double mean = flow.density() * sums[3 * count + n];
      for (int axis = 0; axis < 3; axis++) {
        parts[axis][n] = jump.get(axis) + across * normals[n].get(axis);
      }
      parts[3][n] = isClosed(n) ? mean + across / 2 : across;
      parts[4][n] = isClosed(n) ? mean - across / 2 : 0;
    }
    neighbours.smooth(parts, wetted);

    List<Piece> pieces = new ArrayList<>();
    double innerSum = 0;
    double closedArea = 0;
    for (int n : wetted) {
      Vec3 shear = tangential(new Vec3(parts[0][n], parts[1][n], parts[2][n]), normals[n]);
      pieces.add(new Piece(points.get(n), normals[n], areas[n], parts[3][n], shear));
      innerSum += areas[n] * parts[4][n];
      closedArea += isClosed(n) ? areas[n] : 0;
    }
    // The reported force counts from the inner pressure, which matters where a wall cuts a body.
    double inner = closedArea > 0 ? innerSum / closedArea : 0;
    return balanced(pieces, k -> isClosed(wetted.get(k)) ? inner : 0, poses.origin(0));
  }

  private List<Integer> place(List<Vec3> points) {
    AlignedBox bounds = AlignedBox.of(flow.domain());
    List<Integer> wetted = new ArrayList<>();
    stencils.clear();
    for (int n = 0; n < areas.length && !immersed.structure.report.retired(); n++) {
      Vec3 onGrid = points.get(n).minus(immersed.gridOffset());
      if (areas[n] > 0 && bounds.contains(onGrid)) {
        wetted.add(n);
        stencils.place(n, onGrid, _ -> Double.POSITIVE_INFINITY);
      }
    }
    return wetted;
  }

  /** Adds the traction W (λ + μ × r) to each piece, where W lets the pressure do what it can. */
  private List<Piece> balanced(List<Piece> pieces, IntToDoubleFunction datum, Vec3 origin) {
    LoadMeter loads = immersed.structure.loads;
    double[] missing = new double[6];
    loads.force().write(missing, 0);
    loads.moment(Vec3.ZERO).write(missing, 3);
    DenseMatrix matrix = new DenseMatrix(6);
    double cell = flow.domain().axis(0).spacing();
    for (int k = 0; k < pieces.size(); k++) {
      Piece piece = pieces.get(k);
      Vec3 lever = piece.position.minus(origin);
      Vec3 force =
          piece
              .shear
              .minus(piece.normal.times(piece.pressure - datum.applyAsDouble(k)))
              .times(-piece.area);
      force.addTo(missing, 0);
      lever.cross(force).addTo(missing, 3);
      for (int row = 0; row < 6; row++) {
        for (int column = 0; column < 6; column++) {
          matrix.add(
              row,
              column,
              piece.area * mode(row, lever).dot(weighted(mode(column, lever), piece.normal)));
        }
        // A line of markers has no lever about itself.
        matrix.add(row, row, row < 3 ? 0 : 1e-9 * piece.area * cell * cell);
      }
    }
    if (!matrix.factorize()) {
      return pieces;
    }
    matrix.solve(missing);
    List<Piece> changed = new ArrayList<>();
    for (Piece piece : pieces) {
      Vec3 motion =
          Vec3.read(missing, 0).plus(Vec3.read(missing, 3).cross(piece.position.minus(origin)));
      Vec3 extra = weighted(motion, piece.normal);
      changed.add(
          new Piece(
              piece.position,
              piece.normal,
              piece.area,
              piece.pressure - extra.dot(piece.normal),
              piece.shear.plus(tangential(extra, piece.normal))));
    }
    return changed;
  }

  /** A unit translation or rotation, at this lever. */
  private static Vec3 mode(int number, Vec3 lever) {
    return number < 3 ? Vec3.unit(number) : Vec3.unit(number - 3).cross(lever);
  }

  private static Vec3 weighted(Vec3 traction, Vec3 normal) {
    return traction.minus(tangential(traction, normal).times(1 - SHEAR_SHARE));
  }

  private static Vec3 tangential(Vec3 vector, Vec3 normal) {
    return vector.minus(normal.times(vector.dot(normal)));
  }

  private boolean isClosed(int marker) {
    return closedNormals.get(marker).norm() > 0;
  }

  private Vec3 closedNormal(int marker, ElementPoses poses) {
    return poses.turn(markers.get(marker).element()).rotate(closedNormals.get(marker));
  }

  private List<Vec3> points(ElementPoses poses) {
    return markers.stream()
        .map(m -> poses.origin(m.element()).plus(poses.turn(m.element()).rotate(m.offset())))
        .toList();
  }
}
