package org.monami.samples.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class LibraryProgramsTest {
  /** The blade stands at x = 0.1 and is 0.05 long. */
  @Test
  void theBladeBendsDownstreamUnderAPositiveDrag() throws Throwable {
    assertThat(printed(() -> BentBlade.main(new String[0])))
        .containsPattern("x=0\\.1[0-4].*y=0\\.0[0-4].*drag 0\\.\\d+ N");
  }

  /** The flap starts at y = 0.06, and a step is 1 ms. */
  @Test
  void theFlapsProgramRecordsEveryStepAndWritesWhatItAsksFor(@TempDir Path folder)
      throws Throwable {
    assertThat(printed(() -> FlapDrag.main(new String[] {folder.toString()})))
        .containsPattern("mean drag \\d\\S* N over 50 steps\\Rtip at y = 0\\.0(59|60)");
    assertThat(folder.resolve("vtk/fields-000001.vtr")).exists();
    assertThat(folder.resolve("checkpoints/step-000000000020.ckpt")).exists();
  }

  private static String printed(Executable program) throws Throwable {
    PrintStream console = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try {
      System.setOut(new PrintStream(printed, true, UTF_8));
      program.execute();
    } finally {
      System.setOut(console);
    }
    return printed.toString(UTF_8);
  }
}
