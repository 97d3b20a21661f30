package org.monami.projection.internal.grid;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.monami.api.Communicator;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Boundary;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.GridMotion;
import org.monami.projection.internal.simd.Simd;

/**
 * This rank's part of the grid as a stack of layers, each of rows along x, and counted from zero.
 * Threads own slabs of layers; the pressure is transformed within layers and solved by elimination
 * across them. Cells are counted from the first of this rank along each axis.
 */
public final class Layout {
  private final Domain domain;
  private final int outer;
  private final int firstLayer;
  private final int[] cells = new int[3];
  private final double[] spacings = new double[3];

  /** By axis, the widths from cell −1 on; empty where they are equal. */
  private final double[][] sizes = new double[3][];

  private GridMotion motion = GridMotion.AT_REST;
  private boolean moves;

  private Layout(Domain domain) {
    this.domain = domain;
    outer = domain.layerAxis();
    firstLayer = domain.from(outer);
    for (int axis = 0; axis < 3; axis++) {
      cells[axis] = domain.to(axis) - domain.from(axis);
      spacings[axis] = domain.axis(axis).spacing();
      Axis line = domain.axis(axis);
      int first = domain.from(axis) - 1;
      sizes[axis] = new double[line.stretched() ? cells[axis] + 2 : 0];
      Arrays.setAll(sizes[axis], i -> line.width(first + i));
    }
  }

  public static Layout of(Domain domain) {
    return new Layout(domain);
  }

  public Domain domain() {
    return domain;
  }

  /** Sets the grid's motion. That alone ever changes here, and only between steps. */
  public void move(GridMotion next) {
    motion = next;
    moves = true;
  }

  public GridMotion motion() {
    return motion;
  }

  /** Whether it has been given a motion. */
  public boolean moves() {
    return moves;
  }

  /** The grid's velocity along an axis, in m/s; zero along z in 2D. */
  public double velocity(int axis) {
    return axis < dimensions() ? motion.velocity().get(axis) : 0;
  }

  /** The axis along which layers are stacked: y in 2D, where a layer is one row; y or z in 3D. */
  public int outer() {
    return outer;
  }

  /** The axis along which the rows of a layer are stacked. */
  public int mid() {
    return 3 - outer;
  }

  public int dimensions() {
    return domain.dimensions();
  }

  public boolean planar() {
    return dimensions() == 2;
  }

  /** The number of this rank's cells along an axis. */
  public int cells(int axis) {
    return cells[axis];
  }

  /** The width of the narrowest cell. */
  public double spacing(int axis) {
    return spacings[axis];
  }

  /** Whether all cells of a layer are alike. */
  public boolean uniformLayers() {
    return sizes[0].length == 0 && sizes[mid()].length == 0;
  }

  /** The width of cell i along an axis; it may be a halo. */
  public double size(int axis, int i) {
    return sizes[axis].length == 0 ? spacings[axis] : sizes[axis][i + 1];
  }

  /** The width along y or z of the cells of a row. */
  public double size(int axis, int row, int layer) {
    return size(axis, axis == outer ? layer : row);
  }

  /** The distance along an axis from the centre of cell i to the centre before it. */
  public double gap(int axis, int i) {
    return (size(axis, i - 1) + size(axis, i)) / 2;
  }

  /** The mean width of the cells along an axis. */
  public double meanSize(int axis) {
    return domain.axis(axis).length() / domain.axis(axis).cells();
  }

  /** The weight of cell i in a mean along an axis: its width over the mean width. */
  public double weight(int axis, int i) {
    return sizes[axis].length == 0 ? 1 : size(axis, i) / meanSize(axis);
  }

  /**
   * A number for each cell of a row from {@link Simd#START}, then zeros to fill the last vector.
   */
  public double[] alongRow(IntToDoubleFunction ofCell) {
    double[] row = Simd.buffer(Simd.roundUp(width(), Simd.LANES));
    for (int i = 0; i < width(); i++) {
      row[Simd.START + i] = ofCell.applyAsDouble(i);
    }
    return row;
  }

  /** A layer's share of the whole domain's volume. */
  public double share(int layer) {
    return size(outer, layer) / stack().length();
  }

  public boolean periodic(int axis) {
    return domain.axis(axis).periodic();
  }

  /** Whether any side of the whole domain is of this kind. */
  public boolean hasSide(Predicate<Boundary> kind) {
    return IntStream.range(0, dimensions())
        .mapToObj(domain::axis)
        .anyMatch(axis -> kind.test(axis.lower()) || kind.test(axis.upper()));
  }

  /** The number of cells in a row. */
  public int width() {
    return cells[0];
  }

  /** The number of rows in a layer. */
  public int rows() {
    return cells[mid()];
  }

  public int layers() {
    return cells[outer];
  }

  /** The numbers in a field, with its halos and padding. */
  public long fieldSize() {
    return (Math.ceilDiv(width(), 8) + 1L) * 8 * (planar() ? 1 : rows() + 2L) * (layers() + 2L);
  }

  /** The fewest layers that are worth handing from one thread to another: some 20 µs of work. */
  public int layersInPiece() {
    return Math.ceilDiv(8000, width() * rows());
  }

  /** The place in a field's array of the first cell of a row. */
  public int start(Field field, int row, int layer) {
    int global = firstLayer + layer;
    return outer == 2 ? field.index(0, row, global) : field.index(0, global, row);
  }

  /** The index in the whole grid of this rank's first layer. */
  public int firstLayer() {
    return firstLayer;
  }

  /** That of each rank, and then the number of all layers. */
  public int[] firstLayers() {
    return IntStream.rangeClosed(0, ranks().size()).map(domain::firstLayer).toArray();
  }

  public Communicator ranks() {
    return domain.ranks();
  }

  /** Whether other ranks hold layers too. */
  public boolean shared() {
    return ranks().size() > 1;
  }

  /** The rank that holds the layer before this rank's first, or nobody at a side. */
  public int rankBelow() {
    return neighbour(ranks().rank() - 1);
  }

  /** The rank that holds the layer after this rank's last, or nobody at a side. */
  public int rankAbove() {
    return neighbour(ranks().rank() + 1);
  }

  private int neighbour(int rank) {
    int wrapped = Math.floorMod(rank, ranks().size());
    return wrapped == rank || periodic(outer) ? wrapped : Communicator.NOBODY;
  }

  private Axis stack() {
    return domain.axis(outer);
  }
}
