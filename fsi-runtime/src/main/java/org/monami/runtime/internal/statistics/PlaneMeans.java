package org.monami.runtime.internal.statistics;

import java.util.Arrays;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.FluidSolver;

/**
 * Means over the planes normal to one axis, or this rank's share of them. Below, v is the velocity
 * along that axis and u one of the two across it.
 *
 * <p>Fluxes are formed on the edges of the cells, as a staggered solver forms them, so they close
 * its balance of momentum. Plane j holds the lower face of layer j, and its centre.
 */
final class PlaneMeans {
  /** Of v and v², on the face. */
  static final int NORMAL = 0;

  static final int NORMAL_SQUARED = 1;

  /** Of the product of the two u, at the centre. */
  static final int CROSS = 2;

  /** Of u and u² at the centre. These and the next four exist for each u: see {@link #slot}. */
  static final int MEAN = 3;

  static final int SQUARED = 4;

  /**
   * Of u, of u v, and of the shear strain times the viscosity or the eddy viscosity, on the face.
   */
  static final int ON_FACE = 5;

  static final int FLUX = 6;
  static final int VISCOUS = 7;
  static final int SUBGRID = 8;

  private static final int FOR_EACH_TANGENT = 6;

  /** The numbers of one plane. */
  static final int SIZE = MEAN + 2 * FOR_EACH_TANGENT;

  private final Domain domain;
  private final double viscosity;
  private final int normal;
  private final int inner;
  private final int outer;
  private final Line[] centres = new Line[3];
  private final Line[] faces = new Line[3];

  /**
   * This rank's points along an axis.
   *
   * @param weight the share of the whole axis that each stands for
   * @param slope on faces, one over the distance between the two centres; on centres, one
   */
  @SuppressWarnings("ArrayRecordComponent") // Read in the hot loops, and never compared.
  private record Line(int from, int to, double[] weight, double[] slope) {}

  PlaneMeans(Domain domain, double viscosity, int normal) {
    this.domain = domain;
    this.viscosity = viscosity;
    this.normal = normal;
    inner = normal == 0 ? 1 : 0;
    outer = 3 - normal - inner;
    Arrays.setAll(centres, this::centres);
    Arrays.setAll(faces, this::faces);
  }

  /** Where a plane has this quantity of the velocity along {@code tangent}. */
  static int slot(int quantity, int normal, int tangent) {
    return quantity + (tangent < 3 - normal - tangent ? 0 : FOR_EACH_TANGENT);
  }

  /** The first plane of which this rank has a share. */
  int from() {
    return domain.from(normal);
  }

  /** The plane past its last. The upper boundary is a plane too, whose centre means nothing. */
  int to() {
    return domain.to(normal) + (domain.to(normal) == domain.axis(normal).cells() ? 1 : 0);
  }

  /** Adds to {@link #SIZE} numbers from {@code at}. Planes may be measured side by side. */
  void measure(FluidSolver fluid, int plane, double[] means, int at) {
    Field v = fluid.velocity(normal);
    int corner = v.index(0, 0, 0) + plane * v.stride(normal);
    addNormal(v, corner, means, at);
    double[] eddy = fluid.eddyViscosity().map(Field::data).orElse(new double[0]);
    double slope = faces[normal].slope()[plane];
    for (int tangent = 0; tangent < domain.dimensions(); tangent++) {
      if (tangent != normal) {
        Field u = fluid.velocity(tangent);
        addTangent(u, tangent, v, eddy, corner, slope, means, at + slot(0, normal, tangent));
      }
    }
    if (domain.dimensions() == 3) {
      means[at + CROSS] += cross(fluid.velocity(inner), fluid.velocity(outer), corner);
    }
  }

  private void addNormal(Field field, int corner, double[] means, int at) {
    double[] v = field.data();
    int below = staggered(field) ? 0 : field.stride(normal);
    int step = field.stride(inner);
    Line along = centres[inner];
    Line across = centres[outer];
    double[] weight = along.weight();
    for (int k = across.from(); k < across.to(); k++) {
      int row = corner + k * field.stride(outer);
      double sum = 0;
      double squares = 0;
      for (int i = along.from(); i < along.to(); i++) {
        double twice = v[row + i * step] + v[row + i * step - below];
        sum += weight[i] * twice;
        squares += weight[i] * twice * twice;
      }
      means[at + NORMAL] += across.weight()[k] * sum / 2;
      means[at + NORMAL_SQUARED] += across.weight()[k] * squares / 4;
    }
  }

