package mystructure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.monami.api.Vec3;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.api.structure.ContactShape;
import org.monami.api.structure.Element;
import org.monami.api.structure.MassMatrix;
import org.monami.api.structure.Mesh;
import org.monami.api.structure.Placement;
import org.monami.api.structure.Structure;
import org.monami.api.structure.StructurePlugin;
import org.monami.api.structure.Surroundings;

/** A rectangular elastic sheet of points and springs, held along one edge like a flag. */
public final class MyStructure implements StructurePlugin {
  static final Parameter<Vec3> CORNER = Parameter.vector("corner", "m", "an end of the held edge");
  static final Parameter<Vec3> SPAN = Parameter.vector("span", "m", "the held edge");
  static final Parameter<Vec3> CHORD = Parameter.vector("chord", "m", "the edge square to it");
  static final Parameter<Double> THICKNESS = Parameter.positive("thickness", "m", "of the sheet");
  static final Parameter<Double> DENSITY = Parameter.nonNegative("density", "kg/m^3", "its own");
  static final Parameter<Double> YOUNG = Parameter.positive("young-modulus", "Pa", "E");
  static final Parameter<Double> DAMPING =
      Parameter.nonNegative("damping-time", "s", "damping over stiffness").withDefault(0);
  static final Parameter<String> EDGE =
      Parameter.of("edge", ValueType.choice("pinned", "clamped"), "its hold").withDefault("pinned");
  static final Parameter<Integer> SEGMENTS =
      Parameter.integer("segments", 2, 99, "the least number along the chord").withDefault(4);

  @Override
  public String name() {
    return "my-structure";
  }

  @Override
  public String description() {
    return "Elastic sheet of points and springs, held along one edge";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(CORNER, SPAN, CHORD, THICKNESS, DENSITY, YOUNG, DAMPING, EDGE, SEGMENTS);
  }

  @Override
  public Structure create(Arguments arguments, Surroundings world) {
    double cosine = arguments.get(SPAN).normalized().dot(arguments.get(CHORD).normalized());
    if (world.dimensions() != 3 || !(Math.abs(cosine) < 0.01)) {
      throw arguments.reject(CHORD, "span and chord must be the sides of a rectangle, in 3D");
    }
    return new Sheet(arguments, world);
  }

  /** Stores the energy ½ k (|d| − rest)², where d is a weighted sum of some points' positions. */
  @SuppressWarnings("ArrayRecordComponent") // Springs are never compared.
  private record Spring(double k, double rest, double[] weights, int... points) {}

  /** Row 0 is the held edge, and row −1 a ghost behind it for the clamp. Neither is in q or v. */
  private static final class Sheet implements Structure {
    private static final double[] FIRST = {-1, 1};
    private static final double[] SECOND = {1, -2, 1};
    private static final double[] MIXED = {1, -1, -1, 1};

    private final List<Vec3> start = new ArrayList<>();
    private final List<Element> elements = new ArrayList<>();
    private final List<Spring> springs = new ArrayList<>();
    private final List<int[]> cells = new ArrayList<>();
    private final Surroundings world;
    private final double density;
    private final double damping;
    private final double thickness;
    private final int row;

