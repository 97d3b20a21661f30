package org.monami.runtime.internal.output;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.FluidSolver;

/** The flow at cell centres, by {@link Field#index}. Good until the next step; copies nothing. */
public final class CellValues {
  private final Field pressure;
  private final double density;
  private final double[][] velocity;
  private final int[] otherFace;
  private final int[] stride;
  private final int firstCell;

  /** For each axis, the stride of the next slower one in memory; zero if its cells are equal. */
  private final int[] period = new int[3];

  /**
   * For each axis and cell: the weights of the differences to the lower and the upper neighbour.
   */
  private final double[][] lowerWeight = new double[3][];

  private final double[][] upperWeight = new double[3][];
  private final double[][] inverseWidth = new double[3][];

  /** Of a run that has a fluid. */
  public CellValues(RunContext run) {
    FluidSolver fluid = run.simulation().fluid().orElseThrow();
    Domain domain = fluid.domain();
    pressure = fluid.pressure();
    density = run.spec().flow().orElseThrow().density();
    stride = IntStream.range(0, 3).map(pressure::stride).toArray();
    for (int axis = 0; axis < 3; axis++) {
      lowerWeight[axis] = weights(domain.axis(axis), -1);
      upperWeight[axis] = weights(domain.axis(axis), 1);
      inverseWidth[axis] =
          IntStream.range(0, lowerWeight[axis].length)
              .mapToDouble(domain.axis(axis)::width)
              .map(width -> 1 / width)
              .toArray();
    }
    firstCell = pressure.index(0, domain.from(1), domain.from(2));
    for (int axis = 0; axis < domain.dimensions(); axis++) {
      int own = stride[axis];
      int slower =
          Arrays.stream(stride, 0, domain.dimensions())
              .filter(other -> other > own)
              .min()
              .orElse(Integer.MAX_VALUE);
      period[axis] = domain.axis(axis).stretched() ? slower : 0;
    }
    velocity = new double[domain.dimensions()][];
    otherFace = new int[velocity.length];
    for (int axis = 0; axis < velocity.length; axis++) {
      Field field = fluid.velocity(axis);
      velocity[axis] = field.data();
      otherFace[axis] = field.faceAxis() == Field.CENTRED ? 0 : stride[field.faceAxis()];
    }
  }

  /** A field with the domain, indices and strides that all of them share. */
  public Field layout() {
    return pressure;
  }

  /** In Pa. */
  public double pressure(int at) {
    return density * pressure.data()[at];
  }

  /** In m/s; zero along z in 2D. */
  public double velocity(int axis, int at) {
    return axis < velocity.length ? bothFaces(axis, at) / 2 : 0;
  }

  public double speed(int at) {
    double u = velocity(0, at);
    double v = velocity(1, at);
    double w = velocity(2, at);
    return Math.sqrt(u * u + v * v + w * w);
  }

  /** In 1/s, from parabolas through three cells. In 2D only about z. */
  public double vorticity(int axis, int at) {
    int a = axis == 2 ? 0 : axis + 1;
    int b = axis == 0 ? 2 : axis - 1;
    return derivative(b, a, at) - derivative(a, b, at);
  }

  /**
   * Q = (|Ω|² − |S|²)/2 = −∂ᵢuⱼ ∂ⱼuᵢ/2 in 1/s², in 3D. It is positive where rotation exceeds
   * strain.
   */
  public double qCriterion(int at) {
    double q = 0;
    for (int a = 0; a < 3; a++) {
      int b = a == 2 ? 0 : a + 1;
      double stretch =
          otherFace[a] == 0
              ? derivative(a, a, at)
              : (velocity[a][at + otherFace[a]] - velocity[a][at]) * inverseWidth[a][cell(a, at)];
      q -= stretch * stretch / 2 + derivative(a, b, at) * derivative(b, a, at);
    }
    return q;
  }

  /** The index into the weights of an axis. */
  private int cell(int axis, int at) {
    return period[axis] == 0
        ? 0
        : pressure.from(axis) + (at - firstCell) % period[axis] / stride[axis];
  }

  private double derivative(int component, int along, int at) {
    int cell = cell(along, at);
    double here = bothFaces(component, at);
    return lowerWeight[along][cell] * (here - bothFaces(component, at - stride[along]))
        + upperWeight[along][cell] * (bothFaces(component, at + stride[along]) - here);
  }

  /** Halved, since they apply to the sum of two faces. One serves a whole uniform axis. */
  private static double[] weights(Axis axis, int side) {
    double[] weights = new double[axis.stretched() ? axis.cells() : 1];
    for (int i = 0; i < weights.length; i++) {
      double near = (axis.width(i) + axis.width(i + side)) / 2;
      double far = (axis.width(i) + axis.width(i - side)) / 2;
      weights[i] = far / (near * (near + far)) / 2;
    }
    return weights;
  }

  private double bothFaces(int axis, int at) {
    return velocity[axis][at] + velocity[axis][at + otherFace[axis]];
  }
}
