package org.monami.numerics.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/**
 * The encoding of any text file that a user gives us.
 *
 * <p>This is a fixed rule and not a library, because the libraries guess from letter statistics,
 * and our files have too few letters for that. ICU4J 79 reads the UTF-8 of "Pa·s" as "PaÂ·s" in
 * some cases. In Windows-1252, juniversalchardet 2.5 reads "Größe" as "Grφίe", and Tika 4 "µm" as
 * "ľm".
 */
public final class TextEncoding {
  /** So many bytes from the start of a file decide. That is more than any case file has. */
  public static final int HEAD_BYTES = (4 << 20) + 1;

  private TextEncoding() {}

  /** UTF-8, -16 or -32, with or without a byte-order mark, or else Windows-1252. */
  public static Charset of(byte[] head) {
    int start = head.length < 4 ? -1 : ByteBuffer.wrap(head).getInt();
    // Without a mark, the wide encodings show in the zero bytes of the first letter.
    if (start >>> 16 == 0 || (start & 0xffff) == 0) {
      return start >>> 16 == 0 ? UTF_32BE : UTF_32LE;
    }
    if (start >>> 16 == 0xfeff || start >>> 24 == 0) {
      return UTF_16BE;
    }
    if (start >>> 16 == 0xfffe || (start & 0x00ff0000) == 0) {
      return UTF_16LE;
    }
    CharBuffer text = CharBuffer.allocate(head.length);
    boolean malformed =
        UTF_8.newDecoder().decode(ByteBuffer.wrap(head), text, head.length < HEAD_BYTES).isError();
    return malformed && start >>> 8 != 0xefbbbf ? Charset.forName("windows-1252") : UTF_8;
  }
}
