package org.monami.coupler.internal.structure;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.monami.api.Configured;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.structure.Structure;
import org.monami.coupler.internal.joint.JoinedStructure;

/**
 * Structures that are integrated together, as their joints require. Most are alone in theirs.
 *
 * @param structure the only member's, or a {@link JoinedStructure}
 * @param anchors the names of the fixed structures that its joints hold on to
 */
public record AssemblyModel(
    List<StructureModel> members,
    Structure structure,
    Configured<IntegratorPlugin> integrator,
    EquationForm form,
    Set<String> anchors) {

  public static AssemblyModel of(StructureModel alone) {
    return new AssemblyModel(
        List.of(alone), alone.structure(), alone.integrator(), alone.form(), Set.of());
  }

  /** All members get the integrator of {@code leader}, and the form that suits the whole. */
  public static AssemblyModel of(
      List<StructureModel> members,
      JoinedStructure joined,
      StructureModel leader,
      EquationForm.Request request,
      Set<String> anchors) {
    EquationForm form = EquationForm.choose(request, leader.integrator().plugin(), joined);
    List<StructureModel> alike =
        members.stream().map(member -> member.solvedBy(leader.integrator(), form)).toList();
    return new AssemblyModel(alike, joined, leader.integrator(), form, anchors);
  }

  public Optional<JoinedStructure> joined() {
    return structure instanceof JoinedStructure joined ? Optional.of(joined) : Optional.empty();
  }

  /** New poses of all members' elements, as they are at the start. */
  public ElementPoses initialPoses() {
    return new ElementPoses(structure, structure.initialPositions());
  }

  /** Removes drift from the positions q at the time t. */
  public void normalize(double t, double[] q) {
    if (structure instanceof JoinedStructure joined) {
      joined.close(t, q);
    } else {
      structure.normalize(q);
    }
  }
}
