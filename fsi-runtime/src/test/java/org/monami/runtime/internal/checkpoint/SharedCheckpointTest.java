package org.monami.runtime.internal.checkpoint;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchIOException;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monami.numerics.internal.ThreadRanks;
import org.monami.runtime.internal.process.Ranks;

/** A file of its own for each rank stands for the cache of its machine. */
@Timeout(60)
class SharedCheckpointTest {
  private static final int PAGE = 4096;

  @TempDir Path folder;

  /**
   * The ranks own stretches of the file in turn. Each cache writes back all that it has touched.
   */
  @ParameterizedTest
  @CsvSource({"3, 200003, 2", "3, 1001, 300", "4, 65536, 2", "70, 999, 2"})
  void cachesThatWriteBackWholePagesEraseNothing(int size, int stretch, int turns)
      throws IOException {
    byte[] whole = new byte[size * stretch * turns];
    Random random = new Random(1);
    for (int i = 0; i < whole.length; i++) {
      whole[i] = (byte) random.nextInt(1, 256);
    }
    List<Optional<String>> failures =
        onRanks(
            size,
            ranks -> {
              int rank = ranks.all().rank();
              try (FileChannel cache = FileChannel.open(cache(rank), CREATE, WRITE)) {
                PartWriter parts = new PartWriter(cache, new Checksum(whole.length), ranks);
                for (int at = rank * stretch; at < whole.length; at += size * stretch) {
                  parts.put(at, Arrays.copyOfRange(whole, at, at + stretch));
                }
                parts.finish();
              }
            });
    assertThat(failures).containsOnly(Optional.empty());
    byte[] server = new byte[whole.length];
    for (int rank = 0; rank < size; rank++) {
      byte[] cached = Arrays.copyOf(Files.readAllBytes(cache(rank)), whole.length);
      for (int at = 0; at < whole.length; at += PAGE) {
        int length = Math.min(PAGE, whole.length - at);
        if (!Arrays.equals(cached, at, at + length, new byte[length], 0, length)) {
          System.arraycopy(cached, at, server, at, length);
        }
      }
    }
    assertThat(Arrays.mismatch(server, whole)).isEqualTo(-1);
  }

  @Test
  void aRankThatCannotWriteLeavesNoneWaiting() {
    List<Optional<String>> failures =
        onRanks(
            2,
            ranks -> {
              int rank = ranks.all().rank();
              FileChannel cache = FileChannel.open(cache(rank), CREATE, READ, WRITE);
              if (ranks.first()) {
                cache.close();
              }
              try (cache) {
                PartWriter parts = new PartWriter(cache, new Checksum(1 << 20), ranks);
                for (int at = 1000 * rank; at < 1_000_000; at += 2000) {
                  parts.put(at, new byte[1000]);
                }
                parts.finish();
              }
            });
    assertThat(failures).extracting(Optional::isPresent).containsExactly(true, false);
  }

  /** The second rank reads zeros where the first has written. */
  @Test
  void aCheckpointThatDoesNotReadBackNeverGetsItsName() throws IOException {
    CheckpointHead head = new CheckpointHead(Map.of(), Map.of(), Map.of("q", new double[] {1, 2}));
    Path sound = folder.resolve("sound.ckpt");
    CheckpointWriter.write(sound, head, Map.of(), Ranks.ALONE);
    Files.write(
        Files.createDirectory(cache(1)).resolve("new.ckpt.part"),
        new byte[(int) Files.size(sound)]);
    List<Optional<String>> failures =
        onRanks(
            2,
            ranks ->
                CheckpointWriter.write(
                    cache(ranks.all().rank()).resolve("new.ckpt"), head, Map.of(), ranks));
    assertThat(failures)
        .allSatisfy(failure ->
            assertThat(failure.orElseThrow()).contains("does not read back", "checksum is wrong"));
    assertThat(cache(0)).isEmptyDirectory();
  }

  private interface Work {
    void on(Ranks ranks) throws IOException;
  }

  private static List<Optional<String>> onRanks(int size, Work work) {
    return ThreadRanks.run(
        size,
        all ->
            Optional.ofNullable(catchIOException(() -> work.on(new Ranks(all))))
                .map(IOException::toString));
  }

  private Path cache(int rank) {
    return folder.resolve("rank-" + rank);
  }
}
