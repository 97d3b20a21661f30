package org.monami.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of pages share. No page may raise a script error or ask for anything. */
abstract class BrowserTests {
  static final int LAPTOP = 1200;
  static final int PHONE = 360;

  /**
   * Defines colour(x, y), the red, green and blue of the animation at these shares from its lower
   * left; and labels, all text that has been drawn on a canvas since.
   */
  private static final String PROBES =
      """
      window.colour = (x, y) => {
        const canvas = document.querySelector('.stage canvas');
        const area = document.querySelector('.stage .u-over') ?? {offsetLeft: 0, offsetTop: 0, offsetWidth: canvas.width, offsetHeight: canvas.height};
        const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
        copy.drawImage(canvas, 0, 0);
        return copy.getImageData(area.offsetLeft + x * area.offsetWidth, area.offsetTop + (1 - y) * area.offsetHeight, 1, 1).data;
      };
      window.labels = [];
      const fill = CanvasRenderingContext2D.prototype.fillText;
      CanvasRenderingContext2D.prototype.fillText = function (text, ...at) { labels.push(text); fill.call(this, text, ...at); };
      """;

  static Browser browser;
  Path out;

  @BeforeAll
  static void startChromium() throws Exception {
    browser = new Browser();
  }

  @AfterAll
  static void stopChromium() throws Exception {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void nameTheResultFolder(@TempDir Path folder) {
    out = folder.resolve("out");
  }

  @AfterEach
  void hearComplaints() {
    // A page that goes on playing would slow the next run.
    browser.evaluate(
        "document.querySelectorAll('section').forEach(section => section.player?.play(false))");
    assertThat(browser.takeComplaints()).isEmpty();
  }

  /** Opens the report, and returns its text. */
  String show(int width) throws InterruptedException {
    return show(width, 800);
  }

  String show(int width, int height) throws InterruptedException {
    browser.open(out.resolve("report.html"), width, height);
    browser.evaluate(PROBES);
    return browser.evaluate("document.body.innerText");
  }

  /** Stops the animation at its first or last frame. */
  static void goTo(String minOrMax) {
    browser.evaluate(
        "(slider => Object.assign(slider, {value: slider.%s}).dispatchEvent(new Event('input')))(document.querySelector('[type=range]'))"
            .formatted(minOrMax));
  }

  static void press(String selector, String key) {
    browser.evaluate(
        "document.querySelector('%s').dispatchEvent(new KeyboardEvent('keydown', {key: '%s'}))"
            .formatted(selector, key));
  }

  static double number(String expression) {
    return browser.number(expression);
  }
}
