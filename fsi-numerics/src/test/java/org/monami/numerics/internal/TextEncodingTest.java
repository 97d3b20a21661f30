package org.monami.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextEncodingTest {
  /** Detectors that go by letter statistics misread some of these. */
  @ParameterizedTest
  @ValueSource(
      strings = {"name: Größe", "name: ação", "a: 5 µm", "a: 1 Pa·s", "1 –2\n", "name: café"})
  void textComesBackFromEveryEncoding(String text) {
    for (String name :
        List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252")) {
      for (String saved : List.of(text, name.startsWith("UTF") ? "\ufeff" + text : text)) {
        byte[] bytes = saved.getBytes(Charset.forName(name));
        assertThat(new String(bytes, TextEncoding.of(bytes)).replace("\ufeff", ""))
            .as(name)
            .isEqualTo(text);
      }
    }
  }
}
