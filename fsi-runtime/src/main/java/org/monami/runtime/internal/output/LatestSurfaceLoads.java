package org.monami.runtime.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.coupler.Simulation;
import org.monami.coupler.SurfaceLoad;

/**
 * The loads of {@code output.surface} in the last step. A simulation has none until it has taken a
 * step, so a checkpoint keeps them for a resumed run that ends without one.
 */
public final class LatestSurfaceLoads implements OutputWriter {
  private static final String PREFIX = "surface-loads/";

  /** The numbers of one load: position, normal, shear, area and pressure. */
  private static final int STORED = 11;

  private final Simulation simulation;
  private final boolean wanted;
  private Map<String, double[]> restored = Map.of();
  private long restoredStep = -1;

  /** Unless they are {@code wanted}, checkpoints go without them. */
  public LatestSurfaceLoads(Simulation simulation, boolean wanted) {
    this.simulation = simulation;
    this.wanted = wanted;
  }

  /** As {@link Simulation#surfaceLoads}. All ranks call this together. */
  public List<SurfaceLoad> of(int structure) {
    return simulation.steps() == restoredStep
        ? unpack(restored.getOrDefault(key(structure), new double[0]))
        : simulation.surfaceLoads(structure);
  }

  @Override
  public Map<String, double[]> state() {
    Map<String, double[]> state = new LinkedHashMap<>();
    for (int n = 0; wanted && n < simulation.structures().size(); n++) {
      state.put(key(n), pack(of(n)));
    }
    return state;
  }

  @Override
  public void restore(Map<String, double[]> state) {
    restored = state;
    restoredStep = simulation.steps();
  }

  private String key(int structure) {
    return PREFIX + simulation.structures().get(structure).name();
  }

  private static double[] pack(List<SurfaceLoad> loads) {
    double[] values = new double[STORED * loads.size()];
    int at = 0;
    for (SurfaceLoad load : loads) {
      load.position().write(values, at);
      load.normal().write(values, at + 3);
      load.shear().write(values, at + 6);
      values[at + 9] = load.area();
      values[at + 10] = load.pressure();
      at += STORED;
    }
    return values;
  }

  private static List<SurfaceLoad> unpack(double[] values) {
    return IntStream.iterate(0, at -> at < values.length, at -> at + STORED)
        .mapToObj(at ->
            new SurfaceLoad(
                Vec3.read(values, at),
                Vec3.read(values, at + 3),
                values[at + 9],
                values[at + 10],
                Vec3.read(values, at + 6)))
        .toList();
  }
}
