package org.monami.numerics.mesh;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.monami.api.InputException;
import org.monami.api.Vec3;
import org.monami.numerics.geometry.TextFile;

/** The words of one line of a mesh file. */
record MeshWords(List<String> words) {
  private static final Pattern BLANKS = Pattern.compile("\\s++");

  /** Without any comment. */
  static MeshWords of(String line) {
    int comment = line.indexOf('#');
    String text = (comment < 0 ? line : line.substring(0, comment)).strip();
    return new MeshWords(text.isEmpty() ? List.of() : List.of(BLANKS.split(text, 0)));
  }

  int size() {
    return words.size();
  }

  String word(int at) {
    if (at >= words.size()) {
      throw new InputException(
          "expected more than %d entries in %s"
              .formatted(words.size(), TextFile.quote(String.join(" ", words))));
    }
    return words.get(at);
  }

  /** A count or an index. */
  int whole(int at) {
    String word = word(at);
    if (word.length() > 9 || !word.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw new InputException("expected a whole number from 0, not " + TextFile.quote(word));
    }
    return Integer.parseInt(word);
  }

  /** So many of them, from this place on. */
  int[] wholes(int from, int count) {
    // One more than the line holds is enough to fail on.
    return IntStream.range(0, Math.min(count, size() + 1)).map(k -> whole(from + k)).toArray();
  }

  Vec3 point(int at) {
    return new Vec3(
        TextFile.number(word(at)), TextFile.number(word(at + 1)), TextFile.number(word(at + 2)));
  }
}
