package org.monami.numerics.mesh;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.monami.numerics.geometry.TextFile;
import org.monami.numerics.internal.InputFile;

/**
 * The formats of surface meshes that can be read. The ending of a file's name tells which it has.
 */
public enum MeshFormat {
  /** Text or binary. */
  STL("stl", "STL"),
  /** Wavefront's. */
  OBJ("obj", "OBJ"),
  /** Stanford's, as text or binary. */
  PLY("ply", "PLY"),
  /** Geomview's, as text. */
  OFF("off", "OFF"),
  /** Versions 2 and 4.1, as text. */
  GMSH("msh", "Gmsh");

  private final String ending;
  private final String label;

  MeshFormat(String ending, String label) {
    this.ending = ending;
    this.label = label;
  }

  /** That of a file, by its ending in any letter case, and before any {@code .gz}. */
  public static Optional<MeshFormat> of(Path file) {
    return Arrays.stream(values()).filter(f -> f.ending.equals(InputFile.ending(file))).findFirst();
  }

  /** The ending of a file's name, in small letters and without {@code .gz}; empty for none. */
  public static String ending(Path file) {
    return InputFile.ending(file);
  }

  /** Says that a file has none of these formats, and which there are. */
  public static String unknown(Path file) {
    String ending = InputFile.ending(file);
    return "%s is no mesh format that Monami reads; convert the file to one of %s"
        .formatted(
            ending.isEmpty() ? "a name without an ending" : TextFile.quote("." + ending),
            Arrays.stream(values()).map(f -> "." + f.ending).collect(Collectors.joining(", ")));
  }

  /** Its usual name. */
  public String label() {
    return label;
  }

  TriangleMesh.Corners read(Path file) {
    return switch (this) {
      case STL -> StlFile.read(file);
      case OBJ -> ObjFile.read(file).triangles(file);
      case PLY -> PlyFile.read(file).triangles(file);
      case OFF -> OffFile.read(file).triangles(file);
      case GMSH -> GmshFile.read(file).triangles(file);
    };
  }
}
