package org.monami.cosserat.internal;

import static org.monami.cosserat.internal.RodState.spin;
import static org.monami.cosserat.internal.RodState.strain;
import static org.monami.cosserat.internal.RodState.velocity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.api.structure.Energy;

/**
 * The internal loads of a rod. They are the exact virtual work of the discrete strains, so without
 * damping the discrete rod conserves energy, and with it can only lose some.
 *
 * <p>Bending is written in scalars. With vector records the method is too long for escape analysis,
 * and would allocate.
 */
final class Elasticity {
  private static final double ROOT_2 = Math.sqrt(2);

  private final RodState state;
  private final Material[] ofElements;
  private final Material[] ofNodes;
  private final int elements;
  private final double step;
  private final double perStep;
  private final boolean strainIsDamped;
  private final double[] strainRate = new double[3];
  private final int firstBendingNode;
  private final int lastBendingNode;
  private final double[] restCurvature;

  /** {@code state} must hold the initial shape. */
  Elasticity(RodState state, RestShape shape, Profile profile, RodEnds ends) {
    this.state = state;
    ofElements =
        IntStream.range(0, shape.elements()).mapToObj(profile::ofElement).toArray(Material[]::new);
    ofNodes =
        IntStream.rangeClosed(0, shape.elements())
            .mapToObj(profile::ofNode)
            .toArray(Material[]::new);
    elements = shape.elements();
    step = shape.step();
    perStep = 1 / step;
    strainIsDamped = ofElements[0].strainDamping().norm() > 0;
    firstBendingNode = ends.start().carriesMoment() ? 0 : 1;
    lastBendingNode = ends.tip().carriesMoment() ? elements : elements - 1;
    restCurvature = new double[3 * (elements + 1)];
    for (int j = 0; j <= elements && !shape.straightAtRest(); j++) {
      curvature(j, shape.share(j)).write(restCurvature, 3 * j);
    }
  }

  /**
   * Adds all internal loads to {@code load}.
   *
   * @param muscle for each node, a further rest curvature about the width, thickness and tangent
   */
  void addTo(double[] load, double[] muscle) {
    for (int frame = 1; frame <= elements; frame++) {
      stretch(frame, load);
    }
    for (int node = firstBendingNode; node <= lastBendingNode; node++) {
      bend(node, muscle, load);
    }
  }

  /**
   * The strain energy U, the muscle's power ∂U/∂t, and that of the damping.
   *
   * @param muscleRate the derivative of {@code muscle} by the time
   */
  Energy energy(double[] muscle, double[] muscleRate, double[] scratch) {
    double potential = 0;
    double applied = 0;
    for (int frame = 1; frame <= elements; frame++) {
      Vec3 strain = Vec3.read(state.pose, strain(frame));
      potential += product(ofElements[frame - 1].strainStiffness(), strain).dot(strain) * step / 2;
    }
    for (int node = firstBendingNode; node <= lastBendingNode; node++) {
      double length = node == 0 || node == elements ? step / 2 : step;
      Vec3 excess =
          curvature(node, length)
              .minus(Vec3.read(restCurvature, 3 * node))
              .minus(inFrame(muscle, node));
      Vec3 moment = product(ofNodes[node].curvatureStiffness(), excess);
      potential += moment.dot(excess) * length / 2;
      applied -= moment.dot(inFrame(muscleRate, node)) * length;
    }
    boolean damped = strainIsDamped || ofNodes[0].curvatureDamping().norm() > 0;
    return new Energy(0, potential, applied, damped ? dampedPower(muscle, scratch) : 0);
  }

  /** Minus the power of the loads that vanish at rest. */
  private double dampedPower(double[] muscle, double[] load) {
    double[] motion = state.motion.clone();
    Arrays.fill(load, 0);
    Arrays.fill(state.motion, 0);
    addTo(load, muscle);
    Arrays.setAll(load, i -> -load[i]);
    System.arraycopy(motion, 0, state.motion, 0, motion.length);
    addTo(load, muscle);
    double sum = 0;
    for (int i = 0; i < motion.length; i++) {
      sum -= load[i] * motion[i];
    }
    return sum;
  }

  /** At a node whose frames lie this far apart; see {@link #bend}. */
  private Vec3 curvature(int node, double length) {
    Quaternion p = state.frame(node).conjugate().times(state.frame(node + 1));
    return new Vec3(p.x(), p.y(), p.z()).times(2 * ROOT_2 / (length * Math.sqrt(1 + p.w())));
  }

  /** A node's vector about the width, thickness and tangent, as its frames see it. */
  private static Vec3 inFrame(double[] vectors, int node) {
    return new Vec3(vectors[3 * node + 2], -vectors[3 * node + 1], vectors[3 * node]);
  }

