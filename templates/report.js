// Filtering, sorting and opening. The report reads the same without it.
"use strict";

for (const filters of document.querySelectorAll(".filters")) {
  const area = filters.parentElement;
  const apply = () => {
    const words = filters.querySelector("[type=search]").value.toLowerCase().split(/\s+/).filter(Boolean);
    const off = new Set([...filters.querySelectorAll("[type=checkbox]:not(:checked)")].map((box) => box.value));
    let shown = 0;
    for (const item of area.querySelectorAll("[data-status]")) {
      const text = words.length ? (item.querySelector(":scope > summary") || item).textContent + " " + (item.dataset.rule || "") : "";
      item.hidden = off.has(item.dataset.status) || !words.every((word) => text.toLowerCase().includes(word));
      shown += !item.hidden;
    }
    for (const topic of area.querySelectorAll(".topic")) topic.hidden = !topic.querySelector("[data-status]:not([hidden])");
    filters.querySelector("output").value = `${shown} shown`;
  };
  filters.hidden = false;
  filters.addEventListener("input", apply);
  filters.querySelector("button")?.addEventListener("click", (event) => {
    const open = event.target.textContent.startsWith("Open");
    for (const item of area.querySelectorAll("details.finding")) item.open = open;
    event.target.textContent = open ? "Close all" : "Open all";
  });
  apply();
}

for (const table of document.querySelectorAll("table.sortable")) {
  [...table.tHead.rows[0].cells].forEach((heading, column) => {
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    heading.append(button);
    button.addEventListener("click", () => {
      const sign = heading.ariaSort === "ascending" ? -1 : 1;
      for (const other of heading.parentElement.cells) other.ariaSort = null;
      heading.ariaSort = sign > 0 ? "ascending" : "descending";
      const order = new Intl.Collator("en", { numeric: true });
      const keyed = [...table.tBodies[0].rows].map((row) => [row.cells[column].dataset.key, row.cells[column].textContent.trim(), row]);
      keyed.sort((a, b) => (a[0] === "") - (b[0] === "") || sign * (a[0] === undefined ? order.compare(a[1], b[1]) : a[0] - b[0]));
      const rows = document.createDocumentFragment();
      for (const [, , row] of keyed) rows.append(row);
      table.tBodies[0].append(rows);
    });
  });
}

function reveal() {
  const target = document.getElementById(location.hash.slice(1));
  for (let item = target; item; item = item.parentElement) {
    item.hidden = false;
    if (item.tagName === "DETAILS") item.open = true;
  }
  target?.scrollIntoView();
}
addEventListener("hashchange", reveal);
reveal();

addEventListener("beforeprint", () => {
  for (const part of document.querySelectorAll('main > details.unit, details.finding[data-status="review"]')) part.open = true;
});
