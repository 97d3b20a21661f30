package mystructure;

import java.util.List;
import org.monami.api.Quaternion;
import org.monami.api.Vec3;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.structure.Element;
import org.monami.api.structure.FluidLoad;
import org.monami.api.structure.MassMatrix;
import org.monami.api.structure.Placement;
import org.monami.api.structure.Quantity;
import org.monami.api.structure.Structure;
import org.monami.api.structure.StructurePlugin;
import org.monami.api.structure.Surroundings;
import org.monami.numerics.geometry.Tiling;

/** A plate in 2D that swings on a hinge with a torsion spring. Its one position is its angle. */
public final class MyStructure implements StructurePlugin {
  static final Parameter<Vec3> HINGE = Parameter.vector("hinge", "m", "where it turns");
  static final Parameter<Double> LENGTH = Parameter.positive("length", "m", "from the hinge");
  static final Parameter<Double> ANGLE = Parameter.number("angle", "rad", "from x, at rest");
  static final Parameter<Double> INERTIA = Parameter.nonNegative("inertia", "kg*m^2", "may be 0");
  static final Parameter<Double> SPRING = Parameter.nonNegative("spring", "N*m", "per radian");

  @Override
  public String name() {
    return "my-structure";
  }

  @Override
  public String description() {
    return "A plate on a hinge with a spring, in 2D";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(HINGE, LENGTH, ANGLE, INERTIA, SPRING);
  }

  @Override
  public Structure create(Arguments keys, Surroundings world) {
    if (world.dimensions() != 2) {
      throw keys.reject(HINGE, "this plate needs a 2D domain");
    }
    Vec3 along = Vec3.X.times(keys.get(LENGTH));
    var markers = new Tiling(world).rectangle(along.times(0.5), along, Vec3.Z.times(world.depth()));
    return new Plate(keys, List.of(Element.patch(markers)));
  }

  private record Plate(Arguments keys, List<Element> elements) implements Structure {
    @Override
    public double[] initialPositions() {
      return new double[] {keys.get(ANGLE)};
    }

    @Override
    public double[] initialVelocities() {
      return new double[] {0};
    }

    @Override
    public void mass(double[] q, MassMatrix matrix) {
      matrix.add(0, 0, keys.get(INERTIA));
    }

    @Override
    public void forces(double t, double[] q, double[] v, double[] force) {
      force[0] = -keys.get(SPRING) * (q[0] - keys.get(ANGLE));
    }

    @Override
    public void place(double t, double[] q, Placement placement) {
      placement.position(0, keys.get(HINGE));
      placement.orientation(0, Quaternion.about(Vec3.Z, q[0]));
      placement.rotation(0, 0, Vec3.Z);
    }

    @Override
    public List<Quantity> quantities(double t, double[] q, double[] v, FluidLoad fluid) {
      return List.of(
          new Quantity("deflection", "rad", q[0] - keys.get(ANGLE)),
          new Quantity("hinge_moment", "N*m", fluid.moment(0).z()));
    }
  }
}
