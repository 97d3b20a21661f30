package org.monami.coupler.internal.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.monami.api.Vec3;

/**
 * The normals of a thin surface, of which only the markers are known. Each marker's neighbours get
 * coordinates in its tangent plane at time zero. Their moments give two tangents at any later time,
 * so a normal stays on its side however the surface turns.
 */
final class SheetNormals {
  /** Neighbours that spread less than this across their longest axis form a line. */
  private static final double FLAT = 0.2;

  private final int[][] neighbours;
  private final boolean planar;

  /** By marker, tangent and neighbour. */
  private final double[][][] coordinates;

  /** {@code thin} says which markers need a normal. */
  SheetNormals(List<Vec3> points, MarkerNeighbours near, boolean[] thin, boolean planar) {
    this.planar = planar;
    neighbours = near.lists;
    coordinates = new double[points.size()][][];
    Arrays.setAll(
        coordinates, n -> tangentCoordinates(points, thin[n] ? neighbours[n] : new int[0]));
    boolean[] seen = new boolean[points.size()];
    for (int seed = 0; seed < seen.length; seed++) {
      if (thin[seed] && !seen[seed]) {
        orientFrom(seed, points, seen);
      }
    }
  }

  /** For the markers at these points; zero on a line. */
  Vec3 at(int marker, List<Vec3> points) {
    Vec3[] tangents = {Vec3.ZERO, planar ? Vec3.Z : Vec3.ZERO};
    for (int axis = 0; axis < (planar ? 1 : 2); axis++) {
      for (int k = 0; k < coordinates[marker][axis].length; k++) {
        Vec3 offset = points.get(neighbours[marker][k]).minus(points.get(marker));
        tangents[axis] = tangents[axis].plus(offset.times(coordinates[marker][axis][k]));
      }
    }
    return unit(tangents[0].cross(tangents[1]));
  }

  private static double[][] tangentCoordinates(List<Vec3> points, int[] near) {
    List<Vec3> around = Arrays.stream(near).mapToObj(points::get).toList();
    Vec3 centre = around.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / near.length);
    List<Vec3> offsets = around.stream().map(point -> point.minus(centre)).toList();
    Vec3 first = longest(offsets);
    Vec3 along = unit(first);
    Vec3 second = longest(offsets.stream().map(r -> r.minus(along.times(r.dot(along)))).toList());
    Vec3 across = second.norm() > FLAT * first.norm() ? second : Vec3.ZERO;
    return new double[][] {
      offsets.stream().mapToDouble(first::dot).toArray(),
      offsets.stream().mapToDouble(across::dot).toArray()
    };
  }

  /** Zero stays zero. */
  static Vec3 unit(Vec3 vector) {
    return vector.norm() > 0 ? vector.normalized() : Vec3.ZERO;
  }

  private static Vec3 longest(List<Vec3> vectors) {
    return vectors.stream().max(Comparator.comparingDouble(Vec3::norm)).orElse(Vec3.ZERO);
  }

  /** Turns a connected piece to one side: outwards if it is curved, and else along an axis. */
  private void orientFrom(int seed, List<Vec3> points, boolean[] seen) {
    List<Integer> piece = new ArrayList<>(List.of(seed));
    seen[seed] = true;
    for (int next = 0; next < piece.size(); next++) {
      Vec3 normal = at(piece.get(next), points);
      for (int other : neighbours[piece.get(next)]) {
        if (!seen[other] && normal.norm() > 0) {
          seen[other] = true;
          piece.add(other);
          flipIf(at(other, points).dot(normal) < 0, other);
        }
      }
    }
    Vec3 sum = Vec3.ZERO;
    double outwards = 0;
    for (int marker : piece) {
      sum = sum.plus(at(marker, points));
      outwards += at(marker, points).dot(points.get(marker).minus(points.get(seed)));
    }
    boolean curved = sum.norm() < 0.1 * piece.size();
    double largest =
        Stream.of(sum.x(), sum.y(), sum.z())
            .max(Comparator.comparingDouble(Math::abs))
            .orElseThrow();
    boolean wrong = (curved ? outwards : largest) < 0;
    piece.forEach(marker -> flipIf(wrong, marker));
  }

  private void flipIf(boolean wrong, int marker) {
    double[] first = coordinates[marker][0];
    Arrays.setAll(first, k -> wrong ? -first[k] : first[k]);
  }
}