    Sheet(Arguments given, Surroundings world) {
      this.world = world;
      density = given.get(DENSITY);
      damping = given.get(DAMPING);
      int rows = Math.max(given.get(SEGMENTS), world.divisions(given.get(CHORD).norm()));
      Vec3 along = given.get(CHORD).times(1.0 / rows);
      double columns = Math.ceil(given.get(SPAN).norm() / along.norm() - 1e-9);
      if (rows * columns > 10_000) {
        throw given.reject(CHORD, "the sheet would need more than 10,000 points");
      }
      Vec3 across = given.get(SPAN).times(1 / columns);
      row = (int) columns + 1;
      double a = along.norm();
      double b = across.norm();
      thickness = given.get(THICKNESS);
      // Six such springs in a square give Young's modulus E, and a Poisson ratio of 1/3.
      double stretching = 3 * given.get(YOUNG) * thickness / 8;
      double rigidity = given.get(YOUNG) * Math.pow(thickness, 3) / 12;
      for (int p = 0; p < (rows + 2) * row; p++) {
        int i = p / row - 1;
        int j = p % row;
        start.add(given.get(CORNER).plus(along.times(i)).plus(across.times(j)));
        double area = a * b * (i % rows == 0 ? 0.5 : 1) * (j % (row - 1) == 0 ? 0.5 : 1);
        if (i >= 0) {
          elements.add(Element.point(area).displacing(area * thickness));
        }
        if (i > 0 && j > 0) {
          int[] square = {p - row - 1, p - row, p - 1, p};
          link(square, stretching);
          springs.add(new Spring(2 * rigidity / (a * b), 0, MIXED, square));
          cells.add(new int[] {p - 2 * row - 1, p - 2 * row, p - row, p - row - 1});
        }
        if (i < rows && i >= (given.get(EDGE).equals("clamped") ? 0 : 1)) {
          // The ghost stays put, so the difference at the clamp shows half the curvature.
          double k = (i == 0 ? 4 : 1) * rigidity * area / Math.pow(a, 4);
          springs.add(new Spring(k, 0, SECOND, p - row, p, p + row));
        }
        if (i > 0 && j % (row - 1) != 0) {
          springs.add(new Spring(rigidity * area / Math.pow(b, 4), 0, SECOND, p - 1, p, p + 1));
        }
      }
    }

    private void link(int[] points, double k) {
      for (int m = 0; m < points.length; m++) {
        for (int n = 0; n < m; n++) {
          double rest = start.get(points[m]).minus(start.get(points[n])).norm();
          springs.add(new Spring(k, rest, FIRST, points[n], points[m]));
        }
      }
    }

    /** The displacements from the start, three to a point. */
    @Override
    public double[] initialPositions() {
      return new double[slot(start.size())];
    }

    @Override
    public double[] initialVelocities() {
      return new double[slot(start.size())];
    }

    @Override
    public void mass(double[] q, MassMatrix matrix) {
      for (int i = 0; i < q.length; i++) {
        matrix.add(i, i, density * elements.get(row + i / 3).volume());
      }
    }

    @Override
    public void forces(double t, double[] q, double[] v, double[] force) {
      for (int p = 2 * row; p < start.size(); p++) {
        double volume = elements.get(p - row).volume();
        world.netWeight(density * volume, volume).addTo(force, slot(p));
      }
      for (Spring spring : springs) {
        Vec3 d = Vec3.ZERO;
        Vec3 rate = Vec3.ZERO;
        for (int n = 0; n < spring.points.length; n++) {
          int p = spring.points[n];
          d = d.plus(start.get(p).plus(read(q, p)).times(spring.weights[n]));
          rate = rate.plus(read(v, p).times(spring.weights[n]));
        }
        Vec3 strain =
            spring.rest == 0
                ? d.plus(rate.times(damping))
                : d.times(1 - spring.rest / d.norm() + damping * d.dot(rate) / d.dot(d));
        for (int n = 0; n < spring.points.length; n++) {
          if (slot(spring.points[n]) >= 0) {
            strain.times(-spring.k * spring.weights[n]).addTo(force, slot(spring.points[n]));
          }
        }
      }
    }

    @Override
    public List<Element> elements() {
      return elements;
    }

    @Override
    public void place(double t, double[] q, Placement placement) {
      for (int p = row; p < start.size(); p++) {
        placement.position(p - row, start.get(p).plus(read(q, p)));
        for (int axis = 0; axis < 3 && slot(p) >= 0; axis++) {
          placement.translation(p - row, slot(p) + axis, Vec3.unit(axis));
        }
      }
    }

    @Override
    public Optional<Mesh> mesh() {
      List<Mesh.Vertex> vertices = new ArrayList<>();
      elements.forEach(_ -> vertices.add(new Mesh.Vertex(vertices.size(), Vec3.ZERO)));
      return Optional.of(new Mesh(vertices, cells));
    }

    @Override
    public Optional<ContactShape> contactShape() {
      return mesh().map(mesh -> new ContactShape(mesh, thickness / 2));
    }

    /** Where a point begins in q and v; negative if it is held. */
    private int slot(int point) {
      return 3 * (point - 2 * row);
    }

    private Vec3 read(double[] values, int point) {
      return slot(point) < 0 ? Vec3.ZERO : Vec3.read(values, slot(point));
    }
  }
}
