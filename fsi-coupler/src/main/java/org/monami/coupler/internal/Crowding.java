package org.monami.coupler.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.coupler.internal.parallel.PartialSumExchange;

/**
 * Keeps the forcing stable where markers overlap, as on touching blades or a flap on its mount. It
 * looks again whenever a marker may have moved by a cell.
 */
final class Crowding {
  private final Domain domain;
  private final List<Body> bodies;
  private final @Nullable Field field;
  private final Crew crew;
  private final PartialSumExchange pool;

  /** How far any marker may be, by the end of this step, from where it was last seen; in m. */
  private double travel = Double.POSITIVE_INFINITY;

  Crowding(Domain domain, List<Body> bodies, Crew crew, PartialSumExchange pool) {
    this.domain = domain;
    this.bodies = bodies;
    this.crew = crew;
    this.pool = pool;
    field = bodies.isEmpty() ? null : new Field(domain, Field.CENTRED);
  }

  /** Begins a step. The {@code regrouped} skins have ranks that know nothing of their crowds. */
  void relieve(List<Skin> skins, List<Skin> regrouped, double step) {
    double stride = step * Body.topSpeed(bodies);
    travel += stride;
    if (field != null && travel > domain.axis(0).spacing()) {
      travel = stride;
      measure(skins, field);
      share(skins);
    } else if (field != null) {
      for (Skin skin : regrouped) {
        if (skin.body.mechanics == null) {
          Arrays.fill(skin.crowd.rowSums, 0);
        }
      }
      share(regrouped);
    }
  }

  /** Makes the next step look again. */
  void forget() {
    travel = Double.POSITIVE_INFINITY;
  }

  private void measure(List<Skin> skins, Field crowd) {
    crew.inSlabs(domain, skins, (skin, slab) -> skin.crowd.join(crowd, slab));
    crew.each(skins, skin -> skin.crowd.measure(crowd));
    crew.each(skins, skin -> skin.crowd.leave(crowd));
  }

  private void share(List<Skin> skins) {
    pool.sum(skins, (s, sums) -> sums.enter(s.immersed.range.team(), s.crowd.rowSums));
    crew.each(skins, skin -> skin.crowd.relieve());
  }
}
