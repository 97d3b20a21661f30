package org.monami.samples.manual;

import static org.monami.samples.manual.Checkout.ROOT;
import static org.monami.samples.manual.Flags.matches;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The README, or a page of the manual. */
record Page(Path file) {
  static Stream<Page> all() {
    return Stream.concat(
            Stream.of(ROOT.resolve("README.md")),
            Checkout.under(ROOT.resolve("docs"), ".md").stream())
        .map(Page::new);
  }

  /** The listings in the languages that match this pattern. */
  List<String> listings(String language) {
    return matches("(?s)```" + language + "\n(.*?)```", Checkout.read(file));
  }

  List<String> languages() {
    return matches("(?m)^```(.+)", Checkout.read(file));
  }

  String prose() {
    return Checkout.read(file).replaceAll("(?s)```.*?```", "");
  }

  /** Saves what its reader has at hand: each listing that starts with a file's name, and a foil. */
  void saveFilesIn(Path folder) throws IOException {
    Files.writeString(folder.resolve("naca0012.dat"), "1 0\n0.3 0.06\n0 0\n0.3 -0.06\n1 0\n");
    for (String listing : listings("yaml")) {
      for (String name : matches("\\A# (\\S+\\.yaml)\n", listing)) {
        Files.writeString(folder.resolve(name), listing);
      }
    }
  }

  @Override
  public String toString() {
    return file.getFileName().toString();
  }
}
