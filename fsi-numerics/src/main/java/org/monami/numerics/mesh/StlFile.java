package org.monami.numerics.mesh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.numerics.geometry.TextFile;
import org.monami.numerics.internal.InputFile;

/** Reads STL, as text or binary. The stored normals are often wrong, so they are not used. */
final class StlFile {

  private static final int HEADER_BYTES = 84;
  private static final int FACET_BYTES = 50;
  private static final int SNIFFED_BYTES = 8192;
  private static final Pattern BLANKS = Pattern.compile(",?[\\s;]++");

  private final TriangleMesh.Corners surface = new TriangleMesh.Corners();
  private final double[] vertex = new double[3];
  private int corners;
  private int cornersOfFacet;
  private int coordinatesDue;
  private boolean begun;

  private StlFile() {}

  static TriangleMesh.Corners read(Path file) {
    StlFile reader = new StlFile();
    try (InputStream in = InputFile.open(file)) {
      in.mark(SNIFFED_BYTES);
      boolean text = isText(new String(in.readNBytes(SNIFFED_BYTES), ISO_8859_1));
      in.reset();
      if (text) {
        TextFile.forEachLine(file, reader::readLine);
      } else {
        reader.readBinary(in, file);
      }
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
    if (reader.cornersOfFacet > 0 || reader.coordinatesDue > 0) {
      throw new InputException(file + " ends in the middle of a facet; it may be cut short");
    }
    if (reader.corners == 0) {
      throw new InputException(file + " holds no facets");
    }
    return reader.surface;
  }

  /** Binary files may begin with "solid" too, and text in UTF-16 has zero bytes too. */
  private static boolean isText(String head) {
    String body = head.substring(Math.min(HEADER_BYTES, head.length()));
    return head.indexOf(0) < 0
        || body.replace("\0", "").toLowerCase(Locale.ROOT).contains("vertex");
  }

  private void readBinary(InputStream in, Path file) throws IOException {
    long size = InputFile.requireSize(file);
    long facets =
        size < HEADER_BYTES ? 0 : Integer.toUnsignedLong(bytes(in, HEADER_BYTES).getInt(80));
    long spare = size - HEADER_BYTES - facets * FACET_BYTES;
    if (spare < 0 || spare >= FACET_BYTES) {
      throw new InputException(
          "%s announces %s facets, which take %s bytes, but has %s; it is %s, or no STL"
              .formatted(file, facets, size - spare, size, spare < 0 ? "cut short" : "too long"));
    }
    if (facets > Polygons.MAX_FACETS) {
      throw new InputException(file + " has " + Polygons.tooManyFacets().getMessage());
    }
    for (int facet = 1; facet <= facets; facet++) {
      ByteBuffer data = bytes(in, FACET_BYTES).position(3 * Float.BYTES);
      for (int k = 0; k < 3; k++) {
        Vec3 corner = new Vec3(data.getFloat(), data.getFloat(), data.getFloat());
        if (!(corner.norm() <= 1e30)) {
          throw new InputException(file + ", facet " + facet + ": a corner is not a finite point");
        }
        surface.add(corner);
        corners++;
      }
    }
  }

  private void readLine(String line) {
    int normalsDue = 0;
    for (String word : BLANKS.split(line, 0)) {
      String keyword = word.toLowerCase(Locale.ROOT);
      if (coordinatesDue > 0) {
        readCoordinate(word);
      } else if (normalsDue > 0 && !keyword.equals("outer")) {
        normalsDue--;
      } else if (keyword.equals("normal") && begun) {
        normalsDue = 3;
      } else if (!readKeyword(keyword, word)) {
        return;
      }
    }
  }

  /** False if the rest of the line is a name, a title or a comment. */
  private boolean readKeyword(String keyword, String word) {
    switch (keyword) {
      case "vertex" -> {
        coordinatesDue = begun ? 3 : 0;
        return begun;
      }
      case "facet", "endfacet", "endloop" -> {
        if (cornersOfFacet != 0 && cornersOfFacet != 3) {
          throw new InputException("a facet has " + cornersOfFacet + " corners, not 3");
        }
        cornersOfFacet = 0;
        begun = true;
      }
      case "outer", "loop", "end", "" -> {}
      case "solid", "endsolid", "color" -> {
        return false;
      }
      default -> {
        if (corners > 0 && !word.startsWith("#")) {
          throw new InputException("expected 'facet' or 'vertex', not " + TextFile.quote(word));
        }
        return false;
      }
    }
    return true;
  }

  private void readCoordinate(String word) {
    vertex[3 - coordinatesDue--] = TextFile.number(word);
    if (coordinatesDue == 0) {
      if (++corners > 3 * Polygons.MAX_FACETS) {
        throw Polygons.tooManyFacets();
      }
      surface.add(Vec3.read(vertex, 0));
      cornersOfFacet++;
    }
  }

  private static ByteBuffer bytes(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new IOException("it shrank while being read");
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
