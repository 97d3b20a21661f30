package org.monami.coupler.internal.structure;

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
import org.monami.coupler.internal.OffsetPlacement;

/** Any structure, moved as a whole. Its model goes on working in the coordinates it was given. */
public record ShiftedStructure(Structure model, Vec3 shift) implements Structure {
  public static Structure of(Structure model, Vec3 shift) {
    return shift.norm() == 0 ? model : new ShiftedStructure(model, shift);
  }

  @Override
  public double[] initialPositions() {
    return model.initialPositions();
  }

  @Override
  public double[] initialVelocities() {
    return model.initialVelocities();
  }

  @Override
  public void kinematics(double t, double[] q, double[] v, double[] rate) {
    model.kinematics(t, q, v, rate);
  }

  @Override
  public void mass(double[] q, MassMatrix matrix) {
    model.mass(q, matrix);
  }

  @Override
  public void forces(double t, double[] q, double[] v, double[] force) {
    model.forces(t, q, v, force);
  }

  @Override
  public List<Element> elements() {
    return model.elements();
  }

  @Override
  public void place(double t, double[] q, Placement placement) {
    model.place(t, q, new OffsetPlacement(placement, 0, 0, shift));
  }

  @Override
  public void normalize(double[] q) {
    model.normalize(q);
  }

  @Override
  public Optional<Motion> monitor(double t, double[] q, double[] v) {
    return model
        .monitor(t, q, v)
        .map(own -> new Motion(own.position().plus(shift), own.velocity(), own.angularVelocity()));
  }

  @Override
  public Optional<Vec3> momentCentre(double t, double[] q) {
    return model.momentCentre(t, q).map(shift::plus);
  }

  @Override
  public Optional<Table> shape(double t, double[] q, double[] v) {
    return model.shape(t, q, v).map(this::moved);
  }

  @Override
  public List<Quantity> quantities(double t, double[] q, double[] v, FluidLoad fluid) {
    return model.quantities(t, q, v, fluid);
  }

  @Override
  public Energy energy(double t, double[] q, double[] v) {
    return model.energy(t, q, v);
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
  public List<Vec3> ends() {
    return model.ends().stream().map(shift::plus).toList();
  }

  @Override
  public Optional<Structure> withJointsAt(List<Vec3> points) {
    return model
        .withJointsAt(points.stream().map(point -> point.minus(shift)).toList())
        .map(joined -> of(joined, shift));
  }

  @Override
  public Optional<String> source() {
    return model.source();
  }

  @Override
  public Optional<Scales> scales() {
    return model.scales();
  }

  private Table moved(Table table) {
    List<double[]> rows = table.rows().stream().map(double[]::clone).toList();
    for (int axis = 0; axis < 3; axis++) {
      int column = table.columns().indexOf("xyz".substring(axis, axis + 1));
      for (int row = 0; row < rows.size() && column >= 0; row++) {
        rows.get(row)[column] += shift.get(axis);
      }
    }
    return new Table(table.columns(), rows);
  }
}
