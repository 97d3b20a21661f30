package org.monami.cosserat.internal;

import static org.monami.cosserat.internal.RodState.velocity;

import java.util.List;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.VectorFormula;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType.VaryingVector;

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
      List.of(TIP_FORCE, TIP_MOMENT, LINE_FORCE, REST_CURVATURE);

  private final RodState state;
  private final RestShape shape;
  private final double[] weights;
  private final NodalFormula tipForce;
  private final NodalFormula tipMoment;
  private final NodalFormula lineForce;
  private final NodalFormula muscle;

  /** {@code weight} is per length, less buoyancy. */
  ExternalLoads(Arguments rod, RodState state, RestShape shape, Vec3 weight, boolean planar) {
    this.state = state;
    this.shape = shape;
    int last = shape.elements();
    weights = new double[state.motion.length];
    for (int node = 0; node <= last; node++) {
      weight.times(shape.share(node)).write(weights, velocity(node));
    }
    tipForce = new NodalFormula(formula(rod, TIP_FORCE), ANY, shape, last, 1);
    tipMoment = new NodalFormula(formula(rod, TIP_MOMENT), ANY, shape, last, 1);
    lineForce = new NodalFormula(formula(rod, LINE_FORCE), ANY, shape, 0, last + 1);
    VectorFormula curvature = formula(rod, REST_CURVATURE);
    if (planar) {
      curvature = new VectorFormula(curvature.z(), Formula.constant(0), Formula.constant(0));
    }
    muscle = new NodalFormula(curvature, "st", shape, 0, last + 1);
    EndSupport tip = rod.get(EndSupport.ENDS).get(EndSupport.TIP);
    if (tip.held() && !tipForce.isZero()) {
      throw rod.reject(TIP_FORCE, "would act on a support; set ends.end to free");
    }
    if (tip.clamped() && !tipMoment.isZero()) {
      throw rod.reject(TIP_MOMENT, "would act on a clamp; set ends.end to free or pinned");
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
      state.addInFrame(last, tipMoment.at(t, state.pose), load);
    }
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

  private static VectorFormula formula(Arguments rod, Parameter<VectorFormula> key) {
    return rod.find(key).orElse(VectorFormula.ZERO);
  }

  private static Parameter<VectorFormula> key(String name, VaryingVector type, String meaning) {
    return Parameter.of(name, type, meaning).optional();
  }
}