  private void addTangent(
      Field field,
      int tangent,
      Field normalField,
      double[] eddy,
      int corner,
      double normalSlope,
      double[] means,
      int at) {
    double[] u = field.data();
    double[] v = normalField.data();
    int below = field.stride(normal);
    int behind = field.stride(tangent);
    int otherV = staggered(normalField) ? behind : below;
    int step = field.stride(inner);
    Line along = line(inner, tangent == inner && staggered(field));
    Line across = line(outer, tangent == outer && staggered(field));
    double[] weight = along.weight();
    double[] slope = along.slope();
    for (int k = across.from(); k < across.to(); k++) {
      int row = corner + k * field.stride(outer);
      double rowSlope = staggered(normalField) ? across.slope()[k] : 0;
      double sum = 0;
      double squares = 0;
      double onFace = 0;
      double flux = 0;
      double strains = 0;
      double subgrid = 0;
      for (int i = along.from(); i < along.to(); i++) {
        int n = row + i * step;
        double here = weight[i] * u[n];
        double both = weight[i] * (u[n] + u[n - below]);
        double strain =
            weight[i]
                * ((u[n] - u[n - below]) * normalSlope
                    + (v[n] - v[n - behind]) * slope[i] * rowSlope);
        sum += here;
        squares += here * u[n];
        onFace += both;
        flux += both * (v[n] + v[n - otherV]);
        strains += strain;
        if (eddy.length > 0) {
          subgrid +=
              strain
                  * ((eddy[n] + eddy[n - behind]) + (eddy[n - below] + eddy[n - below - behind]));
        }
      }
      double share = across.weight()[k];
      means[at + MEAN] += share * sum;
      means[at + SQUARED] += share * squares;
      means[at + ON_FACE] += share * onFace / 2;
      means[at + FLUX] += share * flux / 4;
      means[at + VISCOUS] += share * viscosity * strains;
      means[at + SUBGRID] += share * subgrid / 4;
    }
  }

  private double cross(Field first, Field second, int corner) {
    double[] a = first.data();
    double[] b = second.data();
    int step = first.stride(inner);
    int otherA = staggered(first) ? first.stride(outer) : 0;
    int otherB = staggered(second) ? step : 0;
    Line along = line(inner, staggered(first));
    Line across = line(outer, staggered(second));
    double[] weight = along.weight();
    double mean = 0;
    for (int k = across.from(); k < across.to(); k++) {
      int row = corner + k * first.stride(outer);
      double sum = 0;
      for (int i = along.from(); i < along.to(); i++) {
        int n = row + i * step;
        sum += weight[i] * (a[n] + a[n - otherA]) * (b[n] + b[n - otherB]);
      }
      mean += across.weight()[k] * sum / 4;
    }
    return mean;
  }

  private static boolean staggered(Field velocity) {
    return velocity.faceAxis() != Field.CENTRED;
  }

  private Line line(int axis, boolean onFaces) {
    return onFaces ? faces[axis] : centres[axis];
  }

  private Line centres(int index) {
    Axis axis = domain.axis(index);
    double[] weight = new double[axis.cells()];
    double[] ones = new double[axis.cells()];
    Arrays.setAll(weight, i -> axis.width(i) / axis.length());
    Arrays.fill(ones, 1);
    return new Line(domain.from(index), domain.to(index), weight, ones);
  }

  private Line faces(int index) {
    Axis axis = domain.axis(index);
    double[] weight = new double[axis.cells() + 1];
    double[] slope = new double[axis.cells() + 1];
    Arrays.setAll(slope, i -> 2 / (axis.width(i - 1) + axis.width(i)));
    Arrays.setAll(weight, i -> 1 / slope[i] / axis.length());
    if (!axis.periodic()) {
      weight[0] /= 2;
      weight[axis.cells()] /= 2;
    }
    boolean hasLastFace = !axis.periodic() && domain.to(index) == axis.cells();
    return new Line(domain.from(index), domain.to(index) + (hasLastFace ? 1 : 0), weight, slope);
  }
}
