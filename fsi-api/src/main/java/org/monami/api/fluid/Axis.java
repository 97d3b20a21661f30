package org.monami.api.fluid;

import org.jspecify.annotations.Nullable;
import org.monami.api.InputException;

/** One direction of the grid: its cells, and the conditions at its two ends. Lengths are in m. */
public final class Axis {
  private final double origin;
  private final double length;
  private final int cells;
  private final Boundary lower;
  private final Boundary upper;
  private final @Nullable StretchedFaces stretch;

  private Axis(
      double origin,
      double length,
      int cells,
      Boundary lower,
      Boundary upper,
      @Nullable StretchedFaces stretch) {
    if (!(length > 0 && Double.isFinite(length))) {
      throw new InputException("must be positive", "domain", "size");
    }
    if (cells < 1) {
      throw new InputException("must be at least 1", "domain", "cells");
    }
    if (lower instanceof Boundary.Periodic != upper instanceof Boundary.Periodic) {
      throw new InputException(
          "opposite sides are both periodic or neither; a side that is not given is periodic",
          "domain",
          "boundaries");
    }
    this.origin = origin;
    this.length = length;
    this.cells = cells;
    this.lower = lower;
    this.upper = upper;
    this.stretch = stretch;
  }

  /** Equal cells from zero to {@code length}, with periodic ends. */
  public static Axis of(double length, int cells) {
    return new Axis(0, length, cells, Boundary.PERIODIC, Boundary.PERIODIC, null);
  }

  /** This axis, moved to start at {@code start}. */
  public Axis from(double start) {
    return new Axis(start, length, cells, lower, upper, stretch);
  }

  /** This axis with other conditions at its ends. */
  public Axis between(Boundary lowerEnd, Boundary upperEnd) {
    return new Axis(origin, length, cells, lowerEnd, upperEnd, stretch);
  }

  /**
   * This axis with cells of width {@code cell} between two coordinates. The other cells grow by a
   * constant factor towards each end. The uniform part is lengthened to a whole number of cells.
   */
  public Axis uniformBetween(double from, double to, double cell) {
    StretchedFaces grown =
        StretchedFaces.geometric(length, cells, from - origin, to - origin, cell);
    return new Axis(origin, length, cells, lower, upper, grown);
  }

  /**
   * This axis with its cells clustered at those ends that are walls, or at both if neither is one.
   * The faces lie as tanh(strength · ξ) does, for equal steps of ξ from −1 at such an end.
   */
  public Axis clustered(double strength) {
    boolean atLower = lower instanceof Boundary.Wall || !(upper instanceof Boundary.Wall);
    boolean atUpper = upper instanceof Boundary.Wall || !(lower instanceof Boundary.Wall);
    StretchedFaces tanh = StretchedFaces.tanh(length, cells, strength, atLower, atUpper);
    return new Axis(origin, length, cells, lower, upper, tanh);
  }

  /**
   * This axis with cells of width {@code cell} in a core between two coordinates, and outside it
   * the fewest cells that differ from their neighbours by at most the factor {@code growth}. Their
   * number replaces {@link #cells}. Set the origin and the ends first.
   *
   * <p>The core is lengthened to a whole number of cells, and up to a side that is too near for
   * cells to grow towards it. A core that fills the axis leaves it unstretched.
   */
  public Axis withCore(double from, double to, double cell, double growth) {
    StretchedFaces faces =
        new CoreGrading(length, cell, growth, periodic()).around(from - origin, to - origin);
    boolean uniform = faces.uniformTo() - faces.uniformFrom() == faces.cells();
    return new Axis(origin, length, faces.cells(), lower, upper, uniform ? null : faces);
  }

  /** The coordinate of the lower side, in m. */
  public double origin() {
    return origin;
  }

  /** From side to side, in m. */
  public double length() {
    return length;
  }

  /** The number of cells, over all ranks. */
  public int cells() {
    return cells;
  }

  /** The side at the origin. */
  public Boundary lower() {
    return lower;
  }

  /** The side at the full length. */
  public Boundary upper() {
    return upper;
  }

  /** Whether the two sides are joined. */
  public boolean periodic() {
    return lower instanceof Boundary.Periodic;
  }

  /** Whether the cells differ in width. */
  public boolean stretched() {
    return stretch != null;
  }

  /** The first cell of the uniform part, in which structures may be. */
  public int uniformFrom() {
    return stretch == null ? 0 : stretch.uniformFrom();
  }

  /** The cell past the last of the uniform part. */
  public int uniformTo() {
    return stretch == null ? cells : stretch.uniformTo();
  }

  /** The width of cell {@code i}. A halo cell is as wide as its mirror or periodic image. */
  public double width(int i) {
    if (stretch == null) {
      return spacing();
    }
    return stretch.width(periodic() ? Math.floorMod(i, cells) : Math.clamp(i, 0, cells - 1));
  }

  /** The cell that holds a coordinate; the nearest one for a coordinate outside. */
  public int cellAt(double coordinate) {
    double offset = coordinate - origin;
    long cell = stretch == null ? (long) Math.floor(offset / spacing()) : stretch.cellAt(offset);
    return Math.clamp(cell, 0, cells - 1);
  }

  /** The width of the narrowest cell, which is that of all cells in the uniform part. */
  public double spacing() {
    return stretch == null ? length / cells : stretch.narrowest();
  }

  /** The coordinate of the lower face of cell {@code i}, which may lie outside. */
  public double face(int i) {
    if (stretch == null) {
      return origin + i * spacing();
    }
    if (periodic()) {
      return origin + Math.floorDiv(i, cells) * length + stretch.face(Math.floorMod(i, cells));
    }
    int inside = Math.clamp(i, 0, cells);
    return origin + stretch.face(inside) + (i - inside) * width(i);
  }

  /** The coordinate of the centre of cell {@code i}, midway between its faces. */
  public double centre(int i) {
    return stretch == null ? origin + (i + 0.5) * spacing() : face(i) + width(i) / 2;
  }
}
