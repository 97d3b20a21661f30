package org.monami.runtime.internal.film;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.monami.api.Communicator;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Flow;
import org.monami.coupler.StructureState;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.io.JsonValue;
import org.monami.runtime.internal.output.CellValues;
import org.monami.runtime.internal.output.RunContext;
import org.monami.runtime.internal.output.Tracers;

/** Renders frames of a bounded size: slices of the flow, its vortices, structures and tracers. */
final class FrameRenderer {
  private static final int FRAME_BYTES = 42_000;
  private static final int VORTEX_BYTES = 22_000;
  private static final int VORTICITY_PIXELS = 140_000;

  /** Speed and pressure are smoother: past this they get a quarter of the vorticity's pixels. */
  private static final int FEW_PIXELS = 15_000;

  /** Structures count as alike down to this share of the largest one's size. */
  private static final double ALIKE = 0.8;

  private final RunContext run;
  private final Tracers tracers;
  private final Optional<Domain> domain;

  /** The first is the one that slices follow. */
  private final List<DecimatedSurface> visible;

  private final Optional<TipHeightMap> heightMap;
  private final List<Slice> slices;
  private final ByteBudget frameBudget;
  private final ByteBudget vortexBudget;

  private FrameRenderer(
      RunContext run,
      Tracers tracers,
      List<DecimatedSurface> visible,
      Optional<TipHeightMap> heightMap,
      List<Slice> slices,
      Map<String, Long> marks) {
    this.run = run;
    this.tracers = tracers;
    this.domain = run.spec().flow().map(Flow::domain);
    this.visible = visible;
    this.heightMap = heightMap;
    this.slices = new ArrayList<>(slices);
    frameBudget = new ByteBudget("film/shrinks", FRAME_BYTES, marks);
    vortexBudget = new ByteBudget("film/vortex-shrinks", VORTEX_BYTES, marks);
  }

  /** Of very many structures it shows those nearest to the first slice. */
  static FrameRenderer create(RunContext run, Tracers tracers) {
    List<StructureState> structures = run.simulation().structures();
    Optional<Domain> space =
        run.spec().flow().map(Flow::domain).filter(box -> box.dimensions() == 3);
    List<Slice> slices = List.of(Slice.PLANE);
    IntToDoubleFunction distance = _ -> 0;
    if (space.isPresent()) {
      Domain domain = space.get();
      List<Extent> extents = structures.stream().map(Extent::of).toList();
      List<Vec3> places =
          extents.stream()
              .map(Extent::middle)
              .map(place -> place.minus(run.simulation().gridOffset()))
              .toList();
      Optional<Vec3> lead = lead(extents, places);
      slices = Slice.of(run, domain, lead);
      Vec3 normal = Vec3.unit(slices.getFirst().normal());
      distance =
          i -> {
            Vec3 offset = places.get(i).minus(lead.orElseThrow());
            return Math.abs(offset.dot(normal)) + 1e-6 * offset.norm();
          };
    }
    return new FrameRenderer(
        run,
        tracers,
        DecimatedSurface.nearest(structures, distance),
        TipHeightMap.of(run),
        slices,
        Map.of());
  }

  /** The place of the largest structure or, of several alike, of the one in their midst. */
  private static Optional<Vec3> lead(List<Extent> extents, List<Vec3> places) {
    double[] sizes = extents.stream().mapToDouble(Extent::size).toArray();
    double least = ALIKE * Arrays.stream(sizes).max().orElse(0);
    List<Vec3> large =
        IntStream.range(0, sizes.length)
            .filter(i -> sizes[i] >= least)
            .mapToObj(places::get)
            .toList();
    Vec3 centre = Extent.middle(large);
    return large.stream().min(Comparator.comparingDouble(place -> place.minus(centre).norm()));
  }

  /** As it was when it wrote this {@link #scene} and these marks. Release 0.1.0 had one slice. */
  static FrameRenderer restore(
      RunContext run, Tracers tracers, JsonValue scene, Map<String, Long> marks) {
    return new FrameRenderer(
        run,
        tracers,
        List.of(scene.at("cast").as(DecimatedSurface[].class)),
        TipHeightMap.read(scene.at("canopy"), run.spec()),
        IntStream.range(0, Math.max(1, scene.items("normals").size()))
            .mapToObj(i -> Slice.restore(marks, suffix(i)))
            .toList(),
        marks);
  }

  void mark(Map<String, Long> marks) {
    for (int i = 0; i < slices.size(); i++) {
      slices.get(i).mark(marks, suffix(i));
    }
    frameBudget.mark(marks);
    vortexBudget.mark(marks);
  }

