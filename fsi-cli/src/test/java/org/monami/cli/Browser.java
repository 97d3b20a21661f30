package org.monami.cli;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.io.JsonValue;
import org.monami.runtime.testing.Programs;

/** One tab of a headless Chromium, driven through its DevTools protocol. */
final class Browser implements WebSocket.Listener {
  private static final int PATIENCE = 120;
  private static final String FLAGS =
      "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync --remote-debugging-port=0";

  private final Process process;
  private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
  private final StringBuilder partial = new StringBuilder();
  private final List<String> complaints = new ArrayList<>();
  private WebSocket socket;
  private String session = "";
  private int calls;

  Browser(Path profile) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Programs.require(
                    "Chromium",
                    List.of("chromium", "chromium-browser", "google-chrome"),
                    "--version")));
    command.addAll(List.of(FLAGS.split(" ", -1)));
    command.add("--user-data-dir=" + profile);
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(Redirect.DISCARD)
            .start();
  }

  void connect(Path profile) throws IOException, InterruptedException {
    Path address = profile.resolve("DevToolsActivePort");
    for (int i = 0; !Files.exists(address) || Files.readAllLines(address).size() < 2; i++) {
      assertThat(process.isAlive() && i < 20 * PATIENCE).as("Chromium starts").isTrue();
      Thread.sleep(50);
    }
    URI uri = URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(address)));
    socket = HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(uri, this).join();
    String tab = call("Target.createTarget", "url", "about:blank").text("targetId");
    session = call("Target.attachToTarget", "targetId", tab, "flatten", true).text("sessionId");
    for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
      call(domain + ".enable");
    }
  }

  /** Loads a page in a window of this width. */
  void open(Path page, int width) throws InterruptedException {
    call(
        "Emulation.setDeviceMetricsOverride",
        "width",
        width,
        "height",
        800,
        "deviceScaleFactor",
        1,
        "mobile",
        false);
    call("Page.navigate", "url", page.toUri().toString());
    await(
        "location.href === %s && document.readyState === 'complete'"
            .formatted(Json.write(page.toUri().toString())));
  }

  /** The value of a JavaScript expression, or what it promises, as text. */
  String evaluate(String expression) throws InterruptedException {
    JsonValue answer =
        call(
            "Runtime.evaluate",
            "expression",
            expression,
            "awaitPromise",
            true,
            "returnByValue",
            true);
    assertThat(answer.at("exceptionDetails").toMap()).isEmpty();
    return answer.text("result", "value");
  }

  void await(String condition) throws InterruptedException {
    for (int i = 0; !evaluate(condition).equals("true"); i++) {
      assertThat(i).as("%s, with %s", condition, complaints).isLessThan(400);
      Thread.sleep(50);
    }
  }

  /** Script errors, log entries and requests for anything but a page, since the last time. */
  List<String> takeComplaints() throws InterruptedException {
    evaluate("new Promise(requestAnimationFrame)");
    List<String> taken = List.copyOf(complaints);
    complaints.clear();
    return taken;
  }

  void close() throws InterruptedException {
    List<ProcessHandle> helpers = process.descendants().toList();
    process.destroyForcibly().waitFor();
    helpers.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
    partial.append(text);
    if (last) {
      inbox.add(partial.toString());
      partial.setLength(0);
    }
    return WebSocket.Listener.super.onText(from, text, last);
  }

  private JsonValue call(String method, Object... parameters) throws InterruptedException {
    Map<String, Object> request =
        Json.object("id", ++calls, "method", method, "params", Json.object(parameters));
    if (!session.isEmpty()) {
      request.put("sessionId", session);
    }
    socket.sendText(Json.write(request), true).join();
    while (true) {
      String text = inbox.poll(PATIENCE, SECONDS);
      assertThat(text).as("the answer to " + method).isNotNull();
      JsonValue message = JsonValue.parse(method, text);
      if (message.number("id") == calls) {
        assertThat(message.at("error").toMap()).isEmpty();
        return message.at("result");
      }
      if (isComplaint(message)) {
        complaints.add(text);
      }
    }
  }

  private static boolean isComplaint(JsonValue event) {
    return switch (event.text("method")) {
      case "Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded" -> true;
      case "Network.requestWillBeSent" ->
          !event.text("params", "request", "url").matches("data:.*|file:.*/report\\.html");
      default -> false;
    };
  }
}
