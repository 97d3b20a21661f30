package org.monami.runtime.internal.folder;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.monami.api.InputException;
import org.monami.runtime.internal.process.Ranks;

/**
 * A folder that one run has to itself. A file lock keeps out this machine's other processes, and a
 * {@link FolderLease} those that the lock may not reach. Both end with the process, however that
 * ends.
 */
public final class FolderLock implements AutoCloseable {

  private static final String LOCK = ".lock";

  /** Closing a second channel to the lock file would release this process's lock. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path realPath;

  /** Only the first rank has it. */
  private final @Nullable FileChannel lock;

  private @Nullable FolderLease lease;

  private FolderLock(Path realPath, @Nullable FileChannel lock) {
    this.realPath = realPath;
    this.lock = lock;
  }

  /** The first rank locks it for all. */
  public static FolderLock lock(Path path, Ranks ranks) throws IOException {
    return ranks.each(() -> ranks.first() ? lock(path) : new FolderLock(path, null));
  }

  /** Makes the folder if need be, and locks it. */
  public static FolderLock lock(Path path) throws IOException {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new InputException(path + " is a file; --out needs a folder");
    }
    Path real = (Files.isDirectory(path) ? path : Files.createDirectories(path)).toRealPath();
    InputException taken = new InputException("another run is writing to " + path);
    if (!HELD.add(real)) {
      throw taken;
    }
    FileChannel channel;
    try {
      channel = FileChannel.open(path.resolve(LOCK), CREATE, WRITE);
    } catch (IOException e) {
      HELD.remove(real);
      throw e;
    }
    FolderLock folder = new FolderLock(real, channel);
    try {
      LockState state = tryLock(channel);
      if (state == LockState.TAKEN) {
        throw taken;
      }
      folder.lease = FolderLease.acquire(path, state == LockState.HELD);
      return folder;
    } catch (IOException | RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  /** The refusal of a folder with results. */
  public static InputException occupied(Path path) {
    return new InputException(
        path + " holds earlier results. Choose another --out, go on with --resume, or --overwrite");
  }

  /** Removes a run's results, and then their folder, unless it holds something else. */
  public static void remove(Path path) throws IOException {
    try (FolderLock _ = lock(path)) {
      ResultFiles.removeRun(path);
      Files.delete(path.resolve(LOCK));
    }
    ResultFiles.removeIfEmpty(path);
  }

  @Override
  public void close() throws IOException {
    if (lock != null && lock.isOpen()) {
      try (lock) {
        if (lease != null) {
          lease.close();
        }
      } finally {
        HELD.remove(realPath);
      }
    }
  }

  private enum LockState {
    HELD,
    TAKEN,
    UNSUPPORTED
  }

  private static LockState tryLock(FileChannel lock) {
    try {
      return lock.tryLock() == null ? LockState.TAKEN : LockState.HELD;
    } catch (IOException _) {
      return LockState.UNSUPPORTED;
    }
  }
}
