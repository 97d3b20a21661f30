package org.monami.studies.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Iterables;
import com.google.common.io.Resources;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.io.JsonValue;

/**
 * One HTML file with its styles, scripts and data. The data is JSON, which the scripts put into the
 * page as text, so no name can become markup.
 *
 * @param scripts the names of .js resources beside this class; the last builds the page
 */
record HtmlPage(List<String> scripts, Map<String, Object> data, PageFilm film) {

  private static final List<String> SHARED =
      List.of("data", "text", "layout", "charts", "chart-input", "export", "batch-export");

  /** With as much of the film as keeps it within about {@code mostBytes}. */
  void writeTo(OutputStream out, long mostBytes) throws IOException {
    String uplot = "/META-INF/resources/webjars/uplot/" + uplotVersion() + "/";
    ByteArrayOutputStream start = new ByteArrayOutputStream();
    print(start, resource("head.html"));
    print(start, "<!-- The charts are drawn by uPlot.\n\n" + resource(uplot + "LICENSE") + "-->\n");
    String styles = resource(uplot + "dist/uPlot.min.css") + "\n" + resource("report.css");
    print(start, "<style>\n" + styles + "</style>\n");
    if (film.inSpace()) {
      printThree(start);
    }
    print(start, resource("body.html"));
    printJson(start, "data", data);
    ByteArrayOutputStream end = new ByteArrayOutputStream();
    printScript(end, uplot + "dist/uPlot.iife.min.js");
    for (String script : Iterables.concat(SHARED, scripts)) {
      printScript(end, script + ".js");
    }

    start.writeTo(out);
    for (Path file : film.within(mostBytes - start.size() - end.size())) {
      Optional<JsonValue> part = JsonValue.ofFileIfWhole(file);
      if (part.isPresent()) {
        printJson(out, "film", part.get().toMap());
      }
    }
    end.writeTo(out);
  }

  /**
   * Its modules, as addresses that hold their own text. Those cannot refer to a file beside them.
   */
  private static void printThree(OutputStream out) throws IOException {
    Map<String, String> imports = new LinkedHashMap<>();
    for (String file :
        List.of(
            "three.core.min.js",
            "three.module.min.js",
            "OrbitControls.js",
            "BufferGeometryUtils.js")) {
      String text = resource("three/" + file).replace("./three.core.min.js", "three.core.min.js");
      imports.put(
          file.equals("three.module.min.js") ? "three" : file,
          "data:text/javascript;base64,"
              + Base64.getEncoder().encodeToString(text.getBytes(UTF_8)));
    }
    print(out, "<!-- The 3D view is drawn by three.js.\n\n" + resource("three/LICENSE") + "-->\n");
    print(
        out,
        "<script type=\"importmap\">" + Json.compact(Map.of("imports", imports)) + "</script>\n");
  }

  /** In JSON a "less than" sign can only stand within text, where it may be escaped. */
  private static void printJson(OutputStream out, String kind, Object tree) throws IOException {
    print(out, "<script type=\"application/json\" class=\"" + kind + "\">");
    print(out, Json.compact(tree).replace("<", "\\u003c"));
    print(out, "</script>\n");
  }

  private static void printScript(OutputStream out, String name) throws IOException {
    print(out, "<script>\n" + resource(name) + "</script>\n");
  }

  private static void print(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  private static String uplotVersion() throws IOException {
    Properties pom = new Properties();
    pom.load(new StringReader(resource("/META-INF/maven/org.webjars.npm/uplot/pom.properties")));
    return pom.getProperty("version", "");
  }

  private static String resource(String name) throws IOException {
    return Resources.toString(Resources.getResource(HtmlPage.class, name), UTF_8);
  }
}
