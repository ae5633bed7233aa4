// Filtering, links, and building a result's body when it is first opened.
const results = [...document.querySelectorAll(".result")];
const [verdictFilter, clauseFilter, textFilter, shownCount] =
  ["verdict", "clause", "text", "shown"].map((name) => document.getElementById(`filter:${name}`));
const tiles = [...document.querySelectorAll(".tile")];
const searchable = new Map();
const CHECKS_AT_FIRST = 6;
let playing = null;

function build(result) {
  if (result.querySelector(".body")) return;
  const body = html("div", { class: "body" });
  // The harness escaped this markup when it wrote the page.
  body.innerHTML = result.querySelector("noscript").textContent;
  result.append(body);
  for (const cell of body.querySelectorAll("[data-figure]")) cell.append(gauge(cell.dataset.figure));
  const blamed = body.querySelector("tr.FAIL [data-file]")?.dataset.file;
  body.querySelectorAll("[data-file]").forEach(makePlayable);
  body.querySelectorAll("table").forEach(nameCells);
  foldChecks(body.querySelector(".checks"));
  const data = JSON.parse(result.querySelector("script").textContent);
  const room = Math.max(300, result.parentElement.clientWidth - 34);
  body.append(...data.curves.flatMap((curve) => curvePlot(curve) ?? []), ...timeline(data, room, blamed));
}

// On a narrow screen a row is a card, whose cells show their own headings.
function nameCells(table) {
  const [head, ...rows] = table.rows;
  for (const row of rows) {
    [...row.cells].slice(1, -1).forEach((cell, i) => {
      const heading = head.cells[i + 1].textContent;
      if (heading) cell.dataset.heading = heading;
    });
  }
}

function makePlayable(place) {
  const button = html("button", { class: "seek", title: "Play from here" }, place.textContent);
  button.onclick = () => {
    playing?.pause();
    playing = new Audio(clipSource(place.dataset.file));
    playing.currentTime = Math.max(0, parseFloat(place.textContent.split(" at ").pop()) - 0.3);
    playing.play().catch(() => (button.textContent += " (not found beside this page)"));
  };
  place.replaceWith(button);
}

function moreButton(text, action) {
  const button = html("button", { class: "more" }, text);
  button.onclick = () => {
    button.remove();
    action();
  };
  return button;
}

// In a long table, what passed would hide what did not.
function foldChecks(table) {
  const rows = [...(table?.querySelectorAll("tr[class]") ?? [])];
  const grave = rows.filter((row) => row.matches(".FAIL, .ERROR, .INCONCLUSIVE"));
  if (rows.length <= CHECKS_AT_FIRST) return;
  const kept = new Set((grave.length ? grave : rows).slice(0, CHECKS_AT_FIRST));
  rows.forEach((row) => (row.hidden = !kept.has(row)));
  table.after(moreButton(`Show all ${rows.length} checks`, () => rows.forEach((row) => (row.hidden = false))));
}

function textOf(result) {
  if (!searchable.has(result)) {
    const data = JSON.parse(result.querySelector("script").textContent);
    const entities = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'" };
    const body = result.querySelector("noscript").textContent.replace(/<th>[^<]*|<[^>]*>/g, " ").replace(/&(#?\w+);/g, (_, name) => entities[name]);
    searchable.set(result, [
      ...[...result.firstElementChild.children].map((part) => part.textContent), body,
      ...data.calls.map((call) => `${call.description} ${call.symbols}`),
      ...data.serial.map((sent) => sent.text),
      ...data.operator.map((action) => `${action.instruction} ${action.answer}`),
    ].join(" ").toLowerCase());
  }
  return searchable.get(result);
}

function filter() {
  const words = textFilter.value.toLowerCase().split(/\s+/).filter(Boolean);
  let shown = 0;
  for (const result of results) {
    const matches = (!verdictFilter.value || result.dataset.verdict === verdictFilter.value) &&
      (!clauseFilter.value || result.dataset.clauses.includes(`|${clauseFilter.value}|`)) &&
      words.every((word) => textOf(result).includes(word));
    if (result.hidden === matches) result.hidden = !matches;
    shown += matches;
  }
  shownCount.textContent = `${shown} of ${results.length}`;
  tiles.forEach((tile) => (tile.ariaPressed = tile.dataset.verdict === verdictFilter.value));
}

function reveal(result) {
  result.open = true;
  build(result);
}

function followLink() {
  const wanted = results.find((result) => result.querySelector("a").hash === location.hash);
  if (!wanted) return false;
  if (wanted.hidden) {
    verdictFilter.value = clauseFilter.value = textFilter.value = "";
    filter();
  }
  reveal(wanted);
  wanted.scrollIntoView();
  return true;
}

[verdictFilter, clauseFilter, textFilter].forEach((control) => control.addEventListener("input", filter));
for (const tile of tiles) {
  tile.onclick = () => {
    verdictFilter.value = verdictFilter.value === tile.dataset.verdict ? "" : tile.dataset.verdict;
    filter();
  };
}
document.addEventListener("toggle", (event) => event.target.matches(".result[open]") && build(event.target), true);
window.addEventListener("hashchange", followLink);
// Embedded audio comes after this script, so that the list can be used while it loads.
document.addEventListener("DOMContentLoaded", () => {
  if (!followLink() && results[0]?.dataset.verdict === "FAIL") reveal(results[0]);
});
document.querySelectorAll(".rows").forEach(nameCells);
filter();
