package org.monami.runtime.internal.casefile;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.stream.Stream;

/** The cases on the class path. The first comment line of each describes it. */
final class SampleCases {
  private static final String FOLDER = "org/monami/samples/cases/";
  private static final ClassLoader LOADER = SampleCases.class.getClassLoader();

  private SampleCases() {}

  static Optional<URL> find(String name) {
    return name.matches("[\\w-]+")
        ? Optional.ofNullable(LOADER.getResource(FOLDER + name + ".yaml"))
        : Optional.empty();
  }

  static SortedMap<String, String> descriptions() throws IOException {
    SortedMap<String, String> descriptions = new TreeMap<>();
    for (URL folder : Collections.list(LOADER.getResources(FOLDER))) {
      for (String file : files(folder)) {
        String name = file.replaceFirst("\\.yaml$", "");
        Optional<URL> sample = find(name);
        if (sample.isPresent()) {
          String text = CaseSource.read(name, sample.get().openStream());
          String comment =
              text.lines().filter(line -> line.startsWith("#")).findFirst().orElse("#");
          descriptions.put(name, comment.substring(1).strip());
        }
      }
    }
    return descriptions;
  }

  private static List<String> files(URL folder) throws IOException {
    if (folder.openConnection() instanceof JarURLConnection jar) {
      return jar.getJarFile().stream()
          .map(JarEntry::getName)
          .filter(name -> name.startsWith(FOLDER))
          .map(name -> name.substring(FOLDER.length()))
          .toList();
    }
    try (Stream<Path> files = Files.list(Path.of(folder.toURI()))) {
      return files.map(file -> file.getFileName().toString()).toList();
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }
}
