package org.monami.coupler.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.monami.api.fluid.Flow;
import org.monami.coupler.Scheme;
import org.monami.coupler.internal.parallel.SlabPartition;
import org.monami.coupler.internal.transfer.StructureRanks;

/** What every rank keeps of a structure in the fluid, wherever its {@link Skin} is. */
final class ImmersedBody {
  static final String MARKER_FORCES = "marker-forces";

  final Body body;
  final Interior interior;
  final StructureRanks range;

  /** The incremental scheme's memory; three numbers a marker. */
  final double[] markerForces;

  private final Scheme scheme;

  ImmersedBody(Body body, Scheme scheme, Flow flow, SlabPartition slabs) {
    this.body = body;
    this.scheme = scheme;
    interior = new Interior(body.part.structure().elements(), flow);
    int support = body.part.kernel().orElseThrow().support();
    range = new StructureRanks(slabs, body.owner, support, flow.domain().axis(0).spacing());
    markerForces = new double[scheme == Scheme.INCREMENTAL ? 3 * body.part.markerCount() : 0];
  }

  /** Starts a step of this length, and says whether the structure's team has changed. */
  boolean renewRange(double step) {
    Report report = body.report;
    return range.renew(
        report.get(Report.Entry.LOWEST),
        report.get(Report.Entry.HIGHEST),
        report.get(Report.Entry.TOP_SPEED) * step);
  }

  /** For a rank that serves none of the markers. */
  void dropForces() {
    Arrays.fill(markerForces, 0);
  }

  /** The live arrays that carry over from one step to the next, by their keys in the state. */
  Map<String, double[]> carriedOver() {
    Map<String, double[]> state = new LinkedHashMap<>();
    state.put(body.key("enclosed-momentum"), interior.momentum);
    state.put(body.key("enclosed-rate"), interior.rate);
    state.put(body.key("enclosed-debt"), interior.debt);
    if (scheme == Scheme.INCREMENTAL) {
      state.put(body.key(MARKER_FORCES), markerForces);
    }
    return state;
  }
}
