package org.monami.samples;

import java.util.Map;
import org.monami.api.Configured;
import org.monami.api.Vec3;
import org.monami.api.structure.StructurePlugin;
import org.monami.testkit.StructureContract;

class HingedPlateStructureTest extends StructureContract {
  @Override
  protected Configured<StructurePlugin> plugin() {
    return Configured.of(
        new HingedPlateStructure(),
        Map.of("hinge", Vec3.ZERO, "length", 1, "angle", 0.5, "inertia", 0.1, "spring", 2));
  }

  @Override
  protected int dimensions() {
    return 2;
  }
}
