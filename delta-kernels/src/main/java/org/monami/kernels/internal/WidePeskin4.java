package org.monami.kernels.internal;

/** {@link Peskin4}, stretched to twice its width. */
public final class WidePeskin4 extends PublishedKernel {
  private final Peskin4 parent = new Peskin4();

  public WidePeskin4() {
    super("peskin4-wide", 8, "The kernel peskin4, twice as wide", "IBAMR's IB_4_W8");
  }

  @Override
  double phi(double r) {
    return parent.phi(r / 2) / 2;
  }
}
