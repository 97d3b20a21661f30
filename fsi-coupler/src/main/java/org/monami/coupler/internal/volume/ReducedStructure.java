package org.monami.coupler.internal.volume;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.monami.api.Vec3;
import org.monami.api.structure.ContactShape;
import org.monami.api.structure.Element;
import org.monami.api.structure.Energy;
import org.monami.api.structure.FluidLoad;
import org.monami.api.structure.MassMatrix;
import org.monami.api.structure.Mesh;
import org.monami.api.structure.Motion;
import org.monami.api.structure.Placement;
import org.monami.api.structure.Quantity;
import org.monami.api.structure.Scales;
import org.monami.api.structure.Structure;
import org.monami.api.structure.Table;
import org.monami.coupler.internal.volume.VelocityBasis.Term;

/**
 * The share s of a structure that lies in the domain, with the velocities v = B w that the sides
 * allow:
 *
 * <pre>s Bᵀ M B ẇ = s Bᵀ F + Bᵀ (the fluid's loads in the domain)</pre>
 *
 * The zero columns of B keep their places in w, so that a stored state still fits.
 */
final class ReducedStructure implements Structure {
  private final Structure model;
  private final VelocityBasis basis;
  private final double share;
  private final double idleMass;
  private final List<Element> elements;
  private final double[] velocities;
  private final double[] wholeForce;

  /**
   * {@code idleMass} is any small positive mass, which keeps the zero columns' equations regular.
   */
  ReducedStructure(Structure model, VelocityBasis basis, double share, double idleMass) {
    this.model = model;
    this.basis = basis;
    this.share = share;
    this.idleMass = idleMass;
    // A closed element's fluid is cut by its Exclusion.
    elements =
        model.elements().stream()
            .map(e -> e.solid().isPresent() ? e : e.displacing(share * e.volume()))
            .toList();
    velocities = new double[basis.rows.size()];
    wholeForce = new double[velocities.length];
  }

  @Override
  public double[] initialPositions() {
    return model.initialPositions();
  }

  @Override
  public double[] initialVelocities() {
    double[] w = model.initialVelocities().clone();
    Arrays.setAll(w, j -> basis.isIndependent(j) ? w[j] : 0);
    return w;
  }

  @Override
  public void kinematics(double t, double[] q, double[] w, double[] rate) {
    model.kinematics(t, q, expanded(w), rate);
  }

  @Override
  public void mass(double[] q, MassMatrix matrix) {
    model.mass(
        q,
        (row, column, value) -> {
          for (Term left : basis.rows.get(row)) {
            for (Term right : basis.rows.get(column)) {
              double weight = left.weight() * right.weight();
              matrix.add(left.column(), right.column(), share * weight * value);
            }
          }
        });
    for (int j = 0; j < velocities.length; j++) {
      if (!basis.isIndependent(j)) {
        matrix.add(j, j, idleMass);
      }
    }
  }

  @Override
  public void forces(double t, double[] q, double[] w, double[] force) {
    Arrays.fill(wholeForce, 0);
    model.forces(t, q, expanded(w), wholeForce);
    basis.addProjected(share, wholeForce, force);
  }

  @Override
  public List<Element> elements() {
    return elements;
  }

  @Override
  public void place(double t, double[] q, Placement placement) {
    model.place(t, q, new ReducedPlacement(placement, basis));
  }

  @Override
  public void normalize(double[] q) {
    model.normalize(q);
  }

  @Override
  public Optional<Motion> monitor(double t, double[] q, double[] w) {
    return model.monitor(t, q, expanded(w));
  }

  @Override
  public Optional<Vec3> momentCentre(double t, double[] q) {
    return model.momentCentre(t, q);
  }

  @Override
  public Optional<Table> shape(double t, double[] q, double[] w) {
    return model.shape(t, q, expanded(w));
  }

  @Override
  public List<Quantity> quantities(double t, double[] q, double[] w, FluidLoad fluid) {
    return model.quantities(t, q, expanded(w), fluid);
  }

  @Override
  public Energy energy(double t, double[] q, double[] w) {
    Energy whole = model.energy(t, q, expanded(w));
    return new Energy(
        share * whole.kinetic(),
        share * whole.potential(),
        share * whole.applied(),
        share * whole.damping());
  }

  @Override
  public Optional<Mesh> mesh() {
    return model.mesh();
  }

  @Override
  public Optional<Mesh> outerMesh() {
    return model.outerMesh();
  }

  @Override
  public Optional<ContactShape> contactShape() {
    return model.contactShape();
  }

  @Override
  public Optional<String> source() {
    return model.source();
  }

  @Override
  public Optional<Scales> scales() {
    return model.scales();
  }

  private double[] expanded(double[] w) {
    basis.expand(w, velocities);
    return velocities;
  }

  private record ReducedPlacement(Placement target, VelocityBasis basis) implements Placement {
    @Override
    public void position(int element, double x, double y, double z) {
      target.position(element, x, y, z);
    }

    @Override
    public void orientation(int element, double w, double x, double y, double z) {
      target.orientation(element, w, x, y, z);
    }

    @Override
    public void translation(int element, int velocity, double x, double y, double z) {
      for (Term term : basis.rows.get(velocity)) {
        target.translation(element, term.column(), new Vec3(x, y, z).times(term.weight()));
      }
    }

    @Override
    public void rotation(int element, int velocity, double x, double y, double z) {
      for (Term term : basis.rows.get(velocity)) {
        target.rotation(element, term.column(), new Vec3(x, y, z).times(term.weight()));
      }
    }

    @Override
    public void drive(int element, Vec3 velocity, Vec3 angularVelocity) {
      target.drive(element, velocity, angularVelocity);
    }
  }
}
