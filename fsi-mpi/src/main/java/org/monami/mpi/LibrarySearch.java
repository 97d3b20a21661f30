package org.monami.mpi;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where the library that belongs to a launcher may be. */
final class LibrarySearch {
  private static final List<String> OPEN_MPI = List.of("libmpi.so.40", "libmpi.40.dylib");

  /** The last is MVAPICH 4's. */
  private static final List<String> MPICH =
      List.of(
          "libmpi.so.12", "libmpich.so.12", "libmpi_cray.so.12", "libmpi.12.dylib", "libmpi.so.0");

  private static final List<String> STANDARD = List.of("libmpi_abi.so.1", "libmpi_abi.so.0");

  /** The launchers, and the daemons by which they start processes on other machines. */
  private static final Pattern LAUNCHER =
      Pattern.compile("(mpirun|mpiexec|mpispawn|orte|prte|hydra_|pmi_proxy).*");

  private LibrarySearch() {}

  /** Files, the likeliest first, and then bare names for the system's loader to find. */
  static List<String> candidates(LauncherEnvironment launch) {
    return candidates(launch, ancestors());
  }

  /** As above, for a process that these programs started, the nearest first. */
  static List<String> candidates(LauncherEnvironment launch, List<Path> ancestors) {
    String chosen = launch.variable(LauncherEnvironment.LIBRARY);
    if (!chosen.isEmpty()) {
      return List.of(chosen);
    }
    List<String> names = names(launch.launcher());
    // srun belongs to no MPI. There the loaded module has set the two search paths.
    Stream<Path> folders =
        Stream.of(
                ancestors.stream().filter(LibrarySearch::isLauncher).flatMap(LibrarySearch::beside),
                entries(launch.variable("LD_LIBRARY_PATH")),
                entries(launch.variable("PATH"))
                    .map(folder -> folder.resolve("mpiexec"))
                    .flatMap(LibrarySearch::beside))
            .flatMap(some -> some);
    Stream<Path> files =
        folders.flatMap(folder -> names.stream().map(folder::resolve)).filter(Files::exists);
    return Stream.concat(files.map(Path::toString), names.stream()).distinct().toList();
  }

  private static List<String> names(LauncherEnvironment.Launcher launcher) {
    Stream<List<String>> families =
        switch (launcher) {
          case OPEN_MPI -> Stream.of(OPEN_MPI, STANDARD);
          case MVAPICH_2, MVAPICH_3, HYDRA_PORT, HYDRA, PMI_PORT -> Stream.of(MPICH, STANDARD);
          case SLURM, PMI, PMIX -> Stream.of(OPEN_MPI, MPICH, STANDARD);
        };
    return families.flatMap(List::stream).toList();
  }

  private static List<Path> ancestors() {
    return Stream.iterate(
            ProcessHandle.current().parent(), Optional::isPresent, p -> p.orElseThrow().parent())
        .flatMap(process -> process.orElseThrow().info().command().stream())
        .map(Path::of)
        .toList();
  }

  private static boolean isLauncher(Path program) {
    return LAUNCHER.matcher(String.valueOf(program.getFileName())).matches();
  }

  /** The library folders of the installation that holds a program in its {@code bin}. */
  private static Stream<Path> beside(Path program) {
    String debian = System.getProperty("os.arch").replace("amd64", "x86_64") + "-linux-gnu";
    try {
      Path real = program.toRealPath();
      return Stream.of("lib", "lib64", "lib/release", "lib/" + debian)
          .map(folder -> real.resolveSibling("../" + folder).normalize());
    } catch (IOException _) {
      return Stream.empty();
    }
  }

  private static Stream<Path> entries(String searchPath) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(searchPath)
        .filter(entry -> !entry.isEmpty())
        .map(Path::of);
  }
}
