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
        Map.of("hinge", Vec3.ZERO, "length", 1, "angle", 0.5, "inertia", 0.1, "spring", 2));
  }

  @Override
  protected int dimensions() {
    return 2;
  }
}
