package org.monami.coupler.internal.setup;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.monami.api.fluid.Domain;
import org.monami.api.scheme.LayerInertia;
import org.monami.api.structure.Structure;
import org.monami.coupler.internal.parallel.Collectives;
import org.monami.coupler.internal.structure.StructureModel;
import org.monami.coupler.internal.transfer.KernelTable;

/** Adds up the memory that a run will hold on one rank. */
final class MemoryEstimate {
  /** Three Newton matrices of three stages with a rod's band, the Jacobians and the work arrays. */
  private static final long BYTES_PER_VELOCITY = 8_000;

  /** What every rank holds of every structure: the model, its state and its markers. */
  private static final long SHARED_BYTES_PER_VELOCITY = 400;

  private static final long BYTES_PER_MARKER = 132;

  /** A marker's values on a rank that is near it, beside its stencils. */
  private static final long BYTES_PER_NEARBY_MARKER = 128;

  /** The many small arrays that even a rigid body has. */
  private static final long BYTES_PER_STRUCTURE = 40_000;

  /** While all surfaces are written to a file. */
  private static final long BYTES_PER_FACET = 200;

  /** The search trees of a file's facets, which the copies of an array share. */
  private static final long BYTES_PER_FACET_OF_FILE = 400;

  /** The history of an iteration. */
  private static final long IMPLICIT_BYTES_PER_MARKER = 2_000;

  private final Setup setup;
  private final int ranks;
  private final Set<String> sources = new HashSet<>();
  private long bytes;

  MemoryEstimate(Setup setup) {
    this.setup = setup;
    ranks = setup.domain().map(Collectives::of).orElse(Collectives.SINGLE).size();
  }

  long bytes() {
    return bytes;
  }

  void addFluid(Setup.Fluid fluid) {
    bytes += fluid.solver().plugin().memory(fluid.flow(), fluid.solver().arguments());
    if (!setup.structures().isEmpty()) {
      // The field with which the markers' weights are scaled.
      bytes += Double.BYTES * fluid.flow().domain().cellCount() / ranks;
    }
  }

  void addStructure(StructureModel model) {
    Structure structure = model.structure();
    int velocities = structure.initialVelocities().length;
    long facets = structure.mesh().map(mesh -> mesh.cells().size()).orElse(0);
    boolean newFile = structure.source().filter(sources::add).isPresent();
    bytes +=
        BYTES_PER_STRUCTURE + facets * (BYTES_PER_FACET + (newFile ? BYTES_PER_FACET_OF_FILE : 0));
    bytes += BYTES_PER_VELOCITY * velocities / ranks;
    bytes += SHARED_BYTES_PER_VELOCITY * velocities + BYTES_PER_MARKER * model.markerCount();
  }

  /** Those of a structure in a fluid. */
  void addStencils(StructureModel model, KernelTable kernel) {
    Domain domain = setup.domain().orElseThrow();
    // Second order in time takes a second set of markers.
    int sets = setup.layerInertia() == LayerInertia.SECOND_ORDER ? 2 : 1;
    long each = BYTES_PER_NEARBY_MARKER + kernel.bytesPerMarker(domain.dimensions()) * sets;
    bytes += (long) ((double) model.markerCount() * each * shareOfRanks(model, domain));
  }

  void addImplicitSteps(Setup.Fluid fluid, List<StructureModel> models) {
    bytes += fluid.solverEstimates().implicitBytes();
    bytes +=
        IMPLICIT_BYTES_PER_MARKER * models.stream().mapToLong(StructureModel::markerCount).sum();
  }

  /**
   * About the share of all ranks that a structure is near, and that therefore hold its stencils.
   */
  private double shareOfRanks(StructureModel model, Domain domain) {
    double width = 2 * Arrays.stream(model.radii()).max().orElse(0) / domain.axis(0).spacing() + 10;
    return Math.min(1, 1.0 / ranks + width / domain.axis(domain.layerAxis()).cells());
  }
}
