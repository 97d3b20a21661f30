package org.monami.cosserat.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.api.structure.Surroundings;
import org.monami.numerics.geometry.SolidCylinder;
import org.monami.numerics.geometry.Tiling;

/** A circular section. Its markers lie on a line, or on a closed tube if the grid resolves one. */
record CircularSection(double radius) implements Section {
  private static final int DRAWN_SIDES = 12;

  @Override
  public double width() {
    return 2 * radius;
  }

  @Override
  public double area() {
    return Math.PI * radius * radius;
  }

  @Override
  public Vec3 secondMoments() {
    return new Vec3(2, 1, 1).times(area() * radius * radius / 4);
  }

  @Override
  public double shearFactor() {
    return 6.0 / 7;
  }

  @Override
  public double torsionFactor() {
    return 1;
  }

  @Override
  public List<Element> elements(int count, double length, Surroundings surroundings) {
    Tiling tiling = new Tiling(surroundings);
    // A kernel smears a line to a diameter of about two spacings, so a thinner tube gains nothing.
    if (radius <= surroundings.markerSpacing()) {
      return MarkerPartition.toElements(tiling.line(count * length), count, length).stream()
          .map(share -> Element.patch(share).displacing(area() * length))
          .toList();
    }
    // Every element of a tube has rings of its own, which bound the fluid that it encloses.
    List<Marker> side = tiling.tube(radius, length);
    Tiling.checkCount((double) count * side.size());
    List<Element> elements = new ArrayList<>(Collections.nCopies(count, closed(side, length)));
    cap(elements, 0, tiling.disc(radius, -length / 2), length);
    cap(elements, count - 1, tiling.disc(radius, length / 2), length);
    return List.copyOf(elements);
  }

  private void cap(List<Element> elements, int index, List<Marker> disc, double length) {
    List<Marker> markers = new ArrayList<>(elements.get(index).markers());
    markers.addAll(disc);
    elements.set(index, closed(markers, length));
  }

  private Element closed(List<Marker> markers, double length) {
    return Element.patch(markers)
        .displacing(area() * length)
        .enclosing(new SolidCylinder(radius, length));
  }

  @Override
  public ContactSection contactSection(boolean planar) {
    return new ContactSection(List.of(Vec3.ZERO), radius);
  }

  @Override
  public List<Vec3> outline() {
    return IntStream.rangeClosed(0, DRAWN_SIDES)
        .mapToObj(i -> Quaternion.about(Vec3.X, 2 * Math.PI * i / DRAWN_SIDES))
        .map(turn -> turn.rotate(Vec3.Y.times(radius)))
        .toList();
  }
}
