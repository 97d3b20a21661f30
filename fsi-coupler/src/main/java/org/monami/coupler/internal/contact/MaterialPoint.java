package org.monami.coupler.internal.contact;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.coupler.internal.parallel.Messages;

/**
 * A material point of a structure's surface.
 *
 * @param weights of the vertices, which give the point of the core below it
 * @param offset from there to the surface, in the global frame
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record MaterialPoint(int[] vertices, double[] weights, Vec3 offset) {
  /** Stands for a wall. */
  static final MaterialPoint NONE = new MaterialPoint(new int[0], new double[0], Vec3.ZERO);

  /** A weight below this is round-off. */
  private static final double NEGLIGIBLE = 1e-9;

  /** The sine of the angle up to which a surface counts as level. */
  private static final double LEVEL = 0.05;

  /** Keeps the corners that have a weight. */
  static MaterialPoint on(int[] simplex, double[] weights, Vec3 offset) {
    int[] kept = IntStream.range(0, simplex.length).filter(k -> weights[k] > NEGLIGIBLE).toArray();
    double sum = Arrays.stream(kept).mapToDouble(k -> weights[k]).sum();
    return new MaterialPoint(
        Arrays.stream(kept).map(k -> simplex[k]).toArray(),
        Arrays.stream(kept).mapToDouble(k -> weights[k] / sum).toArray(),
        offset);
  }

  static MaterialPoint read(DoubleBuffer in) {
    int[] vertices = new int[(int) in.get()];
    double[] weights = new double[vertices.length];
    for (int k = 0; k < vertices.length; k++) {
      vertices[k] = (int) in.get();
      weights[k] = in.get();
    }
    return new MaterialPoint(vertices, weights, Messages.vector(in));
  }

  void write(DoubleStream.Builder out) {
    out.add(vertices.length);
    for (int k = 0; k < vertices.length; k++) {
      out.add(vertices[k]).add(weights[k]);
    }
    Messages.write(offset, out);
  }

  /** The point of the core, after this share of the path. */
  Vec3 core(Collider owner, double share) {
    Vec3 sum = Vec3.ZERO;
    for (int k = 0; k < vertices.length; k++) {
      sum = sum.plus(owner.point(vertices[k], share).times(weights[k]));
    }
    return sum;
  }

  /** How far the surface moves here over the whole path. */
  Vec3 displacement(Collider owner) {
    Vec3 sum = core(owner, 1).minus(core(owner, 0));
    for (int k = 0; k < vertices.length; k++) {
      sum = sum.plus(owner.turning(vertices[k]).cross(offset).times(weights[k]));
    }
    return sum;
  }

  /** The angle by which the surface turns here over the whole path. */
  double turning(Collider owner) {
    return owner.turning(vertices[0]).norm();
  }

  /** The first of the elements that carry it; −1 for a wall. */
  int element(CollisionMesh mesh) {
    return Arrays.stream(vertices).map(vertex -> mesh.carriers[vertex]).min().orElse(-1);
  }

  /**
   * Whether the surface beside it stands further out along a unit direction. That part would touch
   * first, and a contact here would catch on an inner edge of the mesh.
   */
  boolean isOccluded(Collider owner, double share, Vec3 outward) {
    if (vertices.length == 3) {
      return false;
    }
    Vec3 here = core(owner, share);
    for (int vertex : owner.mesh.around(vertices)) {
      Vec3 way = owner.point(vertex, share).minus(here);
      if (way.dot(outward) > LEVEL * way.norm() + NEGLIGIBLE * owner.mesh.size) {
        return true;
      }
    }
    return false;
  }
}
