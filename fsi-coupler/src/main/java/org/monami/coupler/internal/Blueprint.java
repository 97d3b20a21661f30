package org.monami.coupler.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.monami.api.Configured;
import org.monami.api.InputException;
import org.monami.api.InputException.Problem;
import org.monami.api.kernel.KernelPlugin;
import org.monami.api.structure.Element;
import org.monami.api.structure.Marker;
import org.monami.api.structure.Mesh;
import org.monami.api.structure.Structure;
import org.monami.api.structure.StructurePlugin;
import org.monami.coupler.Form;
import org.monami.coupler.Preview;
import org.monami.coupler.internal.structure.Forms;
import org.monami.coupler.internal.transfer.Bounds;
import org.monami.coupler.internal.transfer.KernelTable;

/** A set-up that has passed all checks, with its structures built. It holds no field yet. */
public record Blueprint(Setup setup, List<Part> parts, Preview preview) {
  /** One structure, ready to be run. In vacuum it has no kernel. */
  static final class Part {
    private final Setup.Part spec;
    private final Structure structure;
    private final Optional<KernelTable> kernel;
    private final Form form;
    private final double[] radii;
    private final List<Bounds> boxes;
    private final int markerCount;

    private Part(Setup.Part spec, Structure structure, Optional<KernelTable> kernel, Form form) {
      this.spec = spec;
      this.structure = structure;
      this.kernel = kernel;
      this.form = form;
      radii = structure.elements().stream().mapToDouble(Element::reach).toArray();
      boxes = structure.elements().stream().map(Bounds::around).toList();
      markerCount = structure.elements().stream().mapToInt(e -> e.markers().size()).sum();
    }

    Setup.Part spec() {
      return spec;
    }

    Structure structure() {
      return structure;
    }

    Optional<KernelTable> kernel() {
      return kernel;
    }

    Form form() {
      return form;
    }

    /** The reach of each element. */
    double[] radii() {
      return radii;
    }

    /** The box around an element's markers, in its frame. */
    Bounds box(int element) {
      return boxes.get(element);
    }

    int markerCount() {
      return markerCount;
    }

    /** All markers, each with its element. */
    List<Mesh.Vertex> markers() {
      List<Mesh.Vertex> all = new ArrayList<>();
      List<Element> elements = structure.elements();
      for (int element = 0; element < elements.size(); element++) {
        for (Marker marker : elements.get(element).markers()) {
          all.add(new Mesh.Vertex(element, marker.offset()));
        }
      }
      return all;
    }
  }

  /**
   * Builds and checks.
   *
   * @throws InputException with the mistakes of all parts
   */
  public static Blueprint of(Setup setup) {
    Inspection inspection = new Inspection(setup);
    List<Problem> problems = new ArrayList<>();
    attempt(problems, "the fluid solver", inspection::checkFluid);
    List<Part> parts = new ArrayList<>();
    Map<Configured<KernelPlugin>, KernelTable> tables = new HashMap<>();
    Set<String> names = new HashSet<>();
    for (Setup.Part spec : setup.parts()) {
      List<Problem> own = new ArrayList<>();
      if (!names.add(spec.name())) {
        own.add(new Problem(List.of("name"), "is taken by an earlier structure"));
      }
      attempt(
          own,
          "the model '%s'%s"
              .formatted(
                  spec.model().plugin().name(),
                  spec.kernel().map(k -> " or the kernel '" + k.plugin().name() + "'").orElse("")),
          () -> {
            Part part = build(setup, spec, tables);
            inspection.check(part);
            parts.add(part);
          });
      problems.addAll(new InputException(own).under("structures", spec.name()).problems());
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    return new Blueprint(setup, parts, inspection.preview());
  }

  private static Part build(
      Setup setup, Setup.Part spec, Map<Configured<KernelPlugin>, KernelTable> tables) {
    Configured<StructurePlugin> model = spec.model();
    Structure structure =
        Shifted.of(model.plugin().create(model.arguments(), setup.surroundings()), spec.shift());
    Optional<KernelTable> table =
        spec.kernel()
            .map(kernel ->
                tables.computeIfAbsent(
                    kernel, k -> new KernelTable(k.plugin().create(k.arguments()))));
    Form form =
        setup.fluid().isEmpty()
            ? Form.PLAIN
            : Forms.choose(setup.scheme(), spec.integrator().plugin(), structure);
    return new Part(spec, structure, table, form);
  }

  private static void attempt(List<Problem> problems, String plugin, Runnable work) {
    try {
      work.run();
    } catch (InputException e) {
      problems.addAll(e.problems());
    } catch (RuntimeException | LinkageError e) {
      problems.add(new Problem(List.of(), plugin + " threw " + Blame.describe(e)));
    }
  }
}
