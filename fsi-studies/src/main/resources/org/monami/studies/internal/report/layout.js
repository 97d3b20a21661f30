// The parts that all pages are made of. Text only ever enters the page as text nodes.
"use strict";

const PALETTE = ["#2166ac", "#d1552b", "#2a9274", "#8a5fb0", "#c79a1c", "#4aa8d8", "#c2508a", "#6b7280", "#7a9a2e", "#1c2430", "#8c5a3c", "#9aa5e0"];
const PHASES = {fluid: "#2166ac", structures: "#d1552b", coupling: "#2a9274", output: "#aab1bb"};

/** An element from "tag.class.class". Children may be nested lists; false and null are left out. */
function make(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes);
  node.append(...children.flat(Infinity).filter(child => child || child === 0));
  return node;
}

function styled(node, style) {
  Object.assign(node.style, style);
  return node;
}

function addSection(id, title, ...children) {
  const section = Object.assign(make("section", title && make("h2", title), children), {id});
  document.querySelector("main").append(section);
  return section;
}

function addHeader(kind, title, status, facts, notices) {
  document.title = `${title} · Monami`;
  const heading = make("div.title", make("h1", title), status);
  const line = make("p.facts", facts.filter(Boolean).map(fact => make("span", fact)));
  document.querySelector("main").append(make("header", wayBack(), make("div.brand", `Monami ${kind}`), heading, line), ...notices);
}

const statusMark = status => make(`span.status.${status}`, status);
const note = (...text) => make("p.note", text);
const link = (href, text) => Object.assign(make("a", text), {href});

/** The address of a run's page below this one. It tells that page which run it shows, and the way back. */
const runAddress = (folders, study, run) => `./${folders.map(encodeURIComponent).join("/")}/report.html#${new URLSearchParams({study, run})}`;

/** On the page of a run that was opened by a runAddress. */
function wayBack() {
  const {study, run} = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  const up = new Map([["sweep", "../"], ["validation", "../../"]]).get(study);
  return up && make("nav", link(`${up}report.html`, `← Back to the ${study}`), run && make("b", run));
}

const card = (title, value, remark) => make("div", make("p", title), make("p.value", value), make("p", remark));
const swatch = (colour, dot) => styled(make(dot ? "span.swatch.dot" : "span.swatch"), {background: colour});
const action = (text, onclick) => Object.assign(make("button.action", text), {onclick});

/** Calls the handler that has a key's name. */
function onKeys(element, handlers) {
  element.addEventListener("keydown", event => {
    if (!Object.hasOwn(handlers, event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    handlers[event.key]();
  });
}

/** The columns from firstNumber on are set flush right. */
function table(header, rows, firstNumber = Infinity) {
  const row = (cells, tag) => make("tr", cells.map((cell, i) => make(i >= firstNumber ? `${tag}.number` : tag, cell)));
  return framed(make("table", make("thead", row(header, "th")), make("tbody", rows.map(cells => row(cells, "td")))));
}

/** On a narrow screen each row is a block of its own, in which each cell names its column. */
function framed(element) {
  const names = [...element.tHead.rows[0].cells].map(head => [...head.childNodes].map(part => part.textContent || " ").join(""));
  for (const {cells} of element.rows) {
    let column = 0;
    for (const cell of cells) {
      cell.dataset.column = cell.colSpan > 1 || !(cell.textContent || cell.querySelector("div")) ? "" : names[column] ?? "";
      column += cell.colSpan;
    }
  }
  return make("div.scroll", element);
}

/** Buttons of which one is pressed. Calls choose at once, and is hidden if there is no choice. */
function choice(labels, choose, first = 0, keys = labels) {
  const buttons = labels.map((label, i) => Object.assign(make("button", label), {value: keys[i]}));
  const press = index => {
    buttons.forEach((button, i) => button.setAttribute("aria-pressed", i === index));
    choose(index);
  };
  buttons.forEach((button, i) => button.addEventListener("click", () => press(i)));
  press(first);
  return Object.assign(make("div.choice", buttons), {hidden: labels.length < 2});
}

/** Rows of {label, parts: [{name, size, colour}], text}, on one scale. */
function bars(title, rows, keys = []) {
  const longest = largest(rows.map(row => row.parts.reduce((sum, part) => sum + part.size, 0))) || 1;
  const piece = part => styled(make("span"), {width: `${100 * part.size / longest}%`, background: part.colour});
  const cells = rows.map(row => [make("span", row.label), make("div.bar", row.parts.map(piece)), make("span.number", row.text)]);
  const saved = {title, picture: () => barsPicture(title, rows, longest), csv: () => barsAsCsv(rows)};
  return Object.assign(make("figure", make("figcaption", make("h3", title), keys), make("div.bars", cells), make("div.below", make("span.tools", saveButtons(saved)))), {saved});
}
