package org.monami.coupler.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.monami.api.InputException;
import org.monami.api.Quaternion;
import org.monami.api.SimulationException;
import org.monami.api.Vec3;
import org.monami.api.structure.Element;
import org.monami.api.structure.Energy;
import org.monami.api.structure.FluidLoad;
import org.monami.api.structure.Quantity;
import org.monami.api.structure.Structure;

/**
 * A structure's orientation, contact force, powers, energies and own quantities. Its owner measures
 * them after each step. Forces and powers are means over that step.
 */
public final class QuantityMeter {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]*");

  /** Names that the results of a structure have already. */
  private static final Pattern TAKEN =
      Pattern.compile(
          "t|index|[vwfm]?[xyz]|slip|model|kernel|integrator|form|copies|start|retired|evaluations|jacobians|factorisations|steps|rejections|settled|units|dt|cfl|divergence");

  private static final List<String> PLANAR = List.of("angle");
  private static final List<String> SPATIAL = List.of("qw", "qx", "qy", "qz");

  // Places in the values. The model's own quantities follow.
  private static final int TURN = 0;
  private static final int CONTACT = 4;
  private static final int POWER_IN = 7;
  private static final int POWER_FLUID = 8;
  private static final int POWER_DAMPING = 9;
  private static final int KINETIC = 10;
  private static final int POTENTIAL = 11;
  private static final int MEAN_TWIST = 12;
  private static final int OWN = 18;

  private record Column(String name, String unit, int place) {}

  /** What follows the orientation in every structure's results. */
  private static final List<Column> COMMON =
      List.of(
          new Column("contact_x", "N", CONTACT),
          new Column("contact_y", "N", CONTACT + 1),
          new Column("contact_z", "N", CONTACT + 2),
          new Column("power_in", "W", POWER_IN),
          new Column("power_fluid", "W", POWER_FLUID),
          new Column("kinetic", "J", KINETIC),
          new Column("potential", "J", POTENTIAL),
          new Column("power_damping", "W", POWER_DAMPING));

  /** What is sent to all ranks, and stored. */
  final double[] values;

  private final SimulatedStructure structure;
  private final Structure model;
  private final List<Quantity> declared;
  private final boolean planar;
  private final boolean hasPotential;

  /** The element whose orientation is recorded, or −1. */
  private final int oriented;

  /** The wrench impulses of this step's contacts. */
  private final double[] contact;

  // At the start of the step.
  private final double[] twists;
  private Energy energy;
  private double jointPower;

  /** By which a change of the inputs has raised the potential before this step, in J. */
  private double inputWork;

  QuantityMeter(SimulatedStructure structure, boolean planar) {
    this.structure = structure;
    this.planar = planar;
    model = structure.model.structure();
    declared = model.quantities(0, structure.positions(), structure.velocities(), structure.loads);
    energy = model.energy(0, structure.positions(), structure.velocities());
    hasPotential = !Double.isNaN(energy.potential());
    values = new double[OWN + declared.size()];
    twists = new double[structure.twists().length];
    contact = new double[twists.length];
    List<Element> elements = model.elements();
    int last = elements.size() - 1;
    while (last > 0 && elements.get(last).markers().isEmpty()) {
      last--;
    }
    oriented = elements.size() == 1 || structure.poses().canTurn(last) ? last : -1;
  }

  /** Refuses names that cannot be columns. */
  public static void requireValidNames(StructureModel model) {
    Structure structure = model.structure();
    Set<String> names = new HashSet<>(PLANAR);
    names.addAll(SPATIAL);
    COMMON.forEach(column -> names.add(column.name));
    FluidLoad none = new LoadMeter(structure.elements().size());
    for (Quantity own :
        structure.quantities(
            0, structure.initialPositions(), structure.initialVelocities(), none)) {
      if (!NAME.matcher(own.name()).matches()) {
        throw new InputException(
            "its model calls a quantity '%s', but a name has only small letters, digits and _"
                .formatted(own.name()));
      }
      if (TAKEN.matcher(own.name()).matches() || !names.add(own.name())) {
        throw new InputException(
            "its model calls a quantity '%s', and the results have that name already"
                .formatted(own.name()));
      }
    }
  }

  /** All of them, as they were last measured. */
  public List<Quantity> read() {
    List<Quantity> all = new ArrayList<>();
    List<String> turn = oriented < 0 ? List.of() : planar ? PLANAR : SPATIAL;
    for (int i = 0; i < turn.size(); i++) {
      all.add(new Quantity(turn.get(i), planar ? "rad" : "", values[TURN + i]));
    }
    for (Column column : COMMON) {
      if (hasPotential || column.place != POTENTIAL) {
        all.add(new Quantity(column.name, column.unit, values[column.place]));
      }
    }
    for (int i = 0; i < declared.size(); i++) {
      all.add(new Quantity(declared.get(i).name(), declared.get(i).unit(), values[OWN + i]));
    }
    return all;
  }

  /** Counts a contact's impulse, in N s, at a lever from an element's origin. */
  public void addContact(int element, Vec3 lever, Vec3 impulse) {
    impulse.addTo(contact, 6 * element);
    lever.cross(impulse).addTo(contact, 6 * element + 3);
  }

  /**
   * Takes the present state as the start of the next step. Joints put {@code ofJoints} W into it.
   */
  void open(double ofJoints) {
    energy = model.energy(structure.time(), structure.positions(), structure.velocities());
    jointPower = ofJoints;
    System.arraycopy(structure.twists(), 0, twists, 0, twists.length);
    values[KINETIC] = energy.kinetic();
    values[POTENTIAL] = hasPotential ? energy.potential() : 0;
    if (oriented >= 0 && planar) {
      Quaternion turn = structure.poses().turn(oriented);
      // The quaternion's sign may change, so only at first does it tell 3π/2 from −π/2.
      double angle = 2 * Math.atan2(turn.z(), turn.w());
      double turns = structure.time() == 0 ? 0 : Math.rint((values[TURN] - angle) / Math.TAU);
      values[TURN] = angle + turns * Math.TAU;
    } else if (oriented >= 0) {
      structure.poses().turn(oriented).write(values, TURN);
    }
  }

  /** The same when formulas have changed, with the state as it was. */
  void reopen(double ofJoints) {
    double before = stored();
    open(ofJoints);
    inputWork += stored() - before;
  }

  /** Ends a step of this length, whose fluid loads are complete. */
  void close(double step, double ofJoints) {
    double fluid = 0;
    double ofContact = 0;
    Arrays.fill(values, CONTACT, CONTACT + 3, 0);
    double[] now = structure.twists();
    for (int element = now.length / 6 - 1; element >= 0; element--) {
      Vec3 velocity = Vec3.read(twists, 6 * element).plus(Vec3.read(now, 6 * element)).times(0.5);
      Vec3 spin =
          Vec3.read(twists, 6 * element + 3).plus(Vec3.read(now, 6 * element + 3)).times(0.5);
      fluid +=
          structure.loads.force(element).dot(velocity) + structure.loads.moment(element).dot(spin);
      ofContact +=
          Vec3.read(contact, 6 * element).dot(velocity)
              + Vec3.read(contact, 6 * element + 3).dot(spin);
      Vec3.read(contact, 6 * element).times(1 / step).addTo(values, CONTACT);
      velocity.write(values, MEAN_TWIST);
      spin.write(values, MEAN_TWIST + 3);
    }
    Energy start = energy;
    double storedAtStart = stored();
    double joints = (jointPower + ofJoints) / 2;
    open(ofJoints);
    double damping = (start.damping() + energy.damping()) / 2;
    // No equation holds the force of a prescribed motion, so its power follows from the balance.
    double input =
        structure.poses().driven()
            ? (stored() - storedAtStart - ofContact) / step + damping - fluid - joints
            : (start.applied() + energy.applied()) / 2;
    values[POWER_IN] = input + inputWork / step;
    values[POWER_FLUID] = fluid;
    values[POWER_DAMPING] = damping;
    inputWork = 0;
    Arrays.fill(contact, 0);
    measureOwn();
  }

  /** Asks the model for its own quantities. */
  void measureOwn() {
    if (declared.isEmpty()) {
      return;
    }
    List<Quantity> own =
        model.quantities(
            structure.time(), structure.positions(), structure.velocities(), structure.loads);
    if (!own.stream()
        .map(Quantity::name)
        .toList()
        .equals(declared.stream().map(Quantity::name).toList())) {
      throw new SimulationException(
          "the model of '%s' has changed the names of its quantities".formatted(structure.name()));
    }
    for (int i = 0; i < own.size(); i++) {
      values[OWN + i] = own.get(i).value();
    }
  }

  /** For a container, whose one element has got this force and moment in place of the measured. */
  void replaceFluidLoad(double[] wrench) {
    double power = 0;
    for (int i = 0; i < 6; i++) {
      power += wrench[i] * values[MEAN_TWIST + i];
    }
    values[POWER_IN] += values[POWER_FLUID] - power;
    values[POWER_FLUID] = power;
  }

  /** For a structure that has left the domain. */
  void stop() {
    Arrays.fill(values, CONTACT, KINETIC, 0);
  }

  private double stored() {
    return energy.kinetic() + (hasPotential ? energy.potential() : 0);
  }
}
