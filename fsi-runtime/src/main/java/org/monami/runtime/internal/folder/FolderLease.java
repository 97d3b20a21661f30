package org.monami.runtime.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadLocalRandom;
import org.monami.api.InputException;
import org.monami.runtime.internal.process.MachineResources;

/**
 * Keeps other machines out of a folder where file locks do not, as under Lustre's {@code
 * localflock} or NFS's {@code nolock}. The holder creates a file that names its machine, and keeps
 * raising a count in it. A file that has stopped changing is that of a run which was killed.
 */
final class FolderLease implements AutoCloseable {
  static final String FILE = ".lease";

  /** For so long a count must stand still. It is raised ten times as often. */
  private static final Duration TERM = Duration.ofSeconds(20);

  /** More than the clocks of a cluster differ. An older file needs no watching. */
  private static final Duration CLOCK_SKEW = Duration.ofMinutes(15);

  private final Path file;
  private final String holder;
  private final Duration term;
  private final CountDownLatch closed = new CountDownLatch(1);
  private long count;

  private FolderLease(Path file, String host, Duration term) {
    this.file = file;
    this.holder = host + "\n" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + "\n";
    this.term = term;
  }

  /**
   * Takes the folder, or throws an {@link InputException} if a live run has it.
   *
   * @param locked whether a file lock has shown that no process of this machine has the folder
   */
  static FolderLease acquire(Path folder, boolean locked) throws IOException {
    return acquire(folder, locked, MachineResources.hostName(), TERM);
  }

  static FolderLease acquire(Path folder, boolean locked, String host, Duration term)
      throws IOException {
    FolderLease lease = new FolderLease(folder.resolve(FILE), host, term);
    Optional<String> found = lease.read();
    if (found.isPresent() && ((locked && host(found.get()).equals(host)) || lease.hasExpired())) {
      Files.deleteIfExists(lease.file);
    }
    try {
      Files.writeString(lease.file, lease.holder, CREATE_NEW);
    } catch (FileAlreadyExistsException _) {
      String other = host(lease.read().orElse(""));
      throw new InputException(
          "another run is writing to " + folder + (other.isEmpty() ? "" : ", on " + other));
    }
    Thread.ofPlatform().daemon().name("folder lease").start(lease::renewUntilClosed);
    return lease;
  }

  @Override
  public synchronized void close() throws IOException {
    closed.countDown();
    if (isOwn()) {
      Files.deleteIfExists(file);
    }
  }

  private static String host(String contents) {
    return contents.lines().findFirst().orElse("");
  }

  private boolean hasExpired() throws IOException {
    Optional<String> first = read();
    if (first.isEmpty()) {
      return false;
    }
    if (Files.getLastModifiedTime(file).toInstant().isBefore(Instant.now().minus(CLOCK_SKEW))) {
      return true;
    }
    int looks = 40;
    for (int look = 0; look < looks; look++) {
      Uninterruptibles.sleepUninterruptibly(term.dividedBy(looks));
      if (!read().equals(first)) {
        return false;
      }
    }
    return true;
  }

  private void renewUntilClosed() {
    while (!Uninterruptibles.awaitUninterruptibly(closed, term.toNanos() / 10, NANOSECONDS)) {
      renew();
    }
  }

  private synchronized void renew() {
    try {
      if (isOwn()) {
        // The text never gets shorter, so the file is at no time without its holder.
        Files.writeString(file, holder + ++count + "\n", WRITE);
      }
    } catch (IOException _) {
      // The run's own writing reports a disk that fails.
    }
  }

  private boolean isOwn() throws IOException {
    return read().filter(contents -> contents.startsWith(holder)).isPresent();
  }

  /** Opens the file anew, since only that makes an NFS client ask the server. */
  private Optional<String> read() throws IOException {
    try {
      return Optional.of(new String(Files.readAllBytes(file), UTF_8));
    } catch (NoSuchFileException _) {
      return Optional.empty();
    }
  }
}
