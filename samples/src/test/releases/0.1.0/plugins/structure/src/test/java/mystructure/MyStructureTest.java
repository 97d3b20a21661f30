package mystructure;

import java.util.Map;
import org.monami.api.Configured;
import org.monami.api.Vec3;
import org.monami.api.structure.StructurePlugin;
import org.monami.testkit.StructureContract;

class MyStructureTest extends StructureContract {
  @Override
  protected Configured<StructurePlugin> plugin() {
    return Configured.of(
        new MyStructure(),
        Map.of(
            "corner",
            Vec3.ZERO,
            "span",
            new Vec3(0, 0, 0.25),
            "chord",
            new Vec3(1, 0, 0),
            "thickness",
            0.01,
            "density",
            1000,
            "young-modulus",
            1e7));
  }
}
