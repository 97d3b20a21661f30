package org.monami.runtime.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.monami.runtime.internal.io.JsonValue;

/** VTK's own readers, through Python. */
public final class VtkReader {
  private final String python;

  public VtkReader() throws InterruptedException {
    python =
        Programs.require(
            "VTK's reader (Debian: python3-vtk9)",
            List.of("/usr/bin/python3", "python3"),
            "-c",
            "import vtkmodules.vtkIOXML");
  }

  /** The frames of a series. VTK only complains of a bad file, so any complaint fails the test. */
  public List<JsonValue> read(Path series) throws IOException, InterruptedException {
    Path errors = series.resolveSibling("errors");
    Process reader =
        new ProcessBuilder(python, "-", series.toString()).redirectError(errors.toFile()).start();
    try (InputStream script = getClass().getResourceAsStream("read_series.py");
        OutputStream in = reader.getOutputStream()) {
      script.transferTo(in);
    }
    String json = new String(reader.getInputStream().readAllBytes(), UTF_8);
    int status = reader.waitFor();
    assertThat(Files.readString(errors)).isEmpty();
    assertThat(status).isZero();
    return JsonValue.parse(series.toString(), json).items();
  }

  public static double[] numbers(JsonValue frame, String array) {
    return frame.items(array).stream().mapToDouble(JsonValue::number).toArray();
  }
}
