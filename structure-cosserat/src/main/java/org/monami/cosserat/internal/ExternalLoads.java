package org.monami.cosserat.internal;

import static org.monami.cosserat.internal.RodState.velocity;

import java.util.List;
import java.util.function.Function;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType.VaryingVector;
import org.monami.api.structure.Surroundings;

/** What acts on a rod besides the fluid: its weight, applied loads and a muscle. */
final class ExternalLoads {
  private static final String ANY = "xyzts";
  private static final Parameter<VectorFormula> TIP_FORCE =
      key("tip-force", new VaryingVector("N", ANY, false), "on the end, in the global frame");
  private static final Parameter<VectorFormula> TIP_MOMENT =
      key("tip-moment", new VaryingVector("N*m", ANY, true), "on the end, in the global frame");
  private static final Parameter<VectorFormula> LINE_FORCE =
      key("line-force", new VaryingVector("N/m", ANY, false), "per length, in the global frame");
  private static final Parameter<VectorFormula> REST_CURVATURE =
      key(
          "rest-curvature",
          new VaryingVector("1/m", "st", true),
          "about the width, thickness and tangent, beyond that of the initial shape: a muscle");

  static final List<Parameter<?>> PARAMETERS =
      List.of(TIP_FORCE, TIP_MOMENT, LINE_FORCE, PointLoad.POINT_LOADS, REST_CURVATURE);

  private final RodState state;
  private final RestShape shape;
  private final double[] weights;
  private final NodalFormula tipForce;
  private final NodalFormula tipMoment;
  private final NodalFormula lineForce;
  private final NodalFormula muscle;
  private final NodalFormula muscleRate;
  private final List<PointLoad> pointLoads;

  /** The frame that the tip moment turns. */
  private final int tipFrame;

  /** The state is the initial one. */
  ExternalLoads(
      Arguments rod,
      RodState state,
      RestShape shape,
      Profile profile,
      RodEnds ends,
      Surroundings surroundings) {
    this.state = state;
    this.shape = shape;
    int last = shape.elements();
    weights = new double[state.motion.length];
    for (int node = 0; node <= last; node++) {
      Material material = profile.ofNode(node);
      surroundings
          .netWeight(material.massPerLength(), material.volumePerLength())
          .times(shape.share(node))
          .write(weights, velocity(node));
    }
    tipForce = new NodalFormula(formula(rod, TIP_FORCE), ANY, shape, last, 1);
    tipMoment = new NodalFormula(formula(rod, TIP_MOMENT), ANY, shape, last, 1);
    lineForce = NodalFormula.distributed(formula(rod, LINE_FORCE), ANY, shape, state.pose);
    VectorFormula curvature = formula(rod, REST_CURVATURE);
    if (surroundings.dimensions() == 2) {
      curvature = new VectorFormula(curvature.z(), Formula.constant(0), Formula.constant(0));
    }
    muscle = NodalFormula.distributed(curvature, "st", shape, state.pose);
    muscleRate = muscle.rate();
    pointLoads =
        rod.find(PointLoad.POINT_LOADS).orElse(List.of()).stream()
            .map(load -> PointLoad.read(load, shape, ends))
            .toList();
    EndSupport tip = ends.tip();
    tipFrame = tip.turns() ? last + 1 : last;
    // A ring's tip is its start.
    String support = ends.ring() ? "ends.start" : "ends.end";
    if (tip.held() && !tipForce.isZero()) {
      throw rod.reject(TIP_FORCE, "would act on a support; set " + support + " to free");
    }
    if (tip.clamped() && !tipMoment.isZero()) {
      throw rod.reject(TIP_MOMENT, "would act on a clamp; set " + support + " to free or pinned");
    }
  }

  /** Overwrites {@code load} with the weight and the applied loads. */
  void write(double t, double[] load) {
    System.arraycopy(weights, 0, load, 0, weights.length);
    int last = shape.elements();
    if (!lineForce.isZero()) {
      double[] force = lineForce.at(t, state.pose);
      for (int node = 0; node <= last; node++) {
        Vec3.read(force, 3 * node).times(shape.share(node)).addTo(load, velocity(node));
      }
    }
    if (!tipForce.isZero()) {
      tipForce(t).addTo(load, velocity(last));
    }
    if (!tipMoment.isZero()) {
      state.addInFrame(tipFrame, tipMoment(t), load);
    }
    for (int n = 0; n < pointLoads.size(); n++) {
      PointLoad own = pointLoads.get(n);
      own.point().addLoad(state, value(own, own.force(), t), value(own, own.moment(), t), load);
    }
  }

  /** The sum of the point loads' forces or moments that act at the first or last node. */
  Vec3 atEnd(int node, Function<PointLoad, VectorFormula> part, double t) {
    return pointLoads.stream()
        .filter(own -> Math.abs(Math.min(own.s() / shape.step(), shape.elements()) - node) < 1e-3)
        .map(own -> value(own, part.apply(own), t))
        .reduce(Vec3.ZERO, Vec3::plus);
  }

  Vec3 tipForce(double t) {
    return Vec3.read(tipForce.at(t, state.pose), 0);
  }

  Vec3 tipMoment(double t) {
    return Vec3.read(tipMoment.at(t, state.pose), 0);
  }

  /** For each node, the rest curvature about the width, thickness and tangent. */
  double[] muscle(double t) {
    return muscle.at(t, state.pose);
  }

  double[] muscleRate(double t) {
    return muscleRate.at(t, state.pose);
  }

  /** Of the weight less buoyancy, since the start; in J. */
  double potential() {
    double sum = 0;
    for (int node = 0; node <= shape.elements(); node++) {
      sum -=
          Vec3.read(weights, velocity(node)).dot(state.node(node).minus(shape.nodes().get(node)));
    }
    return sum;
  }

  /** Of the applied loads, in W. */
  double power(double t, double[] scratch) {
    write(t, scratch);
    double sum = 0;
    for (int i = 0; i < scratch.length; i++) {
      sum += (scratch[i] - weights[i]) * state.motion[i];
    }
    return sum;
  }

  private Vec3 value(PointLoad load, VectorFormula formula, double t) {
    return load.value(formula, t, state, shape.origin());
  }

  private static VectorFormula formula(Arguments rod, Parameter<VectorFormula> key) {
    return rod.find(key).orElse(VectorFormula.ZERO);
  }

  private static Parameter<VectorFormula> key(String name, VaryingVector type, String meaning) {
    return Parameter.of(name, type, meaning).optional();
  }
}
