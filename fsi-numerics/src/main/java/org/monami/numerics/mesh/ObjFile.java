package org.monami.numerics.mesh;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.commons.geometry.io.euclidean.threed.obj.PolygonObjParser;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.numerics.internal.InputFile;

/** Reads the vertices and faces of Wavefront's OBJ. All objects and groups make one surface. */
final class ObjFile {
  private ObjFile() {}

  static Polygons read(Path file) {
    Polygons polygons = new Polygons();
    try (BufferedReader text = new BufferedReader(InputFile.text(file))) {
      // The parser would take a byte-order mark for a keyword.
      text.mark(1);
      if (text.read() != '\ufeff') {
        text.reset();
      }
      parse(new PolygonObjParser(text), polygons, file);
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    } catch (UncheckedIOException e) {
      throw InputFile.unreadable(file, Objects.requireNonNull(e.getCause()));
    }
    return polygons;
  }

  private static void parse(PolygonObjParser parser, Polygons polygons, Path file) {
    try {
      while (parser.nextKeyword()) {
        switch (parser.getCurrentKeyword()) {
          case "v" -> polygons.addVertex(Vec3.read(parser.readVector().toArray(), 0));
          case "f" -> polygons.addFace(parser.readFace().getVertexIndices());
          case "surf" ->
              throw new InputException("a free-form surface cannot be read; export polygons");
          default -> {}
        }
      }
    } catch (IllegalStateException | IllegalArgumentException e) {
      String message = String.valueOf(e.getMessage()).replaceAll("\\p{C}", "?");
      throw new InputException(file + ", " + message.replaceFirst("^Parsing failed at ", ""));
    } catch (InputException e) {
      throw new InputException(
          "%s, after %d vertices and %d faces: %s"
              .formatted(file, polygons.vertices(), polygons.faces(), e.getMessage()));
    }
  }
}
