package org.monami.api;

/** A vector whose components are formulas. */
public record VectorFormula(Formula x, Formula y, Formula z) {
  /** Zero everywhere and always. */
  public static final VectorFormula ZERO = constant(Vec3.ZERO);

  /** The formula that has this value everywhere and always. */
  public static VectorFormula constant(Vec3 value) {
    return new VectorFormula(
        Formula.constant(value.x()), Formula.constant(value.y()), Formula.constant(value.z()));
  }

  /** The component along axis 0, 1 or 2. */
  public Formula get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  /** The value at a point and a time. */
  public Vec3 at(Vec3 point, double t) {
    return at(point, t, 0);
  }

  /** The value at a point, a time and an arc length. */
  public Vec3 at(Vec3 point, double t, double s) {
    return new Vec3(
        x.at(point.x(), point.y(), point.z(), t, s),
        y.at(point.x(), point.y(), point.z(), t, s),
        z.at(point.x(), point.y(), point.z(), t, s));
  }

  /** The {@linkplain Formula#derivative derivative} of each component. */
  public VectorFormula derivative(char variable) {
    return new VectorFormula(
        x.derivative(variable), y.derivative(variable), z.derivative(variable));
  }

  /** Whether any component may depend on any of {@code variables}, such as "xyz" or "t". */
  public boolean usesAny(String variables) {
    for (int i = 0; i < variables.length(); i++) {
      char variable = variables.charAt(i);
      if (x.uses(variable) || y.uses(variable) || z.uses(variable)) {
        return true;
      }
    }
    return false;
  }

  /** Whether any component {@linkplain Formula#usesInputs uses an input}. */
  public boolean usesInputs() {
    return x.usesInputs() || y.usesInputs() || z.usesInputs();
  }

  /** Whether this is known to vanish everywhere and always. */
  public boolean isZero() {
    return !usesAny("xyzts") && at(Vec3.ZERO, 0).norm() == 0;
  }
}
