package org.monami.runtime.internal.film;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.monami.api.Vec3;
import org.monami.api.fluid.Axis;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.api.fluid.Flow;
import org.monami.coupler.StructureState;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.io.JsonValue;
import org.monami.runtime.internal.output.CellValues;
import org.monami.runtime.internal.output.RunContext;

/** Renders frames of a bounded size: a slice of the flow, and the structures. */
final class FrameRenderer {
  private static final String NORMAL = "film/normal";
  private static final String LAYER = "film/layer";
  private static final String SHRINKS = "film/shrinks";

  private static final int MOST_BYTES = 42_000;
  private static final int VORTICITY_PIXELS = 140_000;

  /** Speed and pressure are smoother: past this they get a quarter of the vorticity's pixels. */
  private static final int FEW_PIXELS = 15_000;

  /** A frame that is too large is taken again with this share of the pixels. */
  private static final double SHRINK = 0.7;

  private static final int MOST_SHRINKS = 16;

  private final RunContext run;
  private final Optional<Domain> domain;

  /** The nearest to the slice first, which the slice follows. */
  private final List<DecimatedSurface> visible;

  private final Optional<TipHeightMap> heightMap;
  private Slice slice;
  private int shrinks;

  private FrameRenderer(
      RunContext run,
      List<DecimatedSurface> visible,
      Optional<TipHeightMap> heightMap,
      Slice slice,
      int shrinks) {
    this.run = run;
    this.domain = run.spec().flow().map(Flow::domain);
    this.visible = visible;
    this.heightMap = heightMap;
    this.slice = slice;
    this.shrinks = shrinks;
  }

  /** Puts the slice through the structure that is nearest to the middle of the domain. */
  static FrameRenderer create(RunContext run) {
    List<StructureState> structures = run.simulation().structures();
    if (run.spec().flow().isEmpty()) {
      return new FrameRenderer(
          run, DecimatedSurface.nearest(structures, _ -> 0), Optional.empty(), new Slice(2, 0), 0);
    }
    Domain domain = run.spec().flow().get().domain();
    Slice middle = Slice.first(run, domain);
    List<Vec3> places =
        structures.stream()
            .map(one -> DecimatedSurface.middle(DecimatedSurface.positions(one)))
            .map(place -> place.minus(run.simulation().gridOffset()))
            .toList();
    Slice slice =
        places.stream()
            .map(place -> middle.through(place, domain))
            .min(Comparator.comparingInt(one -> Math.abs(one.layer() - middle.layer())))
            .orElse(middle);
    List<DecimatedSurface> visible =
        DecimatedSurface.nearest(
            structures,
            i -> Math.abs(slice.through(places.get(i), domain).layer() - slice.layer()));
    return new FrameRenderer(run, visible, TipHeightMap.of(run), slice, 0);
  }

  /** As it was when it wrote this {@link #scene} and these marks. */
  static FrameRenderer restore(RunContext run, JsonValue scene, Map<String, Long> marks) {
    Slice slice =
        new Slice(
            marks.getOrDefault(NORMAL, 2L).intValue(), marks.getOrDefault(LAYER, 0L).intValue());
    return new FrameRenderer(
        run,
        List.of(scene.at("cast").as(DecimatedSurface[].class)),
        TipHeightMap.read(scene.at("canopy"), run.spec()),
        slice,
        marks.getOrDefault(SHRINKS, 0L).intValue());
  }

  void mark(Map<String, Long> marks) {
    marks.put(NORMAL, (long) slice.normal());
    marks.put(LAYER, (long) slice.layer());
    marks.put(SHRINKS, (long) shrinks);
  }

  /** What all frames share. In vacuum there are no axes. */
  Map<String, Object> scene() {
    List<Map<String, Object>> axes =
        domain.stream()
            .flatMap(box -> IntStream.range(0, box.dimensions()).mapToObj(box::axis))
            .map(FrameRenderer::axis)
            .toList();
    Map<String, Object> scene =
        Json.object("axes", axes, "view", List.of(slice.across(), slice.up(), slice.normal()));
    scene.put("structures", run.simulation().structures().size());
    scene.put("cast", visible);
    heightMap.ifPresent(rods ->
        scene.put("canopy", rods.scene(run.simulation().structures(), domain.orElseThrow())));
    return scene;
  }

  /**
   * The headers of the pictures and the points, and under "data" their bytes, deflated. All ranks
   * take it together, and the first gets the flow.
   *
   * @param pixelShare the share of the most pixels that there is time for
   */
  Map<String, Object> frame(double pixelShare) {
    Vec3 offset = run.simulation().gridOffset();
    QuantisedPoints points =
        new QuantisedPoints(visible, run.simulation().structures(), domain, offset);
    domain.ifPresent(box -> points.lead().ifPresent(point -> slice = slice.following(point, box)));
    while (true) {
      Map<String, Object> headers = new LinkedHashMap<>();
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      points.writeTo(bytes);
      pictures(pixelShare * Math.pow(SHRINK, shrinks))
          .forEach((name, picture) -> {
            headers.put(name, picture.header());
            picture.writeTo(bytes);
          });
      byte[] data = deflated(bytes.toByteArray());
      double[] size = {data.length};
      domain.ifPresent(box -> box.ranks().max(size));
      if (size[0] <= MOST_BYTES || shrinks == MOST_SHRINKS) {
        shrinks -= shrinks > 0 && size[0] < 0.4 * MOST_BYTES ? 1 : 0;
        Map<String, Object> frame = Json.object("poses", points.header(), "pictures", headers);
        frame.put("slice", domain.map(slice::position).orElse(0.0));
        if (offset.norm() != 0) {
          frame.put("offset", List.of(offset.x(), offset.y(), offset.z()));
        }
        frame.put("data", Base64.getEncoder().encodeToString(data));
        return frame;
      }
      shrinks++;
    }
  }

  private Map<String, QuantisedImage> pictures(double share) {
    Map<String, QuantisedImage> pictures = new LinkedHashMap<>();
    if (domain.isPresent()) {
      CellValues flow = new CellValues(run);
      Field layout = flow.layout();
      double cells =
          (double) domain.get().axis(slice.across()).cells()
              * domain.get().axis(slice.up()).cells();
      SliceRasteriser fine = new SliceRasteriser(layout, slice, share * VORTICITY_PIXELS);
      double fewer = Math.max(FEW_PIXELS, 0.26 * Math.min(cells, VORTICITY_PIXELS));
      SliceRasteriser coarse = new SliceRasteriser(layout, slice, share * fewer);
      int normal = slice.normal();
      pictures.put("vorticity", fine.picture(at -> flow.vorticity(normal, at)));
      pictures.put("speed", coarse.picture(flow::speed));
      pictures.put("pressure", coarse.picture(flow::pressure));
    }
    heightMap.ifPresent(rods -> pictures.put("tips", rods.tips(run.simulation().structures())));
    return pictures;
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

  private static byte[] deflated(byte[] bytes) {
    try (Deflater deflater = new Deflater(Deflater.BEST_SPEED)) {
      deflater.setInput(bytes);
      deflater.finish();
      byte[] packed = new byte[bytes.length + bytes.length / 8 + 64];
      return Arrays.copyOf(packed, deflater.deflate(packed));
    }
  }
}
