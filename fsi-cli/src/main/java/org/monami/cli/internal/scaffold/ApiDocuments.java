package org.monami.cli.internal.scaffold;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Writes the sources and the Javadoc of what plug-ins may use. The build puts the sources here. */
final class ApiDocuments {
  private static final String SOURCES = "/org/monami/cli/internal/scaffold/api";

  private ApiDocuments() {}

  /** {@code library} is a {@link LibraryJar}. */
  static void writeBeside(Path library) throws IOException {
    Path jar = library.resolveSibling("monami-sources.jar");
    try (FileSystem from = FileSystems.newFileSystem(library);
        FileSystem to = FileSystems.newFileSystem(jar, Map.of("create", true));
        Stream<Path> tree = Files.walk(from.getPath(SOURCES))) {
      for (Path file : tree.skip(1).toList()) {
        Files.copy(file, to.getPath(file.toString().substring(SOURCES.length())));
      }
    }
    // A runtime without the tool still has the comments in the sources.
    Optional<ToolProvider> javadoc = ToolProvider.findFirst("javadoc");
    if (javadoc.isPresent()) {
      StringWriter log = new StringWriter();
      PrintWriter out = new PrintWriter(log);
      String[] options = {
        "-quiet",
        "-Xdoclint:none",
        "-encoding",
        "UTF-8",
        "--no-fonts",
        "--add-modules=jdk.incubator.vector",
        "-sourcepath",
        jar.toString(),
        "-classpath",
        library.toString(),
        "-subpackages",
        "org.monami",
        "-d",
        library.resolveSibling("javadoc").toString()
      };
      if (javadoc.get().run(out, out, options) != 0) {
        throw new IOException("javadoc failed: " + log);
      }
    }
  }
}
