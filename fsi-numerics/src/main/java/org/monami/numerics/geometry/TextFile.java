package org.monami.numerics.geometry;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.monami.api.InputException;
import org.monami.numerics.internal.InputFile;

/**
 * Reads a text file of numbers as editors and spreadsheets save it: in UTF-8, UTF-16, UTF-32 or
 * Windows-1252, with any line ending and with typographic spaces, signs and digits, whatever the
 * locale. It may be packed by gzip.
 */
public final class TextFile {

  private static final int MAX_LINE = 10_000;

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(?:\\d++[.,]?+\\d*+|[.,]\\d++)(?:[eEdD][+-]?+\\d++)?+");

  private TextFile() {}

  /**
   * Hands each line that is not blank to {@code reader}, stripped and with plain spaces and signs.
   *
   * @throws InputException that names the file, and the line if {@code reader} threw it; also for a
   *     file above 512 MiB or a line above 10,000 characters
   */
  public static void forEachLine(Path file, Consumer<String> reader) {
    try (Reader text = InputFile.text(file)) {
      split(text, file, reader);
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
  }

  /** Whether {@code word} is a decimal number, with a point or a comma. */
  static boolean isNumber(String word) {
    return NUMBER.matcher(word).matches();
  }

  /**
   * The value of a decimal number, with a point or a comma, and with Fortran's exponent D or an E.
   *
   * @throws InputException if it is no number, or beyond ±10³⁰
   */
  public static double number(String word) {
    if (!isNumber(word)) {
      throw new InputException("expected a number, not " + quote(word));
    }
    double value = Double.parseDouble(word.replace(',', '.').replace('d', 'e').replace('D', 'e'));
    if (Math.abs(value) > 1e30) {
      throw new InputException(quote(word) + " is too large for a coordinate");
    }
    return value;
  }

  /** A piece of a file as a message may show it: short, printable and in quotes. */
  public static String quote(String text) {
    String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return "'" + shown.replaceAll("\\p{C}", "?") + "'";
  }

  private static void split(Reader text, Path file, Consumer<String> reader) throws IOException {
    StringBuilder line = new StringBuilder();
    char[] buffer = new char[8192];
    int number = 1;
    char previous = ' ';
    try {
      for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
        for (int i = 0; i < count; i++) {
          char c = buffer[i];
          if (c != '\r' && c != '\n') {
            append(line, c);
          } else if (c == '\r' || previous != '\r') {
            flush(line, reader);
            number++;
          }
          previous = c;
        }
      }
      flush(line, reader);
    } catch (InputException e) {
      throw new InputException(file + ", line " + number + ": " + e.getMessage());
    }
  }

  private static void flush(StringBuilder line, Consumer<String> reader) {
    String stripped = line.isEmpty() ? "" : line.toString().strip();
    line.setLength(0);
    if (!stripped.isEmpty()) {
      reader.accept(stripped);
    }
  }

  private static void append(StringBuilder line, char c) {
    if (line.length() == MAX_LINE) {
      throw new InputException("is longer than the limit of " + MAX_LINE + " characters");
    }
    if (c >= ' ' && c <= '~') {
      line.append(c);
    } else if (c == 0) {
      throw new InputException("holds a zero byte, so this is not text");
    } else if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
      line.append('-');
    } else if (c >= '！' && c <= '～') {
      line.append((char) (c - '！' + '!'));
    } else if (Character.isSpaceChar(c)) {
      line.append(' ');
    } else if (Character.getType(c) != Character.FORMAT && c != 0x1a) {
      // Byte-order marks, zero-width spaces and the end mark of DOS are dropped.
      line.append(c);
    }
  }
}
