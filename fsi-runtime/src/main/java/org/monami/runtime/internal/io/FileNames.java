package org.monami.runtime.internal.io;

/** Makes a file name of any name from a case, such that it cannot leave its folder. */
public final class FileNames {
  /** Even at three bytes each, so many characters fit into a file name. */
  public static final int LONGEST_NAME = 72;

  private FileNames() {}

  /** The name, with a leading dot and what file systems reserve written as in a URL. */
  public static String of(String name) {
    StringBuilder file = new StringBuilder();
    name.codePoints()
        .forEach(c -> {
          if (Character.getType(c) == Character.SURROGATE) {
            file.append('\ufffd');
          } else if (c < ' ' || "/\\:*?\"<>|%".indexOf(c) >= 0 || (c == '.' && file.isEmpty())) {
            file.append("%%%02X".formatted(c));
          } else {
            file.appendCodePoint(c);
          }
        });
    return file.toString();
  }
}