  /** What all frames share. In vacuum there are no axes. */
  Map<String, Object> scene() {
    List<Map<String, Object>> axes =
        domain.stream()
            .flatMap(box -> IntStream.range(0, box.dimensions()).mapToObj(box::axis))
            .map(FrameRenderer::axis)
            .toList();
    Map<String, Object> scene =
        Json.object("axes", axes, "normals", slices.stream().map(Slice::normal).toList());
    scene.put("ordered", !run.spec().output().film().slices().isEmpty());
    scene.put("structures", run.simulation().structures().size());
    scene.put("cast", visible);
    scene.put("tracers", List.copyOf(tracers.sets().keySet()));
    heightMap.ifPresent(rods ->
        scene.put("canopy", rods.scene(run.simulation().structures(), domain.orElseThrow())));
    return scene;
  }

  /**
   * The headers of the points and the pictures, and under "data" their bytes in that order. Tracers
   * and vortices have bytes of their own. All ranks take it together, and the first gets the flow.
   *
   * @param pixelShare the share of the most pixels that there is time for
   */
  Map<String, Object> frame(double pixelShare) {
    Poses poses = Poses.of(visible, run.simulation(), domain);
    boolean inSpace = domain.filter(box -> box.dimensions() == 3).isPresent();
    if (inSpace && !poses.shown().isEmpty()) {
      Extent lead = Extent.of(poses.shown().getFirst());
      slices.replaceAll(slice -> slice.following(lead, domain.orElseThrow()));
    }
    Communicator ranks = domain.map(Domain::ranks).orElse(Communicator.ALONE);
    // Only in 3D is a step slow enough to leave time for a closer packing.
    int compression = inSpace ? Deflater.DEFAULT_COMPRESSION : Deflater.BEST_SPEED;
    Map<String, Object> frame =
        frameBudget.fit(
            ranks,
            compression,
            (share, out) ->
                Json.object(
                    "poses", poses.write(out), "pictures", writePictures(pixelShare * share, out)));
    if (!tracers.sets().isEmpty()) {
      frame.put(
          "tracers",
          ByteBudget.unbounded(compression, out -> QuantisedTracers.write(run, tracers, out)));
    }
    frame.put(
        "slices", slices.stream().map(slice -> domain.map(slice::position).orElse(0.0)).toList());
    Vec3 offset = run.simulation().gridOffset();
    if (offset.norm() != 0) {
      frame.put("offset", List.of(offset.x(), offset.y(), offset.z()));
    }
    if (inSpace && run.spec().output().film().vortices()) {
      frame.put(
          "vortices",
          vortexBudget.fit(
              ranks,
              compression,
              (share, out) -> QuantisedVortices.write(run, pixelShare * share, out)));
    }
    return frame;
  }

  private Map<String, Object> writePictures(double share, ByteArrayOutputStream out) {
    Map<String, Object> headers = new LinkedHashMap<>();
    if (domain.isPresent()) {
      CellValues flow = new CellValues(run);
      for (int i = 0; i < slices.size(); i++) {
        Slice slice = slices.get(i);
        double cells =
            (double) domain.get().axis(slice.across()).cells()
                * domain.get().axis(slice.up()).cells();
        double fewer = share * Math.max(FEW_PIXELS, 0.26 * Math.min(cells, VORTICITY_PIXELS));
        IntToDoubleFunction vorticity = at -> flow.vorticity(slice.normal(), at);
        headers.put(
            "vorticity" + suffix(i),
            picture(flow, slice, share * VORTICITY_PIXELS, vorticity).write(out));
        headers.put("speed" + suffix(i), picture(flow, slice, fewer, flow::speed).write(out));
        headers.put("pressure" + suffix(i), picture(flow, slice, fewer, flow::pressure).write(out));
      }
    }
    heightMap.ifPresent(
        rods -> headers.put("tips", rods.tips(run.simulation().structures()).write(out)));
    return headers;
  }

  private QuantisedImage picture(
      CellValues flow, Slice slice, double mostPixels, IntToDoubleFunction quantity) {
    Rasteriser plane = Rasteriser.ofSlice(flow.layout(), slice, mostPixels);
    return new QuantisedImage(
        plane.sample(quantity, run.simulation().workers()),
        plane.size(slice.across()),
        plane.block(slice.up()));
  }

  /** That of the names of a slice's pictures and marks. */
  private static String suffix(int slice) {
    return slice == 0 ? "" : " " + slice;
  }

  private static Map<String, Object> axis(Axis axis) {
    Map<String, Object> json = axis(axis.origin(), axis.length(), axis.cells(), axis.periodic());
    if (axis.stretched()) {
      json.put("faces", IntStream.rangeClosed(0, axis.cells()).mapToObj(axis::face).toList());
    }
    return json;
  }

  /** An axis of equal cells, as the page reads it. */
  static Map<String, Object> axis(double origin, double length, int cells, boolean periodic) {
    return Json.object("origin", origin, "length", length, "cells", cells, "periodic", periodic);
  }
}
