package org.monami.coupler;

import org.monami.api.scheme.SchemePlugin;

/**
 * Three bundled forcing schemes. Each stands for the {@link SchemePlugin} of its name. Programs
 * switch over these, so other schemes, the default among them, have no constant and are chosen by
 * name.
 */
public enum Scheme {
  /** The semi-implicit direct forcing of Tschisgale and Fröhlich (2020): first order in time. */
  DIRECT(0.8),
  /** Direct forcing of the change in the marker force: second order, and less leaky. */
  INCREMENTAL(1.5),
  /** Forcing towards the structure's old velocity. Unstable for light structures. */
  EXPLICIT(0.8);

  private final double markerSpacing;

  Scheme(double markerSpacing) {
    this.markerSpacing = markerSpacing;
  }

  /**
   * The default distance between markers, in cells. Plain forcing is tightest with markers closer
   * than a cell. Incremental forcing enforces every marker fully, so there must be no more of them
   * than the grid can satisfy.
   */
  public double markerSpacing() {
    return markerSpacing;
  }
}
