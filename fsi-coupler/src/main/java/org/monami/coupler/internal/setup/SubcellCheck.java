package org.monami.coupler.internal.setup;

import java.util.List;
import java.util.Optional;
import org.monami.api.fluid.Flow;
import org.monami.api.structure.Element;
import org.monami.coupler.internal.structure.StructureModel;
import org.monami.coupler.internal.transfer.KernelTable;
import org.monami.coupler.internal.transfer.SlipLaw;

/** Warns of a structure that is thinner than a cell, and that the {@link SlipLaw} does not mend. */
final class SubcellCheck {
  private SubcellCheck() {}

  static Optional<String> warning(Setup setup, StructureModel model, KernelTable kernel) {
    Flow flow = setup.flow().orElseThrow();
    List<Element> elements = model.structure().elements();
    Optional<SlipLaw> law = SlipLaw.of(elements, kernel, flow);
    String name = "'" + model.name() + "'";
    if (law.isPresent() && !setup.surroundings().sharp()) {
      return Optional.of(
          name
              + " is too thin for the grid, so it gets the kernel's drag and not its own. Take the scheme 'sharp', which corrects that, or refine the grid");
    }
    if (law.isPresent() && !kernel.isPlain()) {
      return Optional.of(
          name
              + " is too thin for the grid, and the correction of its drag is only rough for a kernel that is no product of one function. Take 'sharp8', or refine the grid");
    }
    if (law.isPresent() ? !law.get().round() : isOpenSpeck(elements, flow)) {
      return Optional.of(
          name
              + " is smaller than two cells and not round, so its drag takes little account of its shape. Refine the grid");
    }
    boolean lineOfNoRadius =
        elements.stream()
            .filter(element -> element.fibreRadius().isEmpty())
            .flatMap(element -> element.markers().stream())
            .anyMatch(marker -> marker.length() > 0);
    return lineOfNoRadius && setup.surroundings().sharp()
        ? Optional.of(
            name
                + " has markers on a line of no given radius, so it gets the kernel's drag and not its own. Its model should call Element.fibre")
        : Optional.empty();
  }

  private static boolean isOpenSpeck(List<Element> elements, Flow flow) {
    Element first = elements.getFirst();
    return elements.size() == 1
        && first.solid().isEmpty()
        && first.reach() < flow.domain().axis(0).spacing() / 2;
  }
}