  /** The first node bent past half a turn, where its moment would fall again, or −1. */
  int kink() {
    for (int node = firstBendingNode; node <= lastBendingNode; node++) {
      if (state.frame(node).conjugate().times(state.frame(node + 1)).w() < 0) {
        return node;
      }
    }
    return -1;
  }

  /**
   * Shear and extension of the element with this frame. The force n = C (Γ − Γ₀) + D Γ̇ pulls its
   * nodes with ±R n, and turns the frame with Δs Γ × n.
   */
  void stretch(int frame, double[] load) {
    if (strainIsDamped) {
      state.strainRate(frame, strainRate, 0);
    }
    Material material = ofElements[frame - 1];
    Vec3 force =
        product(material.strainStiffness(), Vec3.read(state.pose, strain(frame)))
            .plus(product(material.strainDamping(), Vec3.read(strainRate, 0)));
    Vec3 pull = state.frame(frame).rotate(force);
    pull.addTo(load, velocity(frame - 1));
    state.tangent(frame).cross(force).times(step).addTo(load, spin(frame));
    pull.times(-1).addTo(load, velocity(frame));
  }

  private static Vec3 product(Vec3 diagonal, Vec3 v) {
    return new Vec3(diagonal.x() * v.x(), diagonal.y() * v.y(), diagonal.z() * v.z());
  }

  /**
   * Bending and torsion at a node, between frames a and b that lie ℓ apart. With (w, u) = ā b and r
   * = √(2 / (1 + w)), the curvature is κ = 2 r u / ℓ, of size 4 sin(θ/4) / ℓ. Its rate is
   *
   * <pre>κ̇ = r (S (Ω_b − Ω_a) + u × (Ω_a + Ω_b)) / ℓ,   S = w + r² u uᵀ / 4</pre>
   *
   * so the moment m = C (κ − κ₀) + D κ̇ turns a with r (S m − m × u) and b with −r (S m + m × u).
   */
  void bend(int node, double[] muscle, double[] load) {
    double[] q = state.unit;
    int a = 4 * node;
    int b = a + 4;
    double w = q[a] * q[b] + q[a + 1] * q[b + 1] + q[a + 2] * q[b + 2] + q[a + 3] * q[b + 3];
    double ux = q[a] * q[b + 1] - q[a + 1] * q[b] - q[a + 2] * q[b + 3] + q[a + 3] * q[b + 2];
    double uy = q[a] * q[b + 2] - q[a + 2] * q[b] - q[a + 3] * q[b + 1] + q[a + 1] * q[b + 3];
    double uz = q[a] * q[b + 3] - q[a + 3] * q[b] - q[a + 1] * q[b + 2] + q[a + 2] * q[b + 1];
    double r = Math.sqrt(2 / (1 + w));
    double scale = node == 0 || node == elements ? 2 * r * perStep : r * perStep;

    // The thickness direction is −y, so that width, thickness and tangent are right-handed.
    int k = 3 * node;
    Material material = ofNodes[node];
    Vec3 stiffness = material.curvatureStiffness();
    double mx = stiffness.x() * (2 * scale * ux - restCurvature[k] - muscle[k + 2]);
    double my = stiffness.y() * (2 * scale * uy - restCurvature[k + 1] + muscle[k + 1]);
    double mz = stiffness.z() * (2 * scale * uz - restCurvature[k + 2] - muscle[k]);

    int before = spin(node);
    int after = spin(node + 1);
    Vec3 damping = material.curvatureDamping();
    if (damping.x() + damping.y() + damping.z() > 0) {
      double[] v = state.motion;
      double dx = v[after] - v[before];
      double dy = v[after + 1] - v[before + 1];
      double dz = v[after + 2] - v[before + 2];
      double sx = v[after] + v[before];
      double sy = v[after + 1] + v[before + 1];
      double sz = v[after + 2] + v[before + 2];
      double axial = 0.25 * r * r * (ux * dx + uy * dy + uz * dz);
      mx += damping.x() * scale * (w * dx + axial * ux + uy * sz - uz * sy);
      my += damping.y() * scale * (w * dy + axial * uy + uz * sx - ux * sz);
      mz += damping.z() * scale * (w * dz + axial * uz + ux * sy - uy * sx);
    }

    double along = 0.25 * r * r * (ux * mx + uy * my + uz * mz);
    double px = w * mx + along * ux;
    double py = w * my + along * uy;
    double pz = w * mz + along * uz;
    double tx = my * uz - mz * uy;
    double ty = mz * ux - mx * uz;
    double tz = mx * uy - my * ux;
    load[before] += r * (px - tx);
    load[before + 1] += r * (py - ty);
    load[before + 2] += r * (pz - tz);
    load[after] -= r * (px + tx);
    load[after + 1] -= r * (py + ty);
    load[after + 2] -= r * (pz + tz);
  }
}
