package org.monami.runtime.internal.film;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.coupler.StructureState;
import org.monami.runtime.internal.io.Json;

/**
 * Where the visible structures are in one frame: each coordinate as 16 bits within the points'
 * bounding box.
 */
final class QuantisedPoints {
  private static final int LEVELS = 0xffff;

  private final List<Vec3> points = new ArrayList<>();
  private final List<Integer> hidden = new ArrayList<>();
  private final List<Double> low = new ArrayList<>();
  private final List<Double> high = new ArrayList<>();
  private Optional<Vec3> lead = Optional.empty();

  /**
   * They are taken relative to a grid with this offset, and moved back into it by whole periods.
   */
  QuantisedPoints(
      List<DecimatedSurface> visible,
      List<StructureState> structures,
      Optional<Domain> domain,
      Vec3 offset) {
    for (int i = 0; i < visible.size(); i++) {
      DecimatedSurface member = visible.get(i);
      List<Vec3> own = member.pointsIn(structures);
      Vec3 middle = DecimatedSurface.middle(own);
      if (structures.get(member.index()).retired() || !Double.isFinite(middle.norm())) {
        hidden.add(i);
      } else {
        Vec3 shift =
            domain.map(box -> periods(middle.minus(offset), box).plus(offset)).orElse(Vec3.ZERO);
        own.forEach(point -> points.add(point.minus(shift)));
        lead = lead.or(() -> Optional.of(middle.minus(shift)));
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      DoubleSummaryStatistics range = new DoubleSummaryStatistics();
      for (Vec3 point : points) {
        range.accept(point.get(axis));
      }
      low.add(range.getMin());
      high.add(range.getMax());
    }
  }

  /** The middle of the first structure that is shown. */
  Optional<Vec3> lead() {
    return lead;
  }

  Map<String, Object> header() {
    return Json.object("count", points.size(), "hidden", hidden, "low", low, "high", high);
  }

  /** Axis by axis, each code less the one before: all their high bytes, then all their low ones. */
  void writeTo(ByteArrayOutputStream out) {
    int count = points.size();
    byte[] bytes = new byte[2 * count];
    for (int axis = 0; axis < 3; axis++) {
      long before = 0;
      for (int i = 0; i < count; i++) {
        double share = (points.get(i).get(axis) - low.get(axis)) / (high.get(axis) - low.get(axis));
        long code = Math.round(LEVELS * share);
        bytes[i] = (byte) ((code - before) >> 8);
        bytes[count + i] = (byte) (code - before);
        before = code;
      }
      out.writeBytes(bytes);
    }
  }

  /** The whole periods by which a point lies outside the domain. */
  static Vec3 periods(Vec3 point, Domain domain) {
    Vec3 shift = Vec3.ZERO;
    for (int index = 0; index < domain.dimensions(); index++) {
      Axis axis = domain.axis(index);
      if (axis.periodic()) {
        double turns = Math.floor((point.get(index) - axis.origin()) / axis.length());
        shift = shift.plus(Vec3.unit(index).times(turns * axis.length()));
      }
    }
    return shift;
  }
}
