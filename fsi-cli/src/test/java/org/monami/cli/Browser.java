package org.monami.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.monami.runtime.internal.io.Json;
import org.monami.runtime.internal.io.JsonValue;
import org.monami.runtime.testing.Programs;
import org.monami.studies.internal.export.HeadlessBrowser;

/** A browser that keeps what a page complains of. */
final class Browser {
  private final List<String> complaints = new ArrayList<>();
  private final HeadlessBrowser browser;

  Browser() throws IOException, InterruptedException {
    browser =
        new HeadlessBrowser(
            program(),
            event -> {
              if (isComplaint(event)) {
                complaints.add(Json.compact(event.toMap()));
              }
            });
  }

  /** Skips the test if there is none. */
  static String program() throws InterruptedException {
    return Programs.require("Chromium", HeadlessBrowser.PROGRAMS, "--version");
  }

  /** Loads a page in a window of this size, and waits for its animation and charts. */
  void open(Path page, int width, int height) throws InterruptedException {
    browser.open(page, width, height, 1);
    evaluate("window.built");
    await(
        "[...document.querySelectorAll('.plot, .stage')].every(node => node.querySelector('canvas'))");
  }

  /** The value of a JavaScript expression, or what it promises, as text. */
  String evaluate(String expression) {
    return browser.evaluate(expression).text();
  }

  double number(String expression) {
    return Double.parseDouble(evaluate(expression));
  }

  void await(String condition) throws InterruptedException {
    for (int i = 0; !evaluate(condition).equals("true"); i++) {
      assertThat(i).as("%s, with %s", condition, complaints).isLessThan(400);
      Thread.sleep(50);
    }
  }

  /** Clicks the first button with this text. */
  void click(String text) {
    evaluate(
        "[...document.querySelectorAll('button')].find(button => button.textContent === '%s').click()"
            .formatted(text));
  }

  /**
   * Drags a finger or the mouse across the middle of an element, between two shares of its width.
   */
  void drag(String selector, boolean finger, double from, double to) {
    JsonValue area =
        browser.evaluate(
            "(node => (node.scrollIntoView({block: 'center'}), node.getBoundingClientRect().toJSON()))(document.querySelector('%s'))"
                .formatted(selector));
    double y = area.number("top") + area.number("height") / 2;
    for (int i = 0; i <= 5; i++) {
      double x =
          area.number("left") + area.number("width") * (from + (to - from) * Math.min(i, 4) / 4);
      if (finger) {
        String type = i == 0 ? "touchStart" : i < 5 ? "touchMove" : "touchEnd";
        browser.call(
            "Input.dispatchTouchEvent",
            "type",
            type,
            "touchPoints",
            List.of(Json.object("x", x, "y", y)));
      } else {
        String type = i == 0 ? "mousePressed" : i < 5 ? "mouseMoved" : "mouseReleased";
        browser.call(
            "Input.dispatchMouseEvent",
            "type",
            type,
            "x",
            x,
            "y",
            y,
            "button",
            "left",
            "clickCount",
            1);
      }
    }
  }

  /** Script errors, log entries and requests for anything but a page, since the last time. */
  List<String> takeComplaints() {
    evaluate("new Promise(requestAnimationFrame)");
    List<String> taken = List.copyOf(complaints);
    complaints.clear();
    return taken;
  }

  void close() throws IOException {
    browser.close();
  }

  /** WebGL without a graphics card remarks on its speed. */
  private static boolean isComplaint(JsonValue event) {
    return switch (event.text("method")) {
      case "Runtime.exceptionThrown", "Runtime.consoleAPICalled" -> true;
      case "Log.entryAdded" -> !event.text("params", "entry", "text").contains("GPU stall");
      case "Network.requestWillBeSent" ->
          !event.text("params", "request", "url").matches("(data|blob):.*|file:.*/report\\.html");
      default -> false;
    };
  }
}
