"use strict";
const byId = (id) => document.getElementById(id);
const body = document.querySelector("#members tbody");
const rows = [...body.rows].map((row) => ({ row, text: [...row.cells].map((cell) => cell.textContent).join(" ").toLowerCase() }));
// Laying out thousands of rows is what makes a page slow, so only the first are shown until more are asked for.
let most = 200;

function filter() {
  const words = byId("search").value.toLowerCase().split(/\s+/);
  const verdict = byId("verdict").value;
  let matches = 0;
  for (const { row, text } of rows) {
    const match = (!verdict || row.dataset.verdict === verdict) && words.every((word) => text.includes(word));
    row.hidden = !match || ++matches > most;
  }
  const first = matches > most ? `, showing the first ${most}` : "";
  byId("shown").textContent = `${matches.toLocaleString("en")} of ${rows.length.toLocaleString("en")} members${first}`;
  byId("more").hidden = matches <= most;
}

function sort(heading) {
  const column = heading.cellIndex;
  const numeric = rows.length && "value" in rows[0].row.cells[column].dataset;
  const previous = heading.getAttribute("aria-sort");
  const descending = previous ? previous === "ascending" : numeric;
  const order = numeric ? (a, b) => a - b : new Intl.Collator("en", { numeric: true }).compare;
  for (const entry of rows) entry.key = numeric ? +entry.row.cells[column].dataset.value : entry.row.cells[column].textContent;
  rows.sort((a, b) => (descending ? -1 : 1) * order(a.key, b.key));
  for (const other of heading.parentNode.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", descending ? "descending" : "ascending");
  const sorted = document.createDocumentFragment();
  body.textContent = "";
  for (const { row } of rows) sorted.append(row);
  body.append(sorted);
  filter();
}

let added = 0;

function unpack(kept) {
  kept.outerHTML = kept.textContent;
  byId("added").textContent = (++added).toLocaleString("en");
}

function reveal() {
  const id = location.hash.slice(1);
  const kept = byId(`kept-${id.split("-")[0]}`);
  if (kept) unpack(kept);
  byId(id)?.scrollIntoView();
}

byId("search").addEventListener("input", filter);
byId("verdict").addEventListener("change", filter);
byId("more").addEventListener("click", () => { most = Infinity; filter(); });
byId("everything")?.addEventListener("click", () => document.querySelectorAll("script[id^=kept-]").forEach(unpack));
for (const heading of document.querySelectorAll("#members th")) heading.addEventListener("click", () => sort(heading));
addEventListener("hashchange", reveal);
addEventListener("beforeprint", () => { most = Infinity; filter(); });
filter();
reveal();
