package org.monami.coupler.internal.transfer;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monami.api.Vec3;
import org.monami.api.fluid.Flow;
import org.monami.api.structure.Element;
import org.monami.coupler.internal.parallel.SlabPartition;
import org.monami.coupler.internal.parallel.StructureRanks;
import org.monami.coupler.internal.structure.SimulatedStructure;
import org.monami.coupler.internal.structure.StructureReport;
import org.monami.coupler.internal.volume.BodyUnions;

/**
 * What every rank keeps of a structure in the fluid, whether it is near the rank's cells or not.
 */
public final class ImmersedStructure {
  public final SimulatedStructure structure;

  final KernelTable kernel;
  final MovingGrid grid;
  final VolumeLoads volumeLoads;
  final StructureRanks ranks;

  /** The number of the {@linkplain BodyUnions union} that it is part of, or −1. */
  final int union;

  /** Its elements, whose markers stand for the wetted parts of their tiles. */
  final List<Element> wettedElements;

  /** Null unless the scheme is sharp, and the structure too thin for the grid. */
  public final @Nullable SlipLaw slipLaw;

  /** This rank's part of the scheme's carried fields, by name; three numbers a marker. */
  final Map<String, double[]> carried = new LinkedHashMap<>();

  /**
   * This rank's part of the impulse that each marker has given the fluid in this step; empty unless
   * surface loads are wanted.
   */
  double[] impulses = {};

  private final int layerAxis;

  ImmersedStructure(
      SimulatedStructure structure,
      KernelTable kernel,
      Flow flow,
      SlabPartition slabs,
      MovingGrid grid,
      BodyUnions unions,
      boolean sharp) {
    union = unions.unionOf(structure);
    wettedElements = unions.wettedElements(structure);
    this.grid = grid;
    layerAxis = slabs.axis();
    this.structure = structure;
    this.kernel = kernel;
    List<Element> elements = structure.model.structure().elements();
    volumeLoads = new VolumeLoads(elements, flow);
    slipLaw = sharp ? SlipLaw.of(elements, kernel, flow).orElse(null) : null;
    if (slipLaw != null) {
      slipLaw.restrictTo(elements, wettedElements);
    }
    ranks =
        new StructureRanks(
            slabs, structure.owner, kernel.support(), flow.domain().axis(0).spacing());
  }

  /** Whether any of its elements has fluid inside. */
  public boolean enclosesFluid() {
    return volumeLoads.encloses();
  }

  /** Where the grid is at the time of the structure's state. */
  public Vec3 gridOffset() {
    return grid.offsetAt(structure.time());
  }

  /** Three zeros for each marker. */
  double[] newVectors() {
    return new double[3 * structure.model.markerCount()];
  }

  /** Starts a step of this length, and says whether other ranks are now near the structure. */
  boolean renewRanks(double step) {
    StructureReport report = structure.report;
    double offset = gridOffset().get(layerAxis);
    return ranks.renew(
        report.get(StructureReport.Entry.LOWEST) - offset,
        report.get(StructureReport.Entry.HIGHEST) - offset,
        (report.get(StructureReport.Entry.TOP_SPEED) + grid.speed()) * step);
  }

  /** For a rank that serves none of the markers. */
  void dropCarried() {
    carried.values().forEach(values -> Arrays.fill(values, 0));
  }

  /** The live arrays that carry over from one step to the next, by their keys in the state. */
  Map<String, double[]> state() {
    Map<String, double[]> state = new LinkedHashMap<>();
    state.put(structure.key("enclosed-momentum"), volumeLoads.momentum);
    state.put(structure.key("enclosed-rate"), volumeLoads.rate);
    state.put(structure.key("enclosed-debt"), volumeLoads.debt);
    carried.forEach((name, values) -> state.put(structure.key(name), values));
    return state;
  }
}
