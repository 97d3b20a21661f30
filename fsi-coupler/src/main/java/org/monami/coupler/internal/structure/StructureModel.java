package org.monami.coupler.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.monami.api.Configured;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.api.structure.Mesh;
import org.monami.api.structure.Structure;
import org.monami.coupler.internal.MarkerBounds;
import org.monami.numerics.mesh.AxisAlignedBox;

/**
 * A structure as its plug-in built it, with the choice of its integrator. It holds no state.
 *
 * @param plugin the name of the model's plug-in
 * @param structure the part of it that lies in the domain
 * @param displaced the mass of each element's {@link DisplacedFluid}, in kg; empty if there is none
 * @param radii the reach of each element, in m
 * @param boxes the box around each element's markers, in its frame
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record StructureModel(
    String name,
    String plugin,
    Structure structure,
    SideCut cut,
    Configured<IntegratorPlugin> integrator,
    EquationForm form,
    double[] displaced,
    double[] radii,
    List<AxisAlignedBox> boxes,
    int markerCount) {

  /** {@code displacedDensity} is the fluid's if thin elements displace it, and otherwise zero. */
  public static StructureModel of(
      String name,
      String plugin,
      Structure structure,
      SideCut cut,
      Configured<IntegratorPlugin> integrator,
      EquationForm.Request form,
      double displacedDensity) {
    List<Element> elements = structure.elements();
    double[] displaced =
        elements.stream()
            .mapToDouble(e -> e.solid().isEmpty() ? displacedDensity * e.volume() : 0)
            .toArray();
    return new StructureModel(
        name,
        plugin,
        structure,
        cut,
        integrator,
        EquationForm.choose(form, integrator.plugin(), structure),
        Arrays.stream(displaced).sum() > 0 ? displaced : new double[0],
        elements.stream().mapToDouble(Element::reach).toArray(),
        elements.stream().map(MarkerBounds::around).toList(),
        elements.stream().mapToInt(element -> element.markers().size()).sum());
  }

  StructureModel solvedBy(Configured<IntegratorPlugin> method, EquationForm newForm) {
    return new StructureModel(
        name, plugin, structure, cut, method, newForm, displaced, radii, boxes, markerCount);
  }

  public boolean isContainer() {
    return structure.elements().getFirst().isContainer();
  }

  /** Whether forces move it, as they do not a fixed or a driven body. */
  public boolean isMovable() {
    return structure.initialVelocities().length > 0;
  }

  /** All markers, each with its element. */
  public List<Mesh.Vertex> markers() {
    List<Mesh.Vertex> all = new ArrayList<>();
    List<Element> elements = structure.elements();
    for (int element = 0; element < elements.size(); element++) {
      for (Marker marker : elements.get(element).markers()) {
        all.add(new Mesh.Vertex(element, marker.offset()));
      }
    }
    return all;
  }

  /** New poses of its elements, as they are at the start. */
  public ElementPoses initialPoses() {
    return new ElementPoses(structure, structure.initialPositions());
  }
}
