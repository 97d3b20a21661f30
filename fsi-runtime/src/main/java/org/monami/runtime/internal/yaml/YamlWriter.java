package org.monami.runtime.internal.yaml;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.monami.api.Vec3;

/**
 * Writes a tree as people write cases: blocks for maps, one line for a vector. The library's dumper
 * would quote every number, since our scalars are text.
 */
public final class YamlWriter {
  private static final Pattern NEEDS_NO_QUOTES =
      Pattern.compile("(?!(?i)null$)-?[\\w$./(][-+\\w$./()*^ ]*(?<! )");

  private YamlWriter() {}

  public static String document(Map<?, ?> tree) {
    return block(tree, "");
  }

  /** The value on one line. */
  public static String flow(@Nullable Object value) {
    return switch (value) {
      case null -> "null";
      case Vec3 vector -> flow(List.of(vector.x(), vector.y(), vector.z()));
      case List<?> list ->
          list.stream().map(YamlWriter::flow).collect(Collectors.joining(", ", "[", "]"));
      case Map<?, ?> map ->
          map.entrySet().stream()
              .map(entry -> flow(entry.getKey()) + ": " + flow(entry.getValue()))
              .collect(Collectors.joining(", ", "{", "}"));
      default -> {
        String text = value.toString();
        yield NEEDS_NO_QUOTES.matcher(text).matches() ? text : quoted(text);
      }
    };
  }

  /** YAML allows only printable characters, so all but ASCII and letters are escaped. */
  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (c >= ' ' && (c < 127 || Character.isLetter(c))) {
        quoted.append(c);
      } else {
        quoted.append("\\u%04x".formatted((int) c));
      }
    }
    return quoted.append('"').toString();
  }

  private static String block(Map<?, ?> map, String indent) {
    StringBuilder text = new StringBuilder();
    map.forEach((key, value) -> {
      text.append(indent).append(flow(key)).append(':');
      if (isBlock(value)) {
        text.append('\n').append(block((Map<?, ?>) value, indent + "  "));
      } else if (value instanceof List<?> list
          && !list.isEmpty()
          && list.stream().allMatch(YamlWriter::isBlock)) {
        text.append('\n');
        for (Object item : list) {
          text.append(indent).append("  - ");
          text.append(block((Map<?, ?>) item, indent + "    ").stripLeading());
        }
      } else {
        text.append(' ').append(flow(value)).append('\n');
      }
    });
    return text.toString();
  }

  private static boolean isBlock(@Nullable Object value) {
    return value instanceof Map<?, ?> map && !map.isEmpty();
  }
}
