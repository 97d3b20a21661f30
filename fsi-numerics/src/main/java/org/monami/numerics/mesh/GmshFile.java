package org.monami.numerics.mesh;

import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.numerics.geometry.TextFile;

/**
 * Reads Gmsh's mesh as text, in versions 2 and 4.1. The surface is the boundary of its volume
 * elements or, if there are none, its triangles and quadrangles. Only the corners of an element
 * count. Gmsh's own library is native code, and we found no other.
 */
final class GmshFile {
  /** The corners of each face by the element's type, for the orders 1 to 3. */
  private static final Map<Integer, String> FACES = new HashMap<>();

  static {
    List.of(15, 1, 8, 26).forEach(type -> FACES.put(type, ""));
    List.of(2, 9, 20, 21).forEach(type -> FACES.put(type, "012"));
    List.of(3, 10, 16, 36).forEach(type -> FACES.put(type, "0123"));
    List.of(4, 11, 29).forEach(type -> FACES.put(type, "021 013 032 123"));
    List.of(5, 12, 17, 92).forEach(type -> FACES.put(type, "0321 0154 1265 2376 3047 4567"));
    List.of(6, 13, 18).forEach(type -> FACES.put(type, "021 345 0143 1254 2035"));
    List.of(7, 14, 19).forEach(type -> FACES.put(type, "0321 014 124 234 304"));
  }

  private static final Set<String> SECTIONS = Set.of("$Nodes", "$ParametricNodes", "$Elements");

  private final Polygons polygons = new Polygons();
  private final Map<Integer, Integer> vertexOfNode = new HashMap<>();

  private final List<int[]> surfaceFaces = new ArrayList<>();

  /** Version 2 repeats an element at once for each further group that it is in. */
  private List<String> lastElement = List.of();

  /** The faces of volume elements that have been met once, by their sorted vertices. */
  private final Map<IntBuffer, int[]> boundary = new LinkedHashMap<>();

  private int version;
  private String section = "";

  /** The nodes or elements that the section has announced and not yet given; −1 before that. */
  private int due;

  // The block of version 4 that is being read.
  private int dueInBlock;
  private int typeOfBlock;
  private final Deque<Integer> nodesOfBlock = new ArrayDeque<>();
  private int tagsDue;

  private GmshFile() {}

  static Polygons read(Path file) {
    GmshFile reader = new GmshFile();
    TextFile.forEachLine(file, reader::accept);
    if (!reader.section.isEmpty()) {
      throw new InputException(
          file + " ends within " + TextFile.quote(reader.section) + "; it may be cut short");
    }
    try {
      (reader.boundary.isEmpty() ? reader.surfaceFaces : reader.boundary.values())
          .forEach(reader.polygons::addFace);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage());
    }
    return reader.polygons;
  }

  private void accept(String text) {
    if (text.startsWith("$End")) {
      if (due > 0) {
        throw new InputException("the section has " + due + " entries fewer than it announces");
      }
      section = "";
    } else if (text.startsWith("$") && section.isEmpty()) {
      section = text;
      due = -1;
      dueInBlock = 0;
    } else if (section.equals("$MeshFormat")) {
      readFormat(MeshWords.of(text));
    } else if (version == 0 && !section.equals("$Comments")) {
      throw new InputException(
          "expected $MeshFormat, as in a file of Gmsh; the .msh of Fluent cannot be read");
    } else if (SECTIONS.contains(section)) {
      readEntry(MeshWords.of(text), section.endsWith("Nodes"));
    }
  }

  private void readFormat(MeshWords line) {
    if (!line.word(0).matches("2(?:\\.\\d)?|4\\.1") || line.whole(1) != 0) {
      throw new InputException(
          "only versions 2 and 4.1 can be read, as text; save it by gmsh -save -format msh41, without -bin");
    }
    version = line.word(0).charAt(0) - '0';
  }

  private void readEntry(MeshWords line, boolean node) {
    if (due < 0) {
      due = line.whole(version == 2 ? 0 : 1);
    } else if (version == 4 && dueInBlock == 0) {
      typeOfBlock = line.whole(2);
      dueInBlock = line.whole(3);
      tagsDue = node ? dueInBlock : 0;
      nodesOfBlock.clear();
      if (node && dueInBlock > Polygons.MAX_VERTICES) {
        throw new InputException("more nodes than the limit of " + Polygons.MAX_VERTICES);
      }
    } else if (tagsDue > 0) {
      nodesOfBlock.add(line.whole(0));
      tagsDue--;
    } else {
      if (due-- == 0) {
        throw new InputException("the section has more entries than it announces");
      }
      dueInBlock--;
      if (node && version == 2) {
        addNode(line.whole(0), line.point(1));
      } else if (node) {
        addNode(nodesOfBlock.remove(), line.point(0));
      } else if (version == 2) {
        addElement(line.whole(1), line, 3 + line.whole(2));
      } else {
        addElement(typeOfBlock, line, 1);
      }
    }
  }

  private void addNode(int tag, Vec3 point) {
    if (vertexOfNode.put(tag, polygons.vertices()) != null) {
      throw new InputException("node " + tag + " is given twice");
    }
    polygons.addVertex(point);
  }

  private void addElement(int type, MeshWords line, int firstNode) {
    String faces = FACES.get(type);
    if (faces == null) {
      throw new InputException(
          "elements of type " + type + " cannot be read; mesh it with order 1");
    }
    List<String> nodes = line.words().stream().skip(firstNode).toList();
    if (!nodes.isEmpty() && nodes.equals(lastElement)) {
      return;
    }
    lastElement = nodes;
    for (String corners : MeshWords.of(faces).words()) {
      int[] face = corners.chars().map(c -> vertex(line.whole(firstNode + c - '0'))).toArray();
      IntBuffer key = IntBuffer.wrap(Arrays.stream(face).sorted().toArray());
      if (corners.equals(faces)) {
        surfaceFaces.add(face);
      } else if (boundary.remove(key) == null) {
        boundary.put(key, face);
      }
    }
    if (Math.max(surfaceFaces.size(), boundary.size()) > 2 * Polygons.MAX_FACETS) {
      throw Polygons.tooManyFacets();
    }
  }

  private int vertex(int node) {
    Integer vertex = vertexOfNode.get(node);
    if (vertex == null) {
      throw new InputException("an element names node " + node + ", which is not given above");
    }
    return vertex;
  }
}
