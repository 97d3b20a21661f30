package org.monami.cosserat.internal;

import java.util.List;
import org.monami.api.Formula;
import org.monami.api.Vec3;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.api.parameter.ValueType.Variant;
import org.monami.api.structure.Marker;
import org.monami.api.structure.Solid;
import org.monami.api.structure.Surroundings;

/** A rod's cross-section, in the y-z plane of its frame. */
sealed interface Section permits RectangularSection, CircularSection {
  Parameter<Formula> WIDTH =
      Profile.key("width", "m", "the strip's width; in 2D it is domain.depth").optional();
  Parameter<Formula> THICKNESS = Profile.key("thickness", "m", "the strip's thickness");
  Parameter<Formula> DIAMETER = Profile.key("diameter", "m", "the fibre's diameter");
  Parameter<Formula> INNER_DIAMETER =
      Profile.key("inner-diameter", "m", "makes it a tube, which is sealed and empty").optional();
  Parameter<Vec3> WIDTH_DIRECTION =
      Parameter.vector("width-direction", "", "at the start; by default z, or x for a rod along z")
          .optional();
  Parameter<Arguments> SECTION =
      Parameter.of(
          "section",
          ValueType.variants(
              Variant.of("rectangle", WIDTH, THICKNESS, WIDTH_DIRECTION),
              Variant.of("circle", DIAMETER, INNER_DIAMETER, WIDTH_DIRECTION)),
          "the cross-section: a strip or a fibre");

  static boolean varies(Arguments rod) {
    return Profile.anyVaries(rod.get(SECTION), List.of(WIDTH, THICKNESS, DIAMETER, INNER_DIAMETER));
  }

  /** At the arc length s. */
  static Section read(Arguments rod, Surroundings surroundings, double s) {
    Arguments section = rod.get(SECTION);
    boolean round = section.variant().equals("circle");
    if (surroundings.dimensions() == 3) {
      return round
          ? circle(section, s)
          : new RectangularSection(
              Profile.value(section, WIDTH, s, false), Profile.value(section, THICKNESS, s, false));
    }
    if (round) {
      throw rod.reject(SECTION, "a rod in 2D is a strip: use {type: rectangle, thickness: ...}");
    }
    for (Parameter<?> key : List.of(WIDTH, WIDTH_DIRECTION)) {
      if (section.find(key).isPresent()) {
        throw section.reject(key, "leave it out in 2D, where the width is domain.depth, along z");
      }
    }
    return new RectangularSection(
        surroundings.depth(), Profile.value(section, THICKNESS, s, false));
  }

  private static Section circle(Arguments section, double s) {
    double outer = Profile.value(section, DIAMETER, s, false);
    double inner =
        section.find(INNER_DIAMETER).isPresent()
            ? Profile.value(section, INNER_DIAMETER, s, true)
            : 0;
    if (inner >= outer) {
      throw section.reject(INNER_DIAMETER, "must be less than the diameter, all along the rod");
    }
    return new CircularSection(outer / 2, inner / 2);
  }

  /** The extent along z, in m. */
  double width();

  /** The extent along y, in m. */
  double thickness();

  /** That of its material, in m². */
  double area();

  /** The same with any bore. */
  default double outerArea() {
    return area();
  }

  /** The second moments of area about x (the polar moment), y and z, in m⁴. */
  Vec3 secondMoments();

  /** The share of the area that carries shear. */
  double shearFactor();

  /** Saint-Venant's torsion constant over the polar moment. */
  double torsionFactor();

  /** Its smallest extent in the plane or in space, in m. */
  double thinnest(boolean planar);

  /** Its greatest distance from the centre line, in m. */
  double reach(boolean planar);

  /** The markers on the mid-surface or centre line of a straight rod around the origin. */
  List<Marker> midMarkers(double length, Surroundings surroundings);

  /** Those on all its faces. */
  List<Marker> faceMarkers(double length, Surroundings surroundings);

  /** Its inside. */
  Solid solid(double length, Surroundings surroundings);

  /** The section as pictures show it: a line, or a closed polygon with its first point repeated. */
  List<Vec3> outline();

  /** The section for contact. */
  ContactSection contactSection(boolean planar);

  /** The core that gives its outline when widened by {@code radius}; see {@link ContactSection}. */
  List<Vec3> contactCore(double radius, boolean planar);
}
