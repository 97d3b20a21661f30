package org.monami.runtime.internal.vtk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.monami.runtime.testing.VtkReader.numbers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monami.runtime.internal.io.JsonValue;
import org.monami.runtime.internal.process.Ranks;
import org.monami.runtime.internal.vtk.DataArray.Encoding;
import org.monami.runtime.testing.VtkReader;

class VtkFileTest {
  private static final int CELLS = 5 * 7 * 3;

  @TempDir Path folder;

  /** The frame with n arrays stands at the time n. */
  @Test
  void vtkFindsEachOfOneTwoOrFiveArraysOfMixedTypes() throws Exception {
    VtkReader vtk = new VtkReader();
    Iterator<Integer> counts = List.of(1, 2, 5).iterator();
    PvdSeries series =
        new PvdSeries(folder, "grids.pvd", Ranks.ALONE, stem -> write(stem, counts.next()));
    series.open(Map.of());
    for (int count : List.of(1, 2, 5)) {
      series.add(count);
    }
    List<JsonValue> frames = vtk.read(folder.resolve("grids.pvd"));
    assertThat(frames).hasSize(3);
    for (JsonValue frame : frames) {
      assertThat(numbers(frame, "centres"))
          .hasSize(3 * CELLS)
          .startsWith(0.5, 0.5, 0.5, 1.5)
          .endsWith(4.5, 6.5, 2.5);
      for (int array = 0; array < frame.number("time"); array++) {
        assertThat(numbers(frame, "field" + array)).containsExactly(values(array));
      }
    }
  }

  private static Path write(Path stem, int count) throws IOException {
    List<Encoding> types = List.of(Encoding.FLOAT32, Encoding.FLOAT64, Encoding.INT32);
    List<DataArray> fields =
        IntStream.range(0, count)
            .mapToObj(i -> DataArray.of("field" + i, types.get(i % 3), components(i), values(i)))
            .toList();
    Path file = Path.of(stem + ".vtr");
    new VtkFile("RectilinearGrid", "WholeExtent=\"0 5 0 7 0 3\"")
        .open("Piece", "Extent=\"0 5 0 7 0 3\"")
        .add("CellData", fields)
        .add("Coordinates", List.of(faces("x", 5), faces("y", 7), faces("z", 3)))
        .write(file);
    return file;
  }

  private static int components(int array) {
    return array % 2 == 0 ? 1 : 3;
  }

  private static double[] values(int array) {
    return IntStream.range(0, components(array) * CELLS)
        .mapToDouble(i -> 1000 * array - i)
        .toArray();
  }

  private static DataArray faces(String name, int cells) {
    return DataArray.of(
        name, Encoding.FLOAT64, 1, IntStream.rangeClosed(0, cells).asDoubleStream().toArray());
  }
}
