package org.monami.coupler.internal.setup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.monami.api.Configured;
import org.monami.api.InputException;
import org.monami.api.kernel.DeltaKernel;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.scheme.SchemePlugin;
import org.monami.api.structure.Structure;
import org.monami.api.structure.StructurePlugin;
import org.monami.coupler.internal.ErrorText;
import org.monami.coupler.internal.joint.JointDefinition;
import org.monami.coupler.internal.step.ViscousLimit;
import org.monami.coupler.internal.structure.AssemblyModel;
import org.monami.coupler.internal.structure.ShiftedStructure;
import org.monami.coupler.internal.structure.SideCut;
import org.monami.coupler.internal.structure.StructureModel;
import org.monami.coupler.internal.transfer.KernelTable;
import org.monami.coupler.internal.volume.CutStructure;

/**
 * A set-up that has passed all checks, with its structures built. It holds no field yet.
 *
 * @param kernels that of each structure; none in vacuum
 * @param elementCounts by the structures' names, without the elements that were added for joints
 */
public record ValidatedSetup(
    Setup setup,
    List<StructureModel> models,
    List<AssemblyModel> assemblies,
    List<KernelTable> kernels,
    Map<String, Integer> elementCounts,
    Estimates estimates) {

  /**
   * What can be told of the run beforehand.
   *
   * @param bytes the memory that it will hold
   * @param speed the largest that is prescribed at the start, in m/s
   * @param step the first one, in s
   */
  public record Estimates(
      long bytes, double speed, double step, ViscousLimit viscousLimit, List<String> warnings) {}

  /**
   * Builds and checks.
   *
   * @throws InputException with the mistakes of all parts
   */
  public static ValidatedSetup of(Setup setup) {
    SetupValidator validator = new SetupValidator(setup);
    List<InputException.Problem> problems = new ArrayList<>();
    attempt(problems, "the fluid solver or the scheme", validator::checkFluid);
    Map<String, Structure> wholes = create(setup, problems);
    JointSites sites = new JointSites(wholes);
    Set<String> jointNames = new HashSet<>();
    // A joint would name nothing if its structure has a mistake.
    for (JointDefinition joint : problems.isEmpty() ? setup.joints() : List.<JointDefinition>of()) {
      if (!jointNames.add(joint.name())) {
        problems.addAll(joint.reject("name", "is taken by an earlier joint").problems());
      }
      attempt(problems, "a model", () -> sites.add(joint));
    }
    List<StructureModel> models = new ArrayList<>();
    List<KernelTable> kernels = new ArrayList<>();
    Map<Configured<KernelPlugin>, KernelTable> tables = new HashMap<>();
    Set<String> names = new HashSet<>();
    for (Setup.Entry entry : setup.structures()) {
      Structure whole = wholes.get(entry.name());
      if (whole != null && names.add(entry.name())) {
        attempt(
            problems,
            entry,
            () -> {
              StructureModel model = build(setup, entry, sites.prepare(entry.name(), whole));
              validator.check(model);
              models.add(model);
              entry
                  .kernel()
                  .ifPresent(kernel -> {
                    kernels.add(
                        tables.computeIfAbsent(
                            kernel, k -> tabulate(k, setup.fluid().orElseThrow(), validator)));
                    validator.checkImmersed(model, kernels.getLast());
                  });
            });
      }
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    validator.checkOverlaps(models);
    List<AssemblyModel> assemblies = validator.assemble(models, sites);
    Map<String, StructureModel> joined = new HashMap<>();
    assemblies.forEach(
        assembly -> assembly.members().forEach(member -> joined.put(member.name(), member)));
    models.replaceAll(model -> joined.getOrDefault(model.name(), model));
    assemblies.forEach(validator::checkIntegrator);
    Map<String, Integer> counts = new HashMap<>();
    wholes.forEach((name, whole) -> counts.put(name, whole.elements().size()));
    return new ValidatedSetup(
        setup, models, assemblies, kernels, counts, validator.estimates(models));
  }

  /** The structures that have no mistake, by name. */
  private static Map<String, Structure> create(Setup setup, List<InputException.Problem> problems) {
    Map<String, Structure> wholes = new LinkedHashMap<>();
    Set<String> names = new HashSet<>();
    for (Setup.Entry entry : setup.structures()) {
      if (!names.add(entry.name())) {
        problems.add(
            new InputException.Problem(
                List.of("structures", entry.name(), "name"), "is taken by an earlier structure"));
      }
      attempt(
          problems,
          entry,
          () -> {
            Structure structure =
                entry.model().plugin().create(entry.model().arguments(), setup.surroundings());
            wholes.putIfAbsent(entry.name(), ShiftedStructure.of(structure, entry.shift()));
          });
    }
    return wholes;
  }

  private static KernelTable tabulate(
      Configured<KernelPlugin> chosen, Setup.Fluid fluid, SetupValidator validator) {
    DeltaKernel kernel = chosen.plugin().create(chosen.arguments());
    KernelTable.requireFinite(kernel, chosen.plugin().name());
    SchemePlugin scheme = fluid.scheme().plugin();
    double factor = scheme.massFactor(kernel, fluid.flow().domain().dimensions());
    if (!(factor > 0 && factor <= 1)) {
      throw new InputException(
          "the scheme '%s' gives a mass factor of %s; it must be above zero and at most one"
              .formatted(scheme.name(), factor));
    }
    KernelTable table = new KernelTable(kernel, factor);
    validator.checkKernel(chosen.plugin().name(), table);
    return table;
  }

  private static StructureModel build(Setup setup, Setup.Entry entry, Structure whole) {
    StructurePlugin plugin = entry.model().plugin();
    CutStructure part =
        setup
            .flow()
            .map(flow -> CutStructure.of(entry.name(), whole, flow))
            .orElse(new CutStructure(whole, SideCut.NONE));
    return StructureModel.of(
        entry.name(),
        plugin.name(),
        part.structure(),
        part.cut(),
        entry.integrator(),
        setup.formRequest(),
        setup.displacedDensity());
  }

  private static void attempt(
      List<InputException.Problem> problems, Setup.Entry entry, Runnable work) {
    List<InputException.Problem> own = new ArrayList<>();
    String kernel =
        entry.kernel().map(k -> " or the kernel '" + k.plugin().name() + "'").orElse("");
    attempt(own, "the model '" + entry.model().plugin().name() + "'" + kernel, work);
    problems.addAll(new InputException(own).under("structures", entry.name()).problems());
  }

  private static void attempt(List<InputException.Problem> problems, String plugin, Runnable work) {
    try {
      work.run();
    } catch (InputException e) {
      problems.addAll(e.problems());
    } catch (RuntimeException | LinkageError e) {
      problems.add(
          new InputException.Problem(List.of(), plugin + " threw " + ErrorText.describe(e)));
    }
  }
}
