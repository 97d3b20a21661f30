package org.monami.mpi;

import java.util.Optional;
import org.monami.api.InputException;

/** The way into MPI. The JVM needs {@code --enable-native-access=ALL-UNNAMED}. */
public final class Mpi {
  private Mpi() {}

  /**
   * Starts MPI, which a process can do once. The library is the launcher's own, or the file that
   * the environment variable {@code MONAMI_MPI} names.
   *
   * @return empty, with no library loaded, unless a launcher started this process as one of
   *     several; also empty with {@code MONAMI_MPI=none}
   * @throws InputException if there is no library, or it is not the launcher's. Only the first rank
   *     of each machine gets the reason; on the others the message is empty.
   */
  public static Optional<World> join() {
    return LauncherEnvironment.in(System.getenv()).map(MpiStartup::join);
  }
}
