package org.monami.cli.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.monami.api.InputException;
import org.monami.cli.internal.casefile.Case;

/** A folder that one run has to itself. The lock ends with the process, however that ends. */
public final class ResultFolder implements AutoCloseable {
  public static final String CASE = "case.yaml";
  public static final String SUMMARY = "summary.json";
  public static final String REPORT = "report.html";
  public static final String FLUID = "fluid.csv";
  public static final String STATISTICS = "statistics.csv";
  public static final String FIELD_SERIES = "fields.pvd";
  public static final String STRUCTURE_SERIES = "structures.pvd";
  public static final String STRUCTURES = "structures";
  public static final String PROBES = "probes";
  public static final String VTK = "vtk";
  public static final String FILM = "film";
  static final String CHECKPOINTS = "checkpoints";

  private static final String LOCK = ".lock";

  /** All that a run may write. The case goes last, since it marks the folder as ours. */
  private static final List<String> RESULTS =
      List.of(
          CHECKPOINTS,
          SUMMARY,
          REPORT,
          FLUID,
          STATISTICS,
          FIELD_SERIES,
          STRUCTURE_SERIES,
          STRUCTURES,
          PROBES,
          VTK,
          FILM,
          CASE);

  /** Closing a second channel to the lock file would release this process's lock. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  /** What to do about an earlier run's results. */
  public enum Earlier {
    REFUSE,
    RESUME,
    OVERWRITE
  }

  private final Path path;
  private final Path realPath;

  /** Only the first rank has it. */
  private final @Nullable FileChannel lock;

  private ResultFolder(Path path, Path realPath, @Nullable FileChannel lock) {
    this.path = path;
    this.realPath = realPath;
    this.lock = lock;
  }

  /** The first rank locks it for all. */
  public static ResultFolder lock(Path path, Ranks ranks) throws IOException {
    return ranks.each(() -> ranks.first() ? lock(path) : new ResultFolder(path, path, null));
  }

  /** Makes the folder if need be, and locks it. */
  public static ResultFolder lock(Path path) throws IOException {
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
    ResultFolder folder = new ResultFolder(path, real, channel);
    if (isLockedElsewhere(channel)) {
      folder.close();
      throw taken;
    }
    return folder;
  }

  /** Whether a run has written here. */
  public static boolean holdsRun(Path folder) throws IOException {
    if (!Files.isRegularFile(folder.resolve(CASE))) {
      return false;
    }
    try (InputStream in = Files.newInputStream(folder.resolve(CASE))) {
      return new String(in.readNBytes(Case.AS_RUN.length()), UTF_8).equals(Case.AS_RUN);
    }
  }

  /** Refuses to touch what is here, unless that was asked for and a run of ours wrote it. */
  void require(Earlier earlier) throws IOException {
    List<String> present =
        RESULTS.stream().filter(name -> Files.exists(path.resolve(name), NOFOLLOW_LINKS)).toList();
    if (!present.isEmpty() && !holdsRun(path)) {
      throw new InputException(
          "%s holds %s, which no run wrote; choose another --out"
              .formatted(path, String.join(", ", present)));
    }
    if (!present.isEmpty() && earlier == Earlier.REFUSE) {
      throw occupied(path);
    }
  }

  /** Every rank writes here, so each must see the case that the first has put here. */
  void requireVisible() throws IOException {
    if (!holdsRun(path)) {
      throw new InputException(
          path + " is not the same folder on all ranks; choose an --out on a shared file system");
    }
  }

  /** The refusal of a folder with results. */
  public static InputException occupied(Path path) {
    return new InputException(
        path + " holds earlier results. Choose another --out, go on with --resume, or --overwrite");
  }

  /** Removes a run's results, and then their folder, unless it holds something else. */
  public static void remove(Path path) throws IOException {
    try (ResultFolder folder = lock(path)) {
      folder.clear();
      Files.delete(path.resolve(LOCK));
    }
    try (Stream<Path> rest = Files.list(path)) {
      if (rest.findAny().isEmpty()) {
        Files.delete(path);
      }
    }
  }

  /** Removes a run's results, and leaves any other files alone. */
  void clear() throws IOException {
    for (String name : RESULTS) {
      delete(path.resolve(name));
    }
  }

  /** Removes a file, or a folder with all in it, if it is there. */
  public static void delete(Path top) throws IOException {
    if (Files.exists(top, NOFOLLOW_LINKS)) {
      try (Stream<Path> tree = Files.walk(top)) {
        for (Path file : tree.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (lock != null) {
      HELD.remove(realPath);
      lock.close();
    }
  }

  private static boolean isLockedElsewhere(FileChannel lock) {
    try {
      return lock.tryLock() == null;
    } catch (IOException _) {
      return false; // Some cluster file systems have no locks.
    }
  }
}
