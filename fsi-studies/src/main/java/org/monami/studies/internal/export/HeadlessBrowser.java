package org.monami.studies.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.monami.api.InputException;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.io.JsonValue;

/**
 * One tab of a Chromium without a window, driven through its DevTools protocol. That runs over
 * pipes, since any user of a shared machine could connect to a port.
 */
public final class HeadlessBrowser implements AutoCloseable {
  /** The names under which such a browser is usually installed. */
  public static final List<String> PROGRAMS =
      List.of(
          "chromium",
          "chromium-browser",
          "google-chrome",
          "microsoft-edge",
          "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome");

  /**
   * WebGL is drawn by the processor, so no graphics card is needed. The rest keeps it off the
   * network.
   */
  private static final String FLAGS =
      "--headless --remote-debugging-pipe --disable-gpu --enable-unsafe-swiftshader --hide-scrollbars --no-first-run"
          + " --disable-quic --disable-background-networking --disable-component-update --disable-sync";

  /** The browser reads descriptor 3 and writes 4, which only a shell can give it. */
  private static final String WITH_PIPES = "exec \"$@\" 3<&0 4>&1 </dev/null >/dev/null";

  private final String program;
  private final Path profile;
  private final Process process;
  private final Scanner messages;
  private final Consumer<JsonValue> events;
  private String session = "";
  private int calls;

  /** What the browser says unasked goes to {@code events}, during later calls. */
  public HeadlessBrowser(String program, Consumer<JsonValue> events) throws IOException {
    this.program = program;
    this.events = events;
    profile = Files.createTempDirectory("monami-browser");
    List<String> command =
        new ArrayList<>(
            List.of("sh", "-c", WITH_PIPES, "sh", program, "--user-data-dir=" + profile));
    command.addAll(Splitter.on(' ').splitToList(FLAGS));
    // As root, as in many containers, it starts only so.
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--no-sandbox");
    }
    process = new ProcessBuilder(command).redirectError(Redirect.DISCARD).start();
    messages = new Scanner(process.getInputStream(), UTF_8).useDelimiter("\0");
  }

  /** Loads a page in a window of this size, with {@code scale} pixels for each of the page's. */
  public void open(Path page, int width, int height, double scale) {
    if (session.isEmpty()) {
      String tab = call("Target.createTarget", "url", "about:blank").text("targetId");
      session = call("Target.attachToTarget", "targetId", tab, "flatten", true).text("sessionId");
      for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
        call(domain + ".enable");
      }
    }
    call(
        "Emulation.setDeviceMetricsOverride",
        "width",
        width,
        "height",
        height,
        "deviceScaleFactor",
        scale,
        "mobile",
        false);
    String failure = call("Page.navigate", "url", page.toUri().toString()).text("errorText");
    if (!failure.isEmpty()) {
      throw new InputException(
          "the browser '%s' cannot open %s: %s".formatted(program, page, failure));
    }
    evaluate(
        "document.readyState === 'complete' || new Promise(loaded => addEventListener('load', () => loaded(true)))");
  }

  /** The value of a JavaScript expression, or what it promises. */
  public JsonValue evaluate(String expression) {
    JsonValue answer =
        call(
            "Runtime.evaluate",
            "expression",
            expression,
            "awaitPromise",
            true,
            "returnByValue",
            true);
    if (answer.child("exceptionDetails").isPresent()) {
      throw new IllegalStateException(Json.write(answer.at("exceptionDetails").toMap()));
    }
    return answer.at("result", "value");
  }

  /** Calls a method of the protocol with names and values in turn, and waits for its result. */
  public JsonValue call(String method, Object... parameters) {
    Map<String, Object> request =
        Json.object("id", ++calls, "method", method, "params", Json.object(parameters));
    if (!session.isEmpty()) {
      request.put("sessionId", session);
    }
    // A write fails only if the browser has ended, which the missing answer shows.
    PrintStream requests = new PrintStream(process.getOutputStream(), false, UTF_8);
    requests.print(Json.compact(request) + "\0");
    requests.flush();
    while (messages.hasNext()) {
      JsonValue message = JsonValue.parse(method, messages.next());
      if (message.number("id") != calls) {
        events.accept(message);
      } else if (message.child("error").isPresent()) {
        throw new IllegalStateException(method + ": " + message.text("error", "message"));
      } else {
        return message.at("result");
      }
    }
    throw new InputException(
        "the browser '%s' has ended without an answer; it must be Chromium, Chrome or Edge"
            .formatted(program));
  }

  @Override
  public void close() throws IOException {
    List<ProcessHandle> all =
        Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
    MoreFiles.deleteRecursively(profile, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
