package org.monami.coupler.internal.structure;

/** What a structure's owner tells all ranks after a step, in the flat arrays that are sent. */
@SuppressWarnings("EnumOrdinal") // The array is a message.
public final class StructureReport {
  /** What is measured anew after a resume, and so is not stored. */
  public enum Entry {
    /** The largest speed that any marker may have, in m/s. */
    TOP_SPEED,
    /** The lowest coordinate that any marker may have along the layer axis, in m. */
    LOWEST,
    HIGHEST,
    /** The markers in the domain. */
    INSIDE,
    /** Those of them whose stencils meet stretched cells. */
    ON_STRETCHED_CELLS,
    /** One if a marker got beyond the ranks that were to serve it. */
    OVERRUN
  }

  private static final int SLIP = 0;
  private static final int RETIRED = 1;

  final double[] values = new double[Entry.values().length];

  /** The slip, and one once retired, as checkpoints store them. */
  final double[] status = new double[2];

  public double get(Entry entry) {
    return values[entry.ordinal()];
  }

  public void set(Entry entry, double value) {
    values[entry.ordinal()] = value;
  }

  /** The r.m.s. of U − u over the markers, in m/s. */
  public double slip() {
    return status[SLIP];
  }

  public void setSlip(double slip) {
    status[SLIP] = slip;
  }

  /** Whether it has left the domain, and is no longer moved or felt. */
  public boolean retired() {
    return status[RETIRED] != 0;
  }

  public void retire() {
    status[RETIRED] = 1;
  }
}
