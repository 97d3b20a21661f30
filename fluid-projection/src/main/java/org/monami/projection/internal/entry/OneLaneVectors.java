package org.monami.projection.internal.entry;

/**
 * Stand-ins with one lane for those parts of the vector module that the solver uses, under the same
 * names and signatures. Only {@link OneLaneLoader} leads here.
 */
public final class OneLaneVectors {
  private OneLaneVectors() {}

  /** The shape of a vector. */
  public interface VectorSpecies {
    int length();
  }

  /** The outcome of a comparison. */
  public record VectorMask(boolean set) {}

  /** The type of an operand. */
  public interface Vector {
    double value();
  }

  /** One number. */
  public record DoubleVector(double value) implements Vector {
    public static final VectorSpecies SPECIES_PREFERRED = () -> 1;

    public static DoubleVector broadcast(VectorSpecies species, double value) {
      return new DoubleVector(value);
    }

    public static DoubleVector fromArray(VectorSpecies species, double[] array, int at) {
      return new DoubleVector(array[at]);
    }

    public void intoArray(double[] array, int at) {
      array[at] = value;
    }

    public DoubleVector add(Vector other) {
      return new DoubleVector(value + other.value());
    }

    public DoubleVector sub(Vector other) {
      return new DoubleVector(value - other.value());
    }

    public DoubleVector mul(Vector other) {
      return mul(other.value());
    }

    public DoubleVector mul(double factor) {
      return new DoubleVector(value * factor);
    }

    public DoubleVector fma(Vector factor, Vector sum) {
      return new DoubleVector(Math.fma(value, factor.value(), sum.value()));
    }

    public DoubleVector div(Vector other) {
      return new DoubleVector(value / other.value());
    }

    public DoubleVector abs() {
      return new DoubleVector(Math.abs(value));
    }

    public DoubleVector sqrt() {
      return new DoubleVector(Math.sqrt(value));
    }

    public VectorMask lt(Vector other) {
      return new VectorMask(value < other.value());
    }

    public DoubleVector blend(Vector other, VectorMask where) {
      return new DoubleVector(where.set() ? other.value() : value);
    }
  }
}
