package org.monami.runtime.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The small cases of the tests, which the command's tests share. */
public final class CaseFiles {
  private CaseFiles() {}

  public static String text(String name) {
    try (InputStream in = CaseFiles.class.getResourceAsStream(name + ".yaml")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
