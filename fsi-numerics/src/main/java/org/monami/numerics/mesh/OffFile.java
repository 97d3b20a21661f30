package org.monami.numerics.mesh;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.monami.api.InputException;
import org.monami.numerics.geometry.TextFile;

/** Reads Geomview's OFF as text. Colours and normals after a vertex or a face are passed over. */
final class OffFile {
  /** Some programs leave no blank between the keyword and the counts. */
  private static final Pattern KEYWORD = Pattern.compile("(?i)^(?:ST)?C?N?OFF");

  private final Polygons polygons = new Polygons();
  private int vertices = -1;
  private int faces;

  private OffFile() {}

  static Polygons read(Path file) {
    OffFile reader = new OffFile();
    TextFile.forEachLine(file, reader::accept);
    Polygons read = reader.polygons;
    if (read.vertices() < reader.vertices || read.faces() < reader.faces) {
      throw new InputException(
          "%s announces %d vertices and %d faces, but holds %d and %d; it may be cut short"
              .formatted(file, reader.vertices, reader.faces, read.vertices(), read.faces()));
    }
    return read;
  }

  private void accept(String text) {
    MeshWords line = MeshWords.of(vertices < 0 ? KEYWORD.matcher(text).replaceFirst("") : text);
    if (line.size() == 0) {
      return;
    }
    if (vertices < 0) {
      if (line.word(0).equalsIgnoreCase("binary")) {
        throw new InputException("binary OFF cannot be read; save it as text");
      }
      vertices = line.whole(0);
      faces = line.whole(1);
    } else if (polygons.vertices() < vertices) {
      polygons.addVertex(line.point(0));
    } else if (polygons.faces() < faces) {
      polygons.addFace(line.wholes(1, line.whole(0)));
    } else {
      throw new InputException(
          "goes on after the " + vertices + " vertices and " + faces + " faces that it announces");
    }
  }
}
