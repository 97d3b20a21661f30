package org.monami.studies.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Iterables;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Path;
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
 * @param film the scene and the frames, which are copied one at a time
 */
record HtmlPage(List<String> scripts, Map<String, Object> data, List<Path> film) {
  private static final List<String> SHARED =
      List.of("data", "text", "layout", "charts", "chart-input", "export");

  void writeTo(OutputStream out) throws IOException {
    String uplot = "/META-INF/resources/webjars/uplot/" + uplotVersion() + "/";
    print(out, resource("head.html"));
    print(out, "<!-- The charts are drawn by uPlot.\n\n" + resource(uplot + "LICENSE") + "-->\n");
    String styles = resource(uplot + "dist/uPlot.min.css") + "\n" + resource("report.css");
    print(out, "<style>\n" + styles + "</style>\n");
    print(out, resource("body.html"));
    printJson(out, "data", data);
    for (Path file : film) {
      Optional<JsonValue> frame = JsonValue.ofFileIfWhole(file);
      if (frame.isPresent()) {
        printJson(out, "film", frame.get().toMap());
      }
    }
    printScript(out, uplot + "dist/uPlot.iife.min.js");
    for (String script : Iterables.concat(SHARED, scripts)) {
      printScript(out, script + ".js");
    }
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
