package org.monami.numerics.internal.linear;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TileChoiceTest {
  @Test
  void wideVectorsWithoutFusedMultiplyAddGetPlainArithmetic() throws Exception {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-XX:-UseFMA",
                "-cp",
                System.getProperty("java.class.path"),
                ChosenTiles.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(jvm.getInputStream().readAllBytes(), UTF_8))
        .contains(ScalarTiles.class.getName());
    assertThat(jvm.waitFor()).isZero();
  }

  static final class ChosenTiles {
    static void main() {
      IO.println(Tiles.Fastest.TILES.getClass().getName());
    }
  }
}
