package org.monami.coupler.internal.setup;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.monami.api.Configured;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.ode.IntegratorPlugin;
import org.monami.api.ode.Stability;
import org.monami.coupler.internal.UnionFind;
import org.monami.coupler.internal.joint.AttachedJoint;
import org.monami.coupler.internal.joint.JoinedStructure;
import org.monami.coupler.internal.joint.JointDefinition;
import org.monami.coupler.internal.joint.JointType;
import org.monami.coupler.internal.joint.MobilityCheck;
import org.monami.coupler.internal.structure.AssemblyModel;
import org.monami.coupler.internal.structure.StructureModel;
import org.monami.numerics.mesh.AxisAlignedBox;

/**
 * Groups the structures that joints connect. A fixed structure connects nothing: it is the world.
 */
final class Assemblies {
  private final Setup setup;
  private final JointSites sites;
  private final List<StructureModel> models;
  private final Collection<String> warnings;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, PartGeometry> parts = new HashMap<>();

  private Assemblies(
      Setup setup, JointSites sites, List<StructureModel> models, Collection<String> warnings) {
    this.setup = setup;
    this.sites = sites;
    this.models = models;
    this.warnings = warnings;
    models.forEach(model -> numbers.put(model.name(), numbers.size()));
  }

  /**
   * In the order of their first structures.
   *
   * @throws InputException if the joints are at fault
   */
  static List<AssemblyModel> of(
      Setup setup, JointSites sites, List<StructureModel> models, Collection<String> warnings) {
    return new Assemblies(setup, sites, models, warnings).all();
  }

  private List<AssemblyModel> all() {
    UnionFind groups = new UnionFind(models.size());
    for (JointSites.Located joint : sites.joints) {
      JointCheck.requireMeeting(joint, this::part).ifPresent(warnings::add);
      int[] moving = moving(joint);
      if (moving.length == 0) {
        throw neitherIsFree(joint);
      }
      groups.join(moving[0], moving[moving.length - 1]);
    }
    Map<Integer, List<JointSites.Located>> jointsOfGroup =
        sites.joints.stream()
            .collect(Collectors.groupingBy(joint -> groups.root(moving(joint)[0])));
    Map<Integer, List<StructureModel>> members = new LinkedHashMap<>();
    for (int n = 0; n < models.size(); n++) {
      members.computeIfAbsent(groups.root(n), _ -> new ArrayList<>()).add(models.get(n));
    }
    List<AssemblyModel> assemblies = new ArrayList<>();
    members.forEach((group, own) -> {
      List<JointSites.Located> joints = jointsOfGroup.get(group);
      assemblies.add(joints == null ? AssemblyModel.of(own.getFirst()) : join(own, joints));
    });
    return assemblies;
  }

  private AssemblyModel join(List<StructureModel> members, List<JointSites.Located> joints) {
    StructureModel leader =
        members.stream()
            .filter(StructureModel::isMovable)
            .findFirst()
            .orElseThrow(() -> neitherIsFree(joints.getFirst()));
    members.stream()
        .filter(StructureModel::isMovable)
        .forEach(member -> requireIntegrator(member, leader));
    Map<String, Integer> places = new HashMap<>();
    members.forEach(member -> places.put(member.name(), places.size()));
    List<PartGeometry> geometries = members.stream().map(member -> part(member.name())).toList();
    Stream<Vec3> corners =
        geometries.stream().flatMap(part -> Stream.of(part.box.low(), part.box.high()));
    Stream<Vec3> points = joints.stream().map(JointSites.Located::point);
    double size = AxisAlignedBox.around(Stream.concat(corners, points).toList()).extent().norm();
    JoinedStructure joined =
        new JoinedStructure(
            members.stream().map(StructureModel::structure).toList(),
            joints.stream().map(joint -> attach(joint, places)).toList(),
            size > 0 ? size : 1,
            planar());
    boolean driven = geometries.stream().anyMatch(part -> part.poses.driven());
    MobilityCheck.require(
        joined,
        joint ->
            !driven
                && Stream.of(joint.first(), joint.second())
                    .allMatch(
                        side -> side.member() < 0 || geometries.get(side.member()).isRigid()));
    Set<String> anchors =
        joints.stream()
            .flatMap(Assemblies::names)
            .filter(name -> part(name).isFixed())
            .collect(Collectors.toSet());
    return AssemblyModel.of(members, joined, leader, setup.formRequest(), anchors);
  }

  private AttachedJoint attach(JointSites.Located located, Map<String, Integer> places) {
    JointDefinition joint = located.joint();
    JointType type = planar() && joint.type() == JointType.BALL ? JointType.HINGE : joint.type();
    double share =
        names(located).mapToDouble(name -> part(name).model.cut().share()).min().orElse(1);
    return new AttachedJoint(
        joint,
        type,
        side(located, located.first(), places),
        side(located, located.second(), places),
        located.point(),
        JointCheck.axis(joint, planar()),
        share);
  }

  private AttachedJoint.Side side(
      JointSites.Located located, JointSites.Site site, Map<String, Integer> places) {
    Integer member = site.structure().map(places::get).orElse(null);
    if (member == null) {
      return AttachedJoint.Side.WORLD;
    }
    JointDefinition joint = located.joint();
    PartGeometry part = part(site.structure().orElseThrow());
    int element = sites.element(site, part);
    boolean turnsFreely =
        joint.type() == JointType.BALL || (planar() && joint.type() == JointType.HINGE);
    boolean holdsAngle =
        !turnsFreely || joint.spring() + joint.damper() > 0 || joint.drive().isPresent();
    if (holdsAngle && !part.isRigid() && !part.poses.canTurn()) {
      throw joint.reject(
          "type",
          "the elements of '%s' are points, which take no moment. Use balls without springs: two make a hinge, and three a weld"
              .formatted(part.model.name()));
    }
    return new AttachedJoint.Side(member, element);
  }

  private static void requireIntegrator(StructureModel member, StructureModel leader) {
    Configured<IntegratorPlugin> own = member.integrator();
    if (!own.plugin().name().equals(leader.integrator().plugin().name())
        || !own.arguments().written().equals(leader.integrator().arguments().written())) {
      throw new InputException(
          "must be that of '%s', as joined structures are integrated together"
              .formatted(leader.name()),
          "structures",
          member.name(),
          "integrator");
    }
    if (own.plugin().stability() == Stability.CONDITIONAL) {
      throw new InputException(
          "joints need an implicit integrator such as radau5, and '%s' is explicit"
              .formatted(own.plugin().name()),
          "structures",
          member.name(),
          "integrator");
    }
  }

  private static InputException neitherIsFree(JointSites.Located located) {
    return located
        .joint()
        .reject(
            "between",
            "holds nothing, as neither part is free to move. Give a body a density or a mass");
  }

  private int[] moving(JointSites.Located joint) {
    return names(joint)
        .filter(name -> !part(name).isFixed())
        .mapToInt(name -> numbers.getOrDefault(name, -1))
        .toArray();
  }

  private static Stream<String> names(JointSites.Located joint) {
    return Stream.of(joint.first(), joint.second()).flatMap(site -> site.structure().stream());
  }

  private PartGeometry part(String name) {
    return parts.computeIfAbsent(
        name, _ -> new PartGeometry(models.get(numbers.getOrDefault(name, -1))));
  }

  private boolean planar() {
    return setup.surroundings().dimensions() == 2;
  }
}
