package org.monami.coupler.internal.contact;

import java.util.Arrays;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.api.structure.Placement;
import org.monami.api.structure.Structure;
import org.monami.coupler.internal.structure.ElementPoses;

/**
 * Where a structure is at one instant. Its elements and vertices are worked out only when needed.
 * Unlike {@link ElementPoses} it drops the velocity map, which is most of the cost of placing a
 * structure.
 */
final class PoseSnapshot implements Placement {
  final double[] q;
  final double[] origins;
  final double[] turns;

  /** The collision mesh's vertices, once {@linkplain #locateAll located}. */
  double[] points = {};

  private final Structure structure;
  private double time;
  private boolean placed;
  private boolean located;
  private boolean driven;

  /** The structure at the start of the run. */
  PoseSnapshot(Structure structure) {
    this.structure = structure;
    q = structure.initialPositions().clone();
    origins = new double[3 * structure.elements().size()];
    turns = new double[4 * structure.elements().size()];
    for (int at = 0; at < turns.length; at += 4) {
      turns[at] = 1;
    }
    place();
  }

  /** Whether the structure has neither positions nor a prescribed motion. */
  boolean fixed() {
    return q.length == 0 && !driven;
  }

  /** Makes this the structure at another time or other positions. */
  void show(double t, double[] positions) {
    if ((driven && t != time) || !Arrays.equals(q, positions)) {
      System.arraycopy(positions, 0, q, 0, q.length);
      placed = false;
      located = false;
    }
    time = t;
  }

  void place() {
    if (!placed) {
      structure.place(time, q, this);
      placed = true;
    }
  }

  void locateAll(CollisionMesh mesh) {
    if (!located) {
      place();
      if (points.length == 0) {
        points = new double[mesh.offsets.length];
      }
      for (int vertex = 0; vertex < mesh.carriers.length; vertex++) {
        locate(mesh, vertex).write(points, 3 * vertex);
      }
      located = true;
    }
  }

  Vec3 locate(CollisionMesh mesh, int vertex) {
    int element = mesh.carriers[vertex];
    Vec3 lever = turn(element).rotate(Vec3.read(mesh.offsets, 3 * vertex));
    return Vec3.read(origins, 3 * element).plus(lever);
  }

  Quaternion turn(int element) {
    return Quaternion.read(turns, 4 * element);
  }

  @Override
  public void position(int element, double x, double y, double z) {
    new Vec3(x, y, z).write(origins, 3 * element);
  }

  @Override
  public void orientation(int element, double w, double x, double y, double z) {
    new Quaternion(w, x, y, z).write(turns, 4 * element);
  }

  @Override
  public void translation(int element, int velocity, double x, double y, double z) {}

  @Override
  public void rotation(int element, int velocity, double x, double y, double z) {}

  @Override
  public void drive(int element, Vec3 velocity, Vec3 angularVelocity) {
    driven = true;
  }
}
