package org.monami.runtime.internal.film;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.coupler.StructureState;
import org.monami.runtime.internal.casefile.ArrayLayout;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.io.JsonValue;
import org.monami.runtime.internal.output.RunContext;

/**
 * An array of upright rods seen from above: a picture with a pixel for the height of each tip.
 *
 * @param up the axis along which the rods point at the start
 */
record TipHeightMap(CaseDefinition.StructureEntry member, int up) {
  /** The largest array of rods that stand side by side, if there is one. */
  static Optional<TipHeightMap> of(RunContext run) {
    return run.spec().flow().stream()
        .flatMap(flow ->
            run.spec().structures().stream().flatMap(one -> of(one, run, flow.domain()).stream()))
        .max(Comparator.comparingInt(heightMap -> heightMap.member().count()));
  }

  private static Optional<TipHeightMap> of(
      CaseDefinition.StructureEntry member, RunContext run, Domain domain) {
    if (member.count() < 2) {
      return Optional.empty();
    }
    Vec3 reach = Extent.reach(run.simulation().structures().get(member.first()), domain);
    return Stream.of(0, 1, 2)
        .max(Comparator.comparingDouble(axis -> Math.abs(reach.get(axis))))
        .filter(up -> reach.norm() > 0 && member.array().orElseThrow().counts().get(up) == 1)
        .map(up -> new TipHeightMap(member, up));
  }

  /** From what {@link #scene} wrote; empty if it wrote nothing. */
  static Optional<TipHeightMap> read(JsonValue scene, CaseDefinition spec) {
    return spec.structures().stream()
        .filter(member -> member.name().equals(scene.text("name")))
        .findAny()
        .map(member -> new TipHeightMap(member, (int) scene.number("up")));
  }

  /** The array as a grid with a cell round each rod's place at the start. */
  Map<String, Object> scene(List<StructureState> structures, Domain domain) {
    ArrayLayout layout = member.array().orElseThrow();
    Vec3 corner = structures.get(copy(0, 0)).motion().position();
    double widest =
        Math.max(
            layout.counts().get(across()) > 1 ? Math.abs(layout.spacing().get(across())) : 0,
            layout.counts().get(along()) > 1 ? Math.abs(layout.spacing().get(along())) : 0);
    List<Map<String, Object>> axes = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      int cells = layout.counts().get(axis);
      double cell = cells > 1 ? Math.abs(layout.spacing().get(axis)) : widest;
      Axis box = domain.axis(axis);
      boolean closed = box.periodic() && Math.abs(cells * cell - box.length()) < 1e-6 * cell;
      axes.add(FrameRenderer.axis(corner.get(axis) - cell / 2, cells * cell, cells, closed));
    }
    Map<String, Object> scene = Json.object("name", member.name(), "up", up, "axes", axes);
    scene.put("view", List.of(across(), along(), up));
    return scene;
  }

  /** The coordinate of each tip along {@link #up}. */
  QuantisedImage tips(List<StructureState> structures) {
    int width = member.array().orElseThrow().counts().get(across());
    float[] pixels = new float[member.count()];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (float) structures.get(copy(i % width, i / width)).motion().position().get(up);
    }
    return new QuantisedImage(pixels, width, 1);
  }

  private int across() {
    return Slice.across(up);
  }

  private int along() {
    return Slice.up(up);
  }

  /** The structure at a pixel. */
  private int copy(int x, int y) {
    return member.first() + offset(across(), x) + offset(along(), y);
  }

  private int offset(int axis, int pixel) {
    ArrayLayout layout = member.array().orElseThrow();
    int place = layout.spacing().get(axis) < 0 ? layout.counts().get(axis) - 1 - pixel : pixel;
    return place * layout.stride(axis);
  }
}
