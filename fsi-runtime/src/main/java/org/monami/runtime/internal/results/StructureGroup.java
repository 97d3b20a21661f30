package org.monami.runtime.internal.results;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.monami.api.structure.Quantity;
import org.monami.coupler.JointState;
import org.monami.coupler.Simulation;
import org.monami.coupler.StructureState;
import org.monami.runtime.internal.casefile.CaseDefinition;

/**
 * One of {@code output.groups}: sums over its structures, and over the joints that hold only them.
 */
final class StructureGroup {
  private static final List<String> SUMMED =
      List.of(
          "contact_x",
          "contact_y",
          "contact_z",
          "power_in",
          "power_fluid",
          "kinetic",
          "power_damping");

  static final String COLUMNS = "fx,fy,fz," + String.join(",", SUMMED);

  private final List<StructureState> members = new ArrayList<>();

  /** The places of its joints among the simulation's. */
  private final List<Integer> joints = new ArrayList<>();

  /** A name may be that of a structure, of an array or of one of its copies. */
  StructureGroup(List<String> given, CaseDefinition spec, Simulation simulation) {
    Set<String> named = Set.copyOf(given);
    Set<String> inside = new HashSet<>();
    for (CaseDefinition.StructureEntry entry : spec.structures()) {
      for (StructureState copy : entry.among(simulation.structures())) {
        if (named.contains(entry.name()) || named.contains(copy.name())) {
          members.add(copy);
          inside.add(copy.name());
        }
      }
    }
    for (CaseDefinition.JointEntry joint : spec.joints()) {
      for (int copy = 0; copy < joint.count(); copy++) {
        if (inside.containsAll(joint.held().get(copy))) {
          joints.add(joint.first() + copy);
        }
      }
    }
  }

  /** The values of the {@link #COLUMNS}, given all joints of the simulation. */
  double[] row(List<JointState> all) {
    double[] sums = new double[3 + SUMMED.size()];
    for (StructureState member : members) {
      member.force().addTo(sums, 0);
      for (Quantity quantity : member.quantities()) {
        if (SUMMED.contains(quantity.name())) {
          sums[3 + SUMMED.indexOf(quantity.name())] += quantity.value();
        }
      }
    }
    for (int joint : joints) {
      sums[3 + SUMMED.indexOf("power_in")] += all.get(joint).power();
      sums[3 + SUMMED.indexOf("power_damping")] += all.get(joint).damping();
    }
    return sums;
  }
}
