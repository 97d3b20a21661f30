package org.monami.numerics.mesh;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.numerics.geometry.TextFile;
import org.monami.numerics.internal.InputFile;

/**
 * Reads Stanford's PLY, as text or binary in either byte order. We found no library for it that is
 * kept up.
 */
final class PlyFile {
  private static final int MAX_HEADER_BYTES = 1 << 16;
  private static final String END_OF_HEADER = "end_header";

  private enum NumberType {
    CHAR(1, "int8"),
    UCHAR(1, "uint8"),
    SHORT(2, "int16"),
    USHORT(2, "uint16"),
    INT(4, "int32"),
    UINT(4, "uint32"),
    FLOAT(4, "float32"),
    DOUBLE(8, "float64");

    private final int bytes;
    private final String alias;

    NumberType(int bytes, String alias) {
      this.bytes = bytes;
      this.alias = alias;
    }

    static NumberType named(String word) {
      return Arrays.stream(values())
          .filter(type -> type.name().equalsIgnoreCase(word) || type.alias.equals(word))
          .findFirst()
          .orElseThrow(() -> new InputException(TextFile.quote(word) + " is no type of PLY"));
    }

    double of(ByteBuffer data) {
      return switch (this) {
        case CHAR -> data.get(0);
        case UCHAR -> Byte.toUnsignedInt(data.get(0));
        case SHORT -> data.getShort(0);
        case USHORT -> data.getChar(0);
        case INT -> data.getInt(0);
        case UINT -> (double) Integer.toUnsignedLong(data.getInt(0));
        case FLOAT -> data.getFloat(0);
        case DOUBLE -> data.getDouble(0);
      };
    }
  }

  /** A list has the type of its length too. */
  private record Property(String name, NumberType type, Optional<NumberType> length) {}

  private record ElementKind(String name, int count, List<Property> properties) {}

  /** Gives the next value of an element, if it is needed, and otherwise passes over it. */
  private interface Values {
    double next(NumberType type, boolean needed);
  }

  private final Polygons polygons = new Polygons();
  private final List<ElementKind> kinds = new ArrayList<>();
  private String format = "";
  private boolean inBody;

  // How far the body has been read.
  private int kind;
  private int done;

  private PlyFile() {}

  static Polygons read(Path file) {
    PlyFile reader = new PlyFile();
    try (InputStream in = InputFile.open(file)) {
      InputFile.requireSize(file);
      String header = header(in);
      if (header.contains("format binary")) {
        reader.readBinary(header, in, file);
      } else {
        TextFile.forEachLine(file, reader::acceptText);
      }
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
    if (reader.isDue()) {
      throw new InputException(file + " ends before " + reader.place() + "; it may be cut short");
    }
    return reader.polygons;
  }

  /** Up to the end of the line that ends it. */
  private static String header(InputStream in) throws IOException {
    StringBuilder header = new StringBuilder();
    for (int c = in.read(); c >= 0 && header.length() < MAX_HEADER_BYTES; c = in.read()) {
      header.append((char) c);
      if (c == '\n' && header.indexOf(END_OF_HEADER, header.length() - 20) >= 0) {
        break;
      }
    }
    return header.toString();
  }

  private void acceptHeader(MeshWords line) {
    switch (line.size() == 0 ? "" : line.word(0)) {
      case "format" -> format = line.word(1);
      case "element" -> kinds.add(new ElementKind(line.word(1), line.whole(2), new ArrayList<>()));
      case "property" -> {
        if (kinds.isEmpty()) {
          throw new InputException("a property comes before any element");
        }
        kinds
            .getLast()
            .properties()
            .add(
                line.word(1).equals("list")
                    ? new Property(
                        line.word(4),
                        NumberType.named(line.word(3)),
                        Optional.of(NumberType.named(line.word(2))))
                    : new Property(line.word(2), NumberType.named(line.word(1)), Optional.empty()));
      }
      case END_OF_HEADER -> {
        if (!List.of("ascii", "binary_little_endian", "binary_big_endian").contains(format)) {
          throw new InputException("the header names no format of PLY");
        }
        kinds.removeIf(empty -> empty.count() == 0 || empty.properties().isEmpty());
        inBody = true;
      }
      default -> {}
    }
  }

  private void acceptText(String text) {
    MeshWords line = MeshWords.of(text);
    if (!inBody) {
      acceptHeader(line);
    } else if (line.size() > 0) {
      if (!isDue()) {
        throw new InputException("goes on after all that its header announces");
      }
      int[] used = {0};
      readElement((_, needed) -> {
        String word = line.word(used[0]++);
        return needed ? TextFile.number(word) : 0;
      });
    }
  }

  private void readBinary(String header, InputStream in, Path file) {
    try {
      header.lines().map(MeshWords::of).forEach(this::acceptHeader);
      if (!inBody) {
        throw new InputException("its header has no end");
      }
      ByteOrder order = format.contains("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
      while (isDue()) {
        readElement((type, _) -> type.of(ByteBuffer.wrap(next(type.bytes, in)).order(order)));
      }
    } catch (InputException e) {
      throw new InputException(file + (inBody ? ", " + place() : "") + ": " + e.getMessage());
    }
  }

  private static byte[] next(int count, InputStream in) {
    try {
      byte[] data = in.readNBytes(count);
      if (data.length < count) {
        throw new InputException("the file ends here; it may be cut short");
      }
      return data;
    } catch (IOException e) {
      throw new InputException(e.toString());
    }
  }

  private void readElement(Values values) {
    ElementKind element = kinds.get(kind);
    boolean vertex = element.name().equals("vertex");
    double[] point = {Double.NaN, Double.NaN, Double.NaN};
    for (Property property : element.properties()) {
      if (property.length().isPresent()) {
        boolean face = element.name().equals("face") && property.name().startsWith("vertex_ind");
        int length = whole(values.next(property.length().get(), true));
        IntStream.Builder corners = IntStream.builder();
        for (int k = 0; k < length; k++) {
          double value = values.next(property.type(), face);
          if (face && k <= Polygons.MAX_CORNERS) {
            corners.add(whole(value));
          }
        }
        if (face) {
          polygons.addFace(corners.build().toArray());
        }
      } else {
        int axis = vertex ? List.of("x", "y", "z").indexOf(property.name()) : -1;
        double value = values.next(property.type(), axis >= 0);
        if (axis >= 0) {
          point[axis] = value;
        }
      }
    }
    if (vertex) {
      polygons.addVertex(Vec3.read(point, 0));
    }
    if (++done == element.count()) {
      kind++;
      done = 0;
    }
  }

  private static int whole(double value) {
    if (value < 0 || value != (int) value) {
      throw new InputException("expected a whole number from 0, not " + value);
    }
    return (int) value;
  }

  private boolean isDue() {
    return kind < kinds.size();
  }

  private String place() {
    ElementKind element = kinds.get(kind);
    return TextFile.quote(element.name()) + " " + (done + 1) + " of " + element.count();
  }
}
