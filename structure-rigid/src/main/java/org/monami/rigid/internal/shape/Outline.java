package org.monami.rigid.internal.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.structure.Marker;
import org.monami.api.structure.Surroundings;
import org.monami.numerics.geometry.Tiling;
import org.monami.numerics.mesh.AxisAlignedBox;

/** Points in order along a polygon or a thin open curve, and the markers on it. */
final class Outline {
  private static final int MAX_POINTS = 100_000;

  /** The share of the size below which a distance is the rounding of a file's digits. */
  static final double ROUNDING = 1e-6;

  private final List<Vec3> points = new ArrayList<>();
  private final double size;
  private final Surroundings surroundings;

  Outline(List<Vec3> given, Surroundings surroundings) {
    if (given.size() > MAX_POINTS) {
      throw new InputException("an outline may have at most " + MAX_POINTS + " points");
    }
    this.surroundings = surroundings;
    size = AxisAlignedBox.around(given).size();
    for (Vec3 point : given) {
      if (points.isEmpty() || point.minus(points.getLast()).norm() > 1e-12 * size) {
        points.add(point);
      }
    }
    if (points.size() < 2) {
      throw new InputException("one of its outlines is a single point");
    }
  }

  boolean seemsClosed() {
    return OutlineClosure.seemsClosed(points);
  }

  /** If {@code closed}, the first comes once more at the end. */
  List<Vec3> points(boolean closed) {
    return closed ? loop() : points;
  }

  /** Its area and the moments of that, or else those of its length. */
  SimplexMoments moments(boolean closed) {
    SimplexMoments moments = new SimplexMoments(points.getFirst());
    addTo(moments, points(closed), closed);
    if (closed && !(Math.abs(moments.measure()) > 1e-12 * size * size)) {
      throw new InputException("it encloses no area; use treat-as: open for a thin curve");
    }
    return moments;
  }

  /** The area of a loop is negative if it runs clockwise. */
  static void addTo(SimplexMoments moments, List<Vec3> line, boolean closed) {
    for (int i = closed ? 1 : 0; i < line.size() - 1; i++) {
      if (closed) {
        Vec3 twice =
            line.get(i).minus(line.getFirst()).cross(line.get(i + 1).minus(line.getFirst()));
        moments.add(twice.z() / 2, line.getFirst(), line.get(i), line.get(i + 1));
      } else {
        moments.add(line.get(i + 1).minus(line.get(i)).norm(), line.get(i), line.get(i + 1));
      }
    }
  }

  /** Relative to {@code origin}. */
  List<Marker> markers(boolean closed, Vec3 origin) {
    Vec3 centre = moments(closed).centre();
    Polyline line =
        new Polyline(points(closed).stream().map(point -> point.minus(centre)).toList());
    List<Marker> markers =
        closed ? loopMarkers(line) : openMarkers(line, new Polyline(points).length());
    Vec3 shift = centre.minus(origin);
    return markers.stream().map(m -> Marker.onSurface(m.offset().plus(shift), m.area())).toList();
  }

  private List<Marker> openMarkers(Polyline line, double length) {
    if (!surroundings.sharp()) {
      return markers(line, 0, length);
    }
    double inset = Math.min(surroundings.edgeSpacing(), length / 2) / 2;
    DoubleStream inner = corners(line, false).filter(arc -> arc > inset && arc < length - inset);
    double[] nodes =
        nodes(
            DoubleStream.concat(DoubleStream.of(inset, length - inset), inner).sorted().toArray());
    return onNodes(line, nodes, 0, length);
  }

  /**
   * A loop is cut at its corners. Without any, cutting it on the axes through its centre gives the
   * markers its mirror symmetries.
   */
  private List<Marker> loopMarkers(Polyline loop) {
    double[] corners = surroundings.sharp() ? corners(loop, true).toArray() : new double[0];
    if (corners.length > 0) {
      double[] around = Arrays.copyOf(corners, corners.length + 1);
      around[corners.length] = corners[0] + loop.length();
      double[] nodes = nodes(around);
      double end = (nodes[nodes.length - 2] + nodes[nodes.length - 1]) / 2;
      return onNodes(loop, Arrays.copyOf(nodes, nodes.length - 1), end - loop.length(), end);
    }
    double[] cuts =
        IntStream.range(0, 2)
            .mapToObj(loop::outermostCrossings)
            .flatMapToDouble(Arrays::stream)
            .sorted()
            .toArray();
    List<Marker> markers = new ArrayList<>();
    for (int i = 0; i < cuts.length; i++) {
      double end = i + 1 < cuts.length ? cuts[i + 1] : cuts[0] + loop.length();
      if (end - cuts[i] > 1e-12 * size) {
        markers.addAll(markers(loop, cuts[i], end - cuts[i]));
      }
    }
    return markers;
  }

  private DoubleStream corners(Polyline line, boolean loop) {
    double scale = Math.min(surroundings.markerSpacing(), line.length() / 4);
    return Arrays.stream(line.corners(scale, loop));
  }

  /** These arc lengths, and evenly spaced ones between them. */
  private double[] nodes(double[] fixed) {
    Tiling.checkCount((fixed[fixed.length - 1] - fixed[0]) / surroundings.markerSpacing());
    DoubleStream.Builder nodes = DoubleStream.builder().add(fixed[0]);
    for (int n = 1; n < fixed.length; n++) {
      double length = fixed[n] - fixed[n - 1];
      int parts = surroundings.divisions(length);
      for (int i = 1; i <= parts; i++) {
        nodes.add(fixed[n - 1] + length * i / parts);
      }
    }
    return nodes.build().toArray();
  }

  /** Markers at these arc lengths, which share the line between {@code from} and {@code to}. */
  private List<Marker> onNodes(Polyline line, double[] nodes, double from, double to) {
    List<Marker> markers = new ArrayList<>();
    for (int n = 0; n < nodes.length; n++) {
      double start = n == 0 ? from : (nodes[n - 1] + nodes[n]) / 2;
      double end = n + 1 == nodes.length ? to : (nodes[n] + nodes[n + 1]) / 2;
      markers.add(Marker.onSurface(line.at(nodes[n]), (end - start) * surroundings.depth()));
    }
    return markers;
  }

  /** Evenly spaced. */
  private List<Marker> markers(Polyline line, double from, double length) {
    Tiling.checkCount(line.length() / surroundings.markerSpacing());
    int count = surroundings.divisions(length);
    double step = length / count;
    return IntStream.range(0, count)
        .mapToObj(
            i -> Marker.onSurface(line.at(from + (i + 0.5) * step), step * surroundings.depth()))
        .toList();
  }

  /** The points, and the first once more. */
  private List<Vec3> loop() {
    List<Vec3> loop = new ArrayList<>(points);
    if (points.getLast().minus(points.getFirst()).norm() <= ROUNDING * size) {
      loop.removeLast();
    }
    loop.add(points.getFirst());
    return loop;
  }
}
