package org.monami.runtime.internal.vtk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.monami.api.Vec3;
import org.monami.api.fluid.Domain;
import org.monami.api.fluid.Field;
import org.monami.runtime.internal.io.AtomicFile;
import org.monami.runtime.internal.output.CellValues;
import org.monami.runtime.internal.process.Ranks;
import org.monami.runtime.internal.vtk.DataArray.Encoding;

/**
 * The flow as a rectilinear grid with one value a cell. In 2D it lies in the plane z = 0. Several
 * ranks write a piece each, and a .pvtr file that lists them.
 */
final class FlowFile {
  @FunctionalInterface
  interface CellQuantity {
    double value(int component, int at);
  }

  private final Field layout;
  private final Domain domain;
  private final List<DataArray> faces;
  private final List<DataArray> quantities;

  /** A named quantity with so many components in each cell. */
  record CellArray(String name, int components, CellQuantity values) {}

  /** The coordinates are those of the laboratory, in which the grid has this offset. */
  FlowFile(Field layout, Vec3 offset, List<CellArray> arrays) {
    this.layout = layout;
    domain = layout.domain();
    faces = IntStream.range(0, 3).mapToObj(axis -> faces(axis, offset.get(axis))).toList();
    quantities =
        arrays.stream().map(array -> cells(array.name, array.components, array.values)).toList();
  }

  /** The present velocity, pressure and vorticity. */
  static FlowFile of(CellValues flow, Vec3 offset) {
    return new FlowFile(
        flow.layout(),
        offset,
        List.of(
            new CellArray("velocity", 3, flow::velocity),
            new CellArray("pressure", 1, (_, at) -> flow.pressure(at)),
            flow.layout().domain().dimensions() == 2
                ? new CellArray("vorticity", 1, (_, at) -> flow.vorticity(2, at))
                : new CellArray("vorticity", 3, flow::vorticity)));
  }

  /** See {@link PvdSeries.Frame}. */
  Path write(Path stem, Ranks ranks) throws IOException {
    if (ranks.all().size() == 1) {
      Path file = Path.of(stem + ".vtr");
      writePiece(file);
      return file;
    }
    Path index = Path.of(stem + ".pvtr");
    ranks.onFirst(() -> Files.createDirectories(stem));
    ranks.together(() -> writePiece(stem.resolve(piece(ranks.all().rank()))));
    ranks.onFirst(() -> AtomicFile.write(index, index(stem.getFileName().toString())));
    return index;
  }

  private void writePiece(Path file) throws IOException {
    String extent = extent(domain.ranks().rank(), domain.ranks().rank() + 1);
    new VtkFile("RectilinearGrid", "WholeExtent=\"" + extent + "\"")
        .open("Piece", "Extent=\"" + extent + "\"")
        .add("CellData", quantities)
        .add("Coordinates", faces)
        .write(file);
  }

  private String index(String folder) {
    int ranks = domain.ranks().size();
    String pieces =
        IntStream.range(0, ranks)
            .mapToObj(rank ->
                "<Piece Extent=\"%s\" Source=\"%s/%s\"/>\n"
                    .formatted(extent(rank, rank + 1), folder, piece(rank)))
            .collect(Collectors.joining());
    return """
    <?xml version="1.0"?>
    <VTKFile type="PRectilinearGrid" version="1.0" byte_order="LittleEndian">
    <PRectilinearGrid WholeExtent="%s" GhostLevel="0">
    <PCellData>
    %s</PCellData>
    <PCoordinates>
    %s</PCoordinates>
    %s</PRectilinearGrid>
    </VTKFile>
    """
        .formatted(extent(0, ranks), declarations(quantities), declarations(faces), pieces);
  }

  private static String declarations(List<DataArray> arrays) {
    return arrays.stream()
        .map(array -> "  <PDataArray " + array.attributes() + "/>\n")
        .collect(Collectors.joining());
  }

  private static String piece(int rank) {
    return String.format(Locale.ROOT, "%04d.vtr", rank);
  }

  /** The first and the last face on each axis, of the slabs of the ranks {@code [from, to)}. */
  private String extent(int from, int to) {
    return IntStream.range(0, 3)
        .mapToObj(axis ->
            axis == domain.layerAxis()
                ? domain.firstLayer(from) + " " + domain.firstLayer(to)
                : "0 " + (axis < domain.dimensions() ? domain.axis(axis).cells() : 0))
        .collect(Collectors.joining(" "));
  }

  private DataArray faces(int axis, double offset) {
    double[] places =
        axis < domain.dimensions()
            ? IntStream.rangeClosed(domain.from(axis), domain.to(axis))
                .mapToDouble(i -> domain.axis(axis).face(i) + offset)
                .toArray()
            : new double[1];
    return DataArray.of("xyz".substring(axis, axis + 1), Encoding.FLOAT64, 1, places);
  }

  private DataArray cells(String name, int components, CellQuantity quantity) {
    return new DataArray(
        name,
        Encoding.FLOAT32,
        components,
        (long) layout.to(0) * (layout.to(1) - layout.from(1)) * (layout.to(2) - layout.from(2)),
        sink -> {
          for (int k = layout.from(2); k < layout.to(2); k++) {
            for (int j = layout.from(1); j < layout.to(1); j++) {
              writeRow(layout.index(0, j, k), components, quantity, sink);
            }
          }
        });
  }

  private void writeRow(int row, int components, CellQuantity quantity, DataArray.Sink sink)
      throws IOException {
    for (int at = row, end = row + layout.to(0); at < end; at++) {
      for (int component = 0; component < components; component++) {
        sink.put(quantity.value(component, at));
      }
    }
  }
}
