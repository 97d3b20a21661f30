package org.monami.runtime.internal.vtk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A VTK XML file whose arrays are appended in compressed binary. */
final class VtkFile {
  /** Offsets are known only after the arrays are written, so they all take this many digits. */
  private static final String NO_OFFSET = "0".repeat(16);

  private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\"?>\n");
  private final List<DataArray> arrays = new ArrayList<>();
  private final List<Integer> offsetPlaces = new ArrayList<>();
  private final List<String> open = new ArrayList<>();

  /** Opens the data set, which has these attributes. */
  VtkFile(String dataSet, String attributes) {
    xml.append(
            "<VTKFile type=\"%s\" version=\"1.0\" byte_order=\"LittleEndian\"".formatted(dataSet))
        .append(" header_type=\"UInt64\" compressor=\"vtkZLibDataCompressor\">\n");
    open(dataSet, attributes);
  }

  /** Opens an element that lasts to the end of the data set. */
  VtkFile open(String element, String attributes) {
    xml.append('<').append((element + " " + attributes).strip()).append(">\n");
    open.addFirst(element);
    return this;
  }

  /** Adds an element that holds arrays. */
  VtkFile add(String element, List<DataArray> members) {
    xml.append('<').append(element).append(">\n");
    members.forEach(this::declare);
    xml.append("</").append(element).append(">\n");
    return this;
  }

  /** Returns once the file is on the disk. Call it once. */
  void write(Path path) throws IOException {
    open.forEach(element -> xml.append("</").append(element).append(">\n"));
    xml.append("<AppendedData encoding=\"raw\">\n_");
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      file.setLength(0);
      file.seek(xml.length());
      for (int i = 0; i < arrays.size(); i++) {
        String offset = Long.toString(file.getFilePointer() - xml.length());
        xml.replace(offsetPlaces.get(i) - offset.length(), offsetPlaces.get(i), offset);
        CompressedArray.write(file, arrays.get(i));
      }
      file.write("\n</AppendedData>\n</VTKFile>\n".getBytes(UTF_8));
      file.seek(0);
      file.write(xml.toString().getBytes(UTF_8));
      file.getFD().sync();
    }
  }

  private void declare(DataArray array) {
    boolean text = array.type() == DataArray.Encoding.STRING;
    xml.append(text ? "  <Array " : "  <DataArray ").append(array.attributes());
    xml.append(" NumberOfTuples=\"").append(array.tuples());
    xml.append("\" format=\"appended\" offset=\"").append(NO_OFFSET);
    offsetPlaces.add(xml.length());
    xml.append("\"/>\n");
    arrays.add(array);
  }
}
