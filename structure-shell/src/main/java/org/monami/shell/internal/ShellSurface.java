package org.monami.shell.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.api.parameter.Arguments;
import org.monami.api.parameter.Parameter;
import org.monami.api.parameter.ValueType;
import org.monami.api.structure.Marker;
import org.monami.api.structure.Surroundings;
import org.monami.numerics.geometry.Tiling;
import org.monami.numerics.mesh.GeometryText;
import org.monami.numerics.mesh.MeshFormat;
import org.monami.numerics.mesh.Triangle;
import org.monami.numerics.mesh.TriangleMesh;

/**
 * The key {@code surface}: the shape that is free of stress, and the markers on it. They follow the
 * grid, whatever the mesh.
 */
record ShellSurface(ShellMesh mesh, List<Marker> markers, Optional<String> source) {
  private static final int MAX_TRIANGLES = 200_000;
  private static final int MAX_MARKERS = 500_000;

  private static final Parameter<Path> PATH =
      Parameter.of(
          "path",
          new ValueType.File(),
          "a mesh that ends in .stl, .obj, .ply, .off or .msh; also with .gz");
  private static final Parameter<Double> SCALE =
      Parameter.positive("scale", "m", "the length of one unit of the file").withDefault(1);
  private static final Parameter<Vec3> SHIFT =
      Parameter.vector("shift", "m", "moves it, once it is scaled").optional();
  private static final Parameter<Vec3> CORNER =
      Parameter.vector("corner", "m", "of a rectangle or a parallelogram");
  private static final Parameter<List<Vec3>> SIDES =
      Parameter.of(
          "sides",
          new ValueType.ListOf<>(ValueType.vector("m"), 2, 2),
          "the two that start at the corner");
  private static final Parameter<List<Integer>> CELLS =
      Parameter.of(
          "cells",
          new ValueType.ListOf<>(new ValueType.Whole(1, MAX_TRIANGLES / 2), 2, 2),
          "along each side; a cell has two triangles");
  private static final Parameter<Vec3> CENTRE = Parameter.vector("centre", "m", "of a sphere");
  private static final Parameter<Double> DIAMETER =
      Parameter.positive("diameter", "m", "of the sphere through its vertices");
  private static final Parameter<Integer> DIVISIONS =
      Parameter.integer(
          "divisions",
          1,
          100,
          "of each edge of an icosahedron, which gives 20 times its square in triangles");

  static final Parameter<Arguments> SURFACE =
      Parameter.of(
          "surface",
          ValueType.group(PATH, SCALE, SHIFT)
              .or(ValueType.group(CORNER, SIDES, CELLS))
              .or(ValueType.group(CENTRE, DIAMETER, DIVISIONS)),
          "the middle of its thickness, free of stress: a file, a rectangle or a sphere");

  static ShellSurface read(Arguments shell, Surroundings surroundings) {
    Arguments keys = shell.get(SURFACE);
    try {
      TriangleMesh given = triangles(keys);
      if (given.facets() > MAX_TRIANGLES) {
        throw tooManyTriangles();
      }
      ShellMesh mesh = new ShellMesh(MeshRepair.of(given));
      return new ShellSurface(
          mesh,
          markers(keys, mesh.facets, surroundings),
          keys.find(PATH).map(file -> describe(file, mesh)));
    } catch (InputException e) {
      if (!e.problems().getFirst().path().isEmpty()) {
        throw e;
      }
      String message = String.valueOf(e.getMessage());
      throw keys.find(PATH)
          .map(file ->
              keys.reject(
                  PATH, message.contains(file.toString()) ? message : file + ": " + message))
          .orElseGet(() -> shell.reject(SURFACE, message));
    }
  }

  /** The place on it that is nearest to a point. */
  ShellPoint locate(Vec3 point) {
    TriangleMesh facets = mesh.facets;
    int facet = facets.nearestFacet(point);
    Triangle triangle = facets.triangle(facet);
    Vec3 normal = triangle.normal();
    Vec3 offset = facets.nearest(point).minus(triangle.a());
    double second = offset.cross(triangle.c().minus(triangle.a())).dot(normal) / normal.dot(normal);
    double third = triangle.b().minus(triangle.a()).cross(offset).dot(normal) / normal.dot(normal);
    return new ShellPoint(facet, new Vec3(1 - second - third, second, third));
  }

  private static TriangleMesh triangles(Arguments keys) {
    if (keys.find(PATH).isPresent()) {
      if (MeshFormat.of(keys.get(PATH)).isEmpty()) {
        throw keys.reject(PATH, MeshFormat.unknown(keys.get(PATH)));
      }
      Vec3 shift = keys.find(SHIFT).orElse(Vec3.ZERO);
      return TriangleMesh.read(keys.get(PATH))
          .build()
          .welded()
          .map(vertex -> vertex.times(keys.get(SCALE)).plus(shift));
    }
    if (keys.find(CENTRE).isPresent()) {
      return SimpleSurfaces.sphere(keys.get(DIVISIONS))
          .map(unit -> keys.get(CENTRE).plus(unit.times(keys.get(DIAMETER) / 2)));
    }
    List<Vec3> sides = keys.get(SIDES);
    List<Integer> cells = keys.get(CELLS);
    if (!(sides.getFirst().cross(sides.getLast()).norm() > 0)) {
      throw keys.reject(SIDES, "must be neither zero nor parallel");
    }
    if (2L * cells.getFirst() * cells.getLast() > MAX_TRIANGLES) {
      throw tooManyTriangles();
    }
    return SimpleSurfaces.unitSquare(cells.getFirst(), cells.getLast())
        .map(unit ->
            keys.get(CORNER)
                .plus(sides.getFirst().times(unit.x()))
                .plus(sides.getLast().times(unit.y())));
  }

  private static String describe(Path file, ShellMesh mesh) {
    TriangleMesh facets = mesh.facets;
    double area = facets.triangles().mapToDouble(Triangle::area).sum();
    Vec3 centroid =
        facets
            .triangles()
            .map(t -> t.centroid().times(t.area() / area))
            .reduce(Vec3.ZERO, Vec3::plus);
    String read = MeshFormat.of(file).orElseThrow().label() + " of " + facets.facets() + " facets";
    return new GeometryText(file, read, mesh.isClosed() ? "closed" : "open", facets.bounds(), 3)
        .with(2, area, centroid);
  }

  private static List<Marker> markers(
      Arguments keys, TriangleMesh facets, Surroundings surroundings) {
    if (Double.isInfinite(surroundings.markerSpacing())) {
      return List.of();
    }
    double spacing = Math.min(surroundings.markerSpacing(), facets.bounds().size() / 2);
    double count = facets.triangles().mapToDouble(Triangle::area).sum() / (spacing * spacing);
    if (!(Math.max(count, facets.bounds().size() / spacing) <= MAX_MARKERS)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "it is %.3g m across, and would need more markers than the limit of %d; are its units right?",
              facets.bounds().size(),
              MAX_MARKERS));
    }
    if (keys.find(CORNER).isEmpty()) {
      return facets.markers(spacing, count, surroundings.sharp(), UnaryOperator.identity());
    }
    List<Vec3> sides = keys.get(SIDES);
    Vec3 centre = keys.get(CORNER).plus(sides.getFirst().plus(sides.getLast()).times(0.5));
    return new Tiling(surroundings).rectangle(centre, sides.getFirst(), sides.getLast());
  }

  private static InputException tooManyTriangles() {
    return new InputException(
        "it has more triangles than the limit of "
            + MAX_TRIANGLES
            + "; a few thousand are usually enough");
  }
}
