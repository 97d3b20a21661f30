package org.monami.coupler.internal.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.Flow;
import org.monami.api.kernel.DeltaKernel;
import org.monami.api.structure.Element;
import org.monami.api.structure.Mesh;
import org.monami.coupler.internal.MarkerBounds;
import org.monami.coupler.internal.parallel.Collectives;
import org.monami.coupler.internal.structure.ElementPoses;
import org.monami.coupler.internal.structure.LoadMeter;
import org.monami.coupler.internal.structure.StructureModel;
import org.monami.numerics.internal.linear.DenseMatrix;
import org.monami.numerics.mesh.AxisAlignedBox;

/**
 * Pressure and shear on one structure's surface. A marker's force over its area is the jump of the
 * traction across the surface. So on the wetted side of a closed body
 *
 * <pre>p = p_inside + [p],   τ = τ_inside + [τ]</pre>
 *
 * p_inside is read a few cells within a rigid body. Where there is no room for that it is {p} −
 * [p]/2, with the grid's pressure {p} at the marker, which wavers by 3 % of the jump.
 *
 * <p>The fictitious fluid inside has a known gain of momentum and angular momentum. The smallest
 * change that makes the loads sum to the structure's force and moment supplies τ_inside, and the
 * gradient of p_inside that this gain needs.
 */
public final class SurfaceStress {
  /** What a change of the shear may take of a force, beside a change of the pressure. */
  private static final double SHEAR_SHARE = 0.01;

  /** In cells. So far inside a body, little is left of the smeared jump of the pressure. */
  private static final double DEPTH = 3;

  /** A piece of the surface; see {@code SurfaceLoad}. */
  public record Piece(Vec3 position, Vec3 normal, double area, double pressure, Vec3 shear) {}

  private final ImmersedStructure immersed;
  private final Flow flow;
  private final List<Mesh.Vertex> markers;
  private final double[] areas;

  /** Into the fluid, in the element's frame; zero on a thin surface. */
  private final List<Vec3> closedNormals = new ArrayList<>();

  /** How far each marker takes the inner pressure from {@link #DEPTH}, and not from {p}. */
  private final double[] deepShares;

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
    deepShares = new double[areas.length];
    Element body = immersed.wettedElements.getFirst();
    if (immersed.wettedElements.size() == 1 && body.solid().isPresent() && !body.isContainer()) {
      Arrays.setAll(
          deepShares,
          n -> Math.clamp(-WettedSide.distance(body, deepPoint(n)) / cell - (DEPTH - 1), 0, 1));
    }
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
    DeltaKernel even = new DeltaKernel(2, r -> 1 - r);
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
    // The markers' impulses on the fluid, then {p}/ρ, and then p/ρ further inside.
    double[] sums = Arrays.copyOf(immersed.impulses, 5 * count);
    List<Integer> wetted = wetted(points);
    interpolate(pressure, wetted, points::get, sums, 3 * count);
    interpolate(
        pressure,
        wetted.stream().filter(n -> deepShares[n] > 0).toList(),
        n -> poses.point(0, deepPoint(n)),
        sums,
        4 * count);
    ranks.sum(sums);

    Vec3[] normals = new Vec3[count];
    Arrays.setAll(normals, n -> isClosed(n) ? closedNormal(n, poses) : sheets.at(n, points));
    double[][] shear = new double[3][count];
    double[] wettedPressure = new double[count];
    double[] innerPressure = new double[count];
    for (int n : wetted) {
      Vec3 jump = Vec3.read(sums, 3 * n).times(-1 / (step * areas[n]));
      double across = -jump.dot(normals[n]);
      double mean = flow.density() * sums[3 * count + n];
      for (int axis = 0; axis < 3; axis++) {
        shear[axis][n] = jump.get(axis) + across * normals[n].get(axis);
      }
      double deep = flow.density() * (sums[4 * count + n] + centrifugal(n, poses));
      innerPressure[n] =
          isClosed(n) ? deepShares[n] * deep + (1 - deepShares[n]) * (mean - across / 2) : 0;
      wettedPressure[n] = innerPressure[n] + across;
    }
    neighbours.smooth(
        new double[][] {shear[0], shear[1], shear[2], wettedPressure, innerPressure}, wetted);
    List<Piece> pieces = new ArrayList<>();
    double innerSum = 0;
    double closedArea = 0;
    for (int n : wetted) {
      Vec3 along = tangential(new Vec3(shear[0][n], shear[1][n], shear[2][n]), normals[n]);
      pieces.add(new Piece(points.get(n), normals[n], areas[n], wettedPressure[n], along));
      innerSum += areas[n] * innerPressure[n];
      closedArea += isClosed(n) ? areas[n] : 0;
    }
    // The reported force counts from the inner pressure, which matters where a wall cuts a body.
    double datum = closedArea > 0 ? innerSum / closedArea : 0;
    return balanced(pieces, k -> isClosed(wetted.get(k)) ? datum : 0, poses.origin(0));
  }

  private List<Integer> wetted(List<Vec3> points) {
    AxisAlignedBox bounds = MarkerBounds.inDomain(flow.domain());
    return IntStream.range(0, immersed.structure.report.retired() ? 0 : areas.length)
        .filter(n -> areas[n] > 0 && bounds.contains(points.get(n).minus(immersed.gridOffset())))
        .boxed()
        .toList();
  }

  /** Writes this rank's part of a field at a place for each of some markers, from an index on. */
  private void interpolate(
      Field field, List<Integer> some, IntFunction<Vec3> place, double[] values, int from) {
    stencils.clear();
    for (int n : some) {
      stencils.place(n, place.apply(n).minus(immersed.gridOffset()), _ -> Double.POSITIVE_INFINITY);
    }
    stencils.interpolate(field, values, 1, from);
  }

  /** In the element's frame. */
  private Vec3 deepPoint(int marker) {
    double depth = DEPTH * flow.domain().axis(0).spacing();
    return markers.get(marker).offset().minus(closedNormals.get(marker).times(depth));
  }

  /** The rise of p/ρ from that point to the marker, in fluid that turns with a rigid body. */
  private double centrifugal(int marker, ElementPoses poses) {
    Vec3 spin = poses.turn(0).conjugate().rotate(Vec3.read(immersed.structure.twists(), 3));
    return (Math.pow(spin.cross(markers.get(marker).offset()).norm(), 2)
            - Math.pow(spin.cross(deepPoint(marker)).norm(), 2))
        / 2;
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
    return markers.stream().map(m -> poses.point(m.element(), m.offset())).toList();
  }
}
