package org.monami.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monami.runtime.testing.Programs;

/** Runs the tests of the Python package on this build, if a Python with its needs is at hand. */
class PythonTest {
  private static final String NEEDS = "import jpype, matplotlib, pandas, pytest, scipy, xarray";

  @TempDir Path home;

  @Test
  void thePackagePassesItsTests() throws Exception {
    List<String> candidates =
        Stream.of(System.getenv("MONAMI_PYTHON"), "python3").filter(Objects::nonNull).toList();
    String python =
        Programs.require(
            "Python with the packages of python/environment.yml", candidates, "-c", NEEDS);
    layOutAnArchive();
    Path log = home.resolve("log");
    ProcessBuilder pytest =
        new ProcessBuilder(python, "-B", "-m", "pytest", "-q", "--tb=short")
            .directory(Checkout.ROOT.resolve("python").toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    pytest.environment().put("MONAMI_HOME", home.toString());
    assertThat(pytest.start().waitFor()).as(Files.readString(log)).isZero();
  }

  /** The checkout's own launcher would start a second build within this one. */
  private void layOutAnArchive() throws IOException {
    Path launcher = Files.createDirectory(home.resolve("bin")).resolve("monami");
    Files.copy(
        Checkout.ROOT.resolve("distribution/src/bin/monami"),
        launcher,
        StandardCopyOption.COPY_ATTRIBUTES);
    Files.createSymbolicLink(home.resolve("runtime"), Path.of(System.getProperty("java.home")));
    Path lib = Files.createDirectory(home.resolve("lib"));
    String[] entries = System.getProperty("java.class.path").split(File.pathSeparator, -1);
    for (int n = 0; n < entries.length; n++) {
      if (!entries[n].isEmpty() && !entries[n].endsWith("test-classes")) {
        Files.createSymbolicLink(lib.resolve(n + ".jar"), Path.of(entries[n]).toAbsolutePath());
      }
    }
  }
}
