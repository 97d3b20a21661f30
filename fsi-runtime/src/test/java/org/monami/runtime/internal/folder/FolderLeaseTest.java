package org.monami.runtime.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.monami.api.InputException;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FolderLeaseTest {
  private static final Duration SHORT = Duration.ofMillis(100);
  private static final Duration ENDLESS = Duration.ofDays(1);

  @TempDir Path folder;

  /** The other machine holds no file lock that this one can see. */
  @Test
  void aRunOnAnotherMachineKeepsTheFolderUntilItEnds() throws IOException {
    try (FolderLease _ = FolderLease.acquire(folder, true, "elsewhere", SHORT)) {
      assertThatThrownBy(() -> FolderLock.lock(folder))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("another run is writing to " + folder + ", on elsewhere");
    }
    FolderLock.lock(folder).close();
    assertThat(folder.toFile().list()).containsExactly(".lock");
  }

  @Test
  void withoutFileLocksSoDoesOneOnThisMachine() throws IOException {
    try (FolderLease _ = FolderLease.acquire(folder, false, "here", SHORT)) {
      assertThatThrownBy(() -> FolderLease.acquire(folder, false, "here", Duration.ofSeconds(10)))
          .isInstanceOf(InputException.class);
    }
  }

  @Test
  void aKilledRunsLeaseIsTakenOverAfterItsTerm() throws IOException {
    Path file = leftBy("elsewhere");
    try (FolderLease _ = FolderLease.acquire(folder, true, "here", SHORT)) {
      assertThat(file).content().startsWith("here\n");
    }
  }

  @Test
  void orAtOnceIfItIsThisMachinesOrOld() throws IOException {
    Path file = leftBy("here");
    FolderLease.acquire(folder, true, "here", ENDLESS).close();
    assertThat(file).doesNotExist();
    Files.setLastModifiedTime(leftBy("elsewhere"), FileTime.fromMillis(0));
    FolderLease.acquire(folder, true, "here", ENDLESS).close();
    assertThat(file).doesNotExist();
  }

  private Path leftBy(String host) throws IOException {
    return Files.writeString(folder.resolve(FolderLease.FILE), host + "\n1f\n7\n");
  }
}
