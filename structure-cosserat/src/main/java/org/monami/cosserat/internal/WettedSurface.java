package org.monami.cosserat.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.monami.api.Vec3;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.api.structure.Solid;
import org.monami.api.structure.SolidSlice;
import org.monami.api.structure.Surroundings;
import org.monami.numerics.geometry.Tiling;

/**
 * Where the fluid sticks to a run of {@code count} elements of a rod, each {@code step} m long.
 *
 * @param first the number of its first element in the rod
 * @param ring whether its two ends meet
 */
record WettedSurface(
    Profile profile, int first, int count, double step, boolean ring, Surroundings surroundings) {
  static final Parameter<String> SURFACE =
      Parameter.of(
              "surface",
              ValueType.choice("auto", "mid", "faces"),
              "where the fluid sticks: to the mid-surface, or to the faces")
          .withDefault("auto");

  /** In cells: about the hydrodynamic radius of a line of markers in sharp surroundings. */
  private static final double LINE_RADIUS = 0.2;

  /** A taper is tiled in at most so many pieces, each with the rows of its own section. */
  private static final int MOST_PIECES = 64;

  private enum Kind {
    MID,
    FACES,
    RINGS
  }

  /** A tapered rod may be wetted on its faces where it is thick, and on its mid-surface beyond. */
  static List<Element> elements(
      Arguments rod, Profile profile, RestShape shape, boolean ring, Surroundings surroundings) {
    List<Kind> kinds =
        IntStream.range(0, shape.elements())
            .mapToObj(e ->
                kind(rod.get(SURFACE), profile.section((e + 0.5) * shape.step()), surroundings))
            .toList();
    List<Element> elements = new ArrayList<>();
    for (int to = 1; to <= kinds.size(); to++) {
      int from = elements.size();
      if (to == kinds.size() || kinds.get(to) != kinds.get(from)) {
        WettedSurface run =
            new WettedSurface(
                profile,
                from,
                to - from,
                shape.step(),
                ring && to - from == kinds.size(),
                surroundings);
        elements.addAll(
            switch (kinds.get(from)) {
              case MID -> run.mid();
              case FACES -> run.faces();
              case RINGS -> run.rings();
            });
      }
    }
    return elements;
  }

  private static Kind kind(String asked, Section section, Surroundings surroundings) {
    if (!asked.equals("auto")) {
      return asked.equals("mid") ? Kind.MID : Kind.FACES;
    }
    if (!surroundings.sharp()
        && section instanceof CircularSection circle
        && circle.radius() > surroundings.markerSpacing()) {
      return Kind.RINGS;
    }
    return surroundings.resolves(section.thinnest(surroundings.dimensions() == 2))
        ? Kind.FACES
        : Kind.MID;
  }

  private List<Element> mid() {
    List<List<Marker>> shares =
        partition(
            tiled(section ->
                fibreRadius(section).isPresent()
                    ? fibreMarkers(fibreRadius(section).getAsDouble())
                    : section.midMarkers(count * step, surroundings)));
    List<Element> elements = new ArrayList<>();
    for (int element = 0; element < count; element++) {
      Element patch = patch(element, shares.get(element));
      OptionalDouble radius = fibreRadius(section(centre(element)));
      boolean onLines = patch.markers().stream().allMatch(marker -> marker.length() > 0);
      elements.add(radius.isPresent() && onLines ? patch.fibre(radius.getAsDouble()) : patch);
    }
    return elements;
  }

  /** The markers of the straight run around the origin, given those of a uniform one. */
  private List<Marker> tiled(Function<Section, List<Marker>> uniform) {
    if (!profile.tapers()) {
      return uniform.apply(section(0));
    }
    double length = count * step;
    int pieces = Math.min(MOST_PIECES, surroundings.divisions(length));
    List<Marker> markers = new ArrayList<>();
    for (int piece = 0; piece < pieces; piece++) {
      Section typical = section(length * ((piece + 0.5) / pieces - 0.5));
      for (Marker marker : uniform.apply(typical)) {
        double x = marker.offset().x();
        if (Math.clamp((long) ((x / length + 0.5) * pieces + 1e-9), 0, pieces - 1) == piece) {
          markers.add(scaled(marker, typical, section(x)));
        }
      }
    }
    return markers;
  }

  private Marker scaled(Marker marker, Section from, Section to) {
    Vec3 offset = marker.offset();
    double alongY = to.thickness() / from.thickness();
    double alongZ = to.width() / from.width();
    double girth = planar() ? 1 : (to.thickness() + to.width()) / (from.thickness() + from.width());
    return new Marker(
        new Vec3(offset.x(), alongY * offset.y(), alongZ * offset.z()),
        girth * marker.area(),
        marker.length());
  }

  /** A ring has no end faces. Where markers stand on edges, one more row closes the seam. */
  private List<Marker> withoutEnds(List<Marker> markers) {
    double half = count * step / 2;
    List<Marker> sides =
        markers.stream()
            .filter(marker -> Math.abs(marker.offset().x()) < half * (1 - 1e-9))
            .toList();
    double firstRow = sides.stream().mapToDouble(marker -> marker.offset().x()).min().orElse(0);
    Vec3 shift = Vec3.X.times(-half - firstRow);
    Stream<Marker> seam =
        sides.stream()
            .filter(marker -> surroundings.sharp() && marker.offset().x() == firstRow)
            .map(marker -> Marker.onSurface(marker.offset().plus(shift), marker.area()));
    return Stream.concat(seam, sides.stream()).toList();
  }

  /**
   * The radius of the fibre that has the section's drag; empty if the section is wetted as a sheet.
   * A rectangle has at least the drag of the ellipse inside it, and that of the circle of its area.
   */
  private OptionalDouble fibreRadius(Section section) {
    return switch (section) {
      case CircularSection circle -> OptionalDouble.of(circle.radius());
      case RectangularSection(double width, double thickness) ->
          surroundings.sharp() && !planar() && Math.max(width, thickness) < surroundings.cell()
              ? OptionalDouble.of(
                  Math.max((width + thickness) / 4, Math.sqrt(section.area() / Math.PI)))
              : OptionalDouble.empty();
    };
  }

  /** On the centre line or, if that would be too thin, on four lines along the surface. */
  private List<Marker> fibreMarkers(double radius) {
    List<Marker> line = new Tiling(surroundings).line(count * step);
    if (!surroundings.sharp() || radius <= LINE_RADIUS * surroundings.cell()) {
      return line;
    }
    double s = Math.sqrt(0.5);
    List<Vec3> around =
        List.of(new Vec3(0, s, s), new Vec3(0, -s, s), new Vec3(0, -s, -s), new Vec3(0, s, -s));
    return line.stream()
        .flatMap(marker ->
            around.stream()
                .map(outwards -> marker.offset().plus(outwards.times(radius)))
                .map(offset -> Marker.onLine(offset, marker.length() / around.size())))
        .toList();
  }

  /** The inside is cut midway between the markers of one element and those of the next. */
  private List<Element> faces() {
    double length = count * step;
    List<Marker> all = tiled(section -> section.faceMarkers(length, surroundings));
    List<List<Marker>> shares = partition(ring ? withoutEnds(all) : all);
    List<Element> elements = new ArrayList<>(Collections.nCopies(count, Element.patch(List.of())));
    int[] wetted = IntStream.range(0, count).filter(e -> !shares.get(e).isEmpty()).toArray();
    double from = -length / 2;
    for (int n = 0; n < wetted.length; n++) {
      int element = wetted[n];
      double to =
          n + 1 == wetted.length
              ? length / 2
              : (places(shares, element).getMax() + places(shares, wetted[n + 1]).getMin()) / 2;
      double centre = centre(element);
      Section section = section((from + to) / 2);
      Solid straight = section.solid(ring ? 2 * length : length, surroundings);
      Solid body = (x, y, z) -> straight.signedDistance(x + centre, y, z);
      elements.set(
          element,
          Element.patch(shares.get(element))
              .displacing(section.outerArea() * (to - from))
              .enclosing(
                  new SolidSlice(body, from - centre, to - centre, section.reach(planar()))));
      from = to;
    }
    return List.copyOf(elements);
  }

  /** The x of an element's markers, along the straight rod around the origin. */
  private DoubleSummaryStatistics places(List<List<Marker>> shares, int element) {
    return shares.get(element).stream()
        .mapToDouble(marker -> centre(element) + marker.offset().x())
        .summaryStatistics();
  }

  /**
   * A tube for the schemes that smear a line to a diameter of about two spacings. Every element has
   * rings of its own.
   */
  private List<Element> rings() {
    Tiling tiling = new Tiling(surroundings);
    List<Element> elements = new ArrayList<>();
    for (int element = 0; element < count; element++) {
      Section section = section(centre(element));
      double radius = section.reach(false);
      List<Marker> markers = new ArrayList<>(tiling.tube(radius, step));
      Tiling.checkCount((double) count * markers.size());
      markers.addAll(element == 0 && !ring ? tiling.disc(radius, -step / 2) : List.of());
      markers.addAll(element == count - 1 && !ring ? tiling.disc(radius, step / 2) : List.of());
      elements.add(patch(element, markers).enclosing(section.solid(step, surroundings)));
    }
    return List.copyOf(elements);
  }

  /**
   * Assigns the markers of the whole straight rod to its elements. Tiling each element on its own
   * would tie the markers' spacing to the elements' length, and crowd them on short elements.
   */
  private List<List<Marker>> partition(List<Marker> markers) {
    List<List<Marker>> shares = Stream.<List<Marker>>generate(ArrayList::new).limit(count).toList();
    for (Marker marker : markers) {
      double place = marker.offset().x() / step + count / 2.0;
      // One that sits on a node goes to the later element, whatever the round-off.
      int element = Math.clamp((long) Math.floor(place + 1e-9), 0, count - 1);
      Vec3 offset = marker.offset().minus(Vec3.X.times(centre(element)));
      shares.get(element).add(new Marker(offset, marker.area(), marker.length()));
    }
    return shares;
  }

  private Element patch(int element, List<Marker> markers) {
    return Element.patch(markers).displacing(section(centre(element)).outerArea() * step);
  }

  /** At a place along the straight run around the origin. */
  private Section section(double x) {
    return profile.section(x + (first + count / 2.0) * step);
  }

  /** Of an element, along the straight rod around the origin. */
  private double centre(int element) {
    return (element + 0.5 - count / 2.0) * step;
  }

  private boolean planar() {
    return surroundings.dimensions() == 2;
  }
}
