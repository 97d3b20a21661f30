// Reading and zooming a chart without a mouse.
"use strict";

/** In pixels. A finger that moves less reads a value, and one that moves more selects a range. */
const SHORTEST_DRAG = 24;

function showAll(plot) {
  plot.setData(plot.data);
}

/** To the range between two places along the plot, in pixels, but not beyond the data nor to less than two samples. */
function zoom(plot, from, to) {
  const [all] = plot.data;
  const [min, max] = [Math.max(all[0], plot.posToVal(from, "x")), Math.min(all.at(-1), plot.posToVal(to, "x"))];
  if (min === all[0] && max === all.at(-1)) showAll(plot);
  else if (all.filter(x => x >= min && x <= max).length > 1) plot.setScale("x", {min, max});
}

function listenToKeysAndTouch(holder, plot) {
  const width = () => plot.over.clientWidth;
  const point = left => plot.setCursor({left: Math.max(0, Math.min(width(), left)), top: 1});
  const place = () => (plot.cursor.left >= 0 ? plot.cursor.left : width() / 2);
  // By a sample, or by a hundredth of the width where they are dense.
  const step = sign => {
    const next = plot.data[0][plot.posToIdx(place()) + sign];
    if (next !== undefined) point(place() + sign * Math.max(width() / 100, sign * (plot.valToPos(next, "x") - place())));
  };
  const scale = factor => zoom(plot, place() * (1 - factor), place() + factor * (width() - place()));
  onKeys(holder, {
    "ArrowLeft": () => step(-1), "ArrowRight": () => step(1), "Home": () => point(0), "End": () => point(width()),
    "+": () => scale(0.5), "=": () => scale(0.5), "-": () => scale(2), "Escape": () => showAll(plot),
  });

  let start;
  const onTouch = (type, handle) => plot.over.addEventListener(type, event => {
    if (event.pointerType === "touch") handle(event.clientX - plot.over.getBoundingClientRect().left);
  });
  const select = (from, to) => plot.setSelect({left: Math.min(from, to), width: Math.abs(to - from), top: 0, height: plot.over.clientHeight}, false);
  onTouch("pointerdown", at => point((start = at)));
  onTouch("pointermove", at => select(start, at));
  onTouch("pointercancel", () => select(0, 0));
  onTouch("pointerup", at => {
    select(0, 0);
    if (Math.abs(at - start) >= SHORTEST_DRAG) zoom(plot, Math.min(start, at), Math.max(start, at));
  });
}
