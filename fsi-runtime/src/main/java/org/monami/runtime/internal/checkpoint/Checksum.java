package org.monami.runtime.internal.checkpoint;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.monami.api.Communicator;

/**
 * The CRC-32C of a file whose parts are seen in any order, and by different ranks. A CRC is linear:
 * that of the whole is the sum of those of its parts, each times x⁸ for every byte that follows it,
 * modulo the generator polynomial. The JDK has no such combination.
 */
final class Checksum {
  /** In reflected form, as all polynomials here: the highest bit stands for x⁰. */
  private static final int GENERATOR = 0x82f63b78;

  private static final int ONE = 1 << 31;

  private final long length;
  private int sum;

  /** For a file of so many bytes. */
  Checksum(long length) {
    this.length = length;
  }

  /** Adds the remaining bytes of a buffer, which stand at this position, and leaves it as it is. */
  void add(ByteBuffer part, long position) {
    CRC32C own = new CRC32C();
    own.update(part.duplicate());
    int shifted = (int) own.getValue();
    int power = ONE >>> Byte.SIZE;
    for (long after = length - position - part.remaining(); after > 0; after >>= 1) {
      shifted = (after & 1) == 0 ? shifted : product(shifted, power);
      power = product(power, power);
    }
    sum ^= shifted;
  }

  /** That of the whole file, once the ranks between them have added each byte once. */
  int total(Communicator ranks) {
    return Arrays.stream(ranks.ofAllRanks(new double[] {sum}))
        .mapToInt(share -> (int) share)
        .reduce(0, (a, b) -> a ^ b);
  }

  private static int product(int a, int b) {
    int product = 0;
    for (int rest = a, term = b; rest != 0; rest <<= 1) {
      product ^= rest < 0 ? term : 0;
      term = (term >>> 1) ^ ((term & 1) == 0 ? 0 : GENERATOR);
    }
    return product;
  }
}
