package org.monami.numerics.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.BiConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;

/** Each operation against its plain statement, in an array of three tiles. */
@PropertyDefaults(tries = 20)
class TilesTest {
  @Property(seed = "1")
  void multipliesAVectorInPlace(@ForAll long seed, @ForAll boolean sameRange) {
    double[] before = numbers(seed);
    int row = sameRange ? 17 : 33;
    float[] single = new float[16];
    double[] added = before.clone();
    double[] subtracted = before.clone();
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 4; j++) {
        single[4 * j + i] = (float) before[4 * j + i];
        added[row + i] += 0.3 * before[4 * j + i] * before[17 + j];
        subtracted[row + i] -= single[4 * j + i] * before[17 + j];
      }
    }
    check(before, added, (tiles, a) -> tiles.multiplyAdd(0.3, a, 0, a, 17, a, row));
    check(before, subtracted, (tiles, a) -> tiles.multiplySubtract(single, 0, a, 17, row));
  }

  @Property(seed = "2")
  void subtractsAProductFromAnyTile(@ForAll long seed, @ForAll @IntRange(max = 2) int target) {
    double[] before = numbers(seed);
    for (int n = 0; n < 16 && target == 0; n++) {
      before[16 + n] *= n % 4 <= n / 4 ? 1 : 0;
    }
    double[] after = before.clone();
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 4; j++) {
        for (int k = 0; k < 4; k++) {
          after[16 * target + 4 * j + i] -= before[4 * k + i] * before[16 + 4 * j + k];
        }
      }
    }
    check(before, after, (tiles, a) -> tiles.subtractProduct(a, 0, a, 16, a, 16 * target));
  }

  @Property(seed = "3")
  void addsAndScales(@ForAll long seed) {
    double[] before = numbers(seed);
    double[] added = before.clone();
    double[] scaled = before.clone();
    for (int n = 0; n < 16; n++) {
      added[16 + n] += 0.3 * before[n];
      scaled[16 + n] *= before[1 + n / 4];
    }
    check(before, added, (tiles, a) -> tiles.add(0.3, a, 0, a, 16));
    check(before, scaled, (tiles, a) -> tiles.scaleColumns(a, 16, a, 1));
  }

  private static double[] numbers(long seed) {
    return new Random(seed).doubles(48, -1, 1).toArray();
  }

  private static void check(double[] before, double[] after, BiConsumer<Tiles, double[]> work) {
    double[] scalar = before.clone();
    work.accept(new ScalarTiles(), scalar);
    assertThat(scalar).containsExactly(after, within(1e-14));
    double[] vector = before.clone();
    work.accept(new VectorTiles(), vector);
    assertThat(vector).containsExactly(after, within(1e-14));
  }
}
