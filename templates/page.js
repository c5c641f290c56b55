// Forms and links fetch the page and put it in place, keeping focus, scroll and what is half typed.
"use strict";

const app = () => document.getElementById("app");
const drafts = () => JSON.parse(sessionStorage.getItem("drafts") || "{}");
const keepDrafts = (all) => sessionStorage.setItem("drafts", JSON.stringify(all));
let queue = Promise.resolve();

function restoreDrafts() {
  for (const [id, text] of Object.entries(drafts())) {
    const input = document.getElementById(id);
    if (input) input.value = text;
  }
}

function say(text) {
  const message = Object.assign(document.createElement("p"), { className: "callout fail", textContent: text });
  document.querySelector(".messages").replaceChildren(message);
}

async function load(url, options, form) {
  app().ariaBusy = "true";
  try {
    const response = await fetch(url, options);
    const next = new DOMParser().parseFromString(await response.text(), "text/html").getElementById("app");
    if (!next) return say(`speccheck could not do that (${response.status}). Its window may say why.`);
    if (response.ok && form) {
      const all = form.dataset.fresh === undefined ? drafts() : {};
      for (const input of form.elements) delete all[input.id];
      keepDrafts(all);
    }
    const focused = document.activeElement.id;
    const scrolled = options ? document.querySelector(".pane")?.scrollTop : 0;
    app().replaceWith(next);
    restoreDrafts();
    document.querySelector(".pane")?.scrollTo(0, scrolled || 0);
    document.getElementById(focused)?.focus();
  } catch {
    say("speccheck does not answer. If it was stopped, start it again and drop your files again.");
  } finally {
    app().ariaBusy = "false";
  }
}

// One request at a time, so that answers cannot overtake each other.
const later = (task) => (queue = queue.then(task));

function upload(files) {
  const body = new FormData();
  // One byte over the limit is enough to be told so.
  for (const file of files) body.append("files", file.slice(0, Number(app().dataset.most) + 1), file.name);
  later(() => load("/files" + location.search, { method: "POST", body }));
}

function go(search) {
  history.replaceState(null, "", "/" + search);
  later(() => load("/" + search));
}

async function download(link) {
  const response = await fetch(link.href).catch(() => null);
  if (!response?.ok) return say("The download failed. Reload the page and try again.");
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement("a"), { href, download: link.download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
  await load("/" + location.search, {});
}

addEventListener("submit", (event) => {
  event.preventDefault();
  const form = event.target;
  if (form.dataset.confirm !== undefined && app().dataset.unsaved && !confirm("You have edits that are not downloaded. Go on?")) return;
  const body = new URLSearchParams(new FormData(form, event.submitter));
  later(() => load(form.getAttribute("action") + location.search, { method: "POST", body }, form));
});

addEventListener("click", (event) => {
  const link = event.target.closest("#app a");
  if (link?.download) {
    event.preventDefault();
    later(() => download(link));
  } else if (link?.getAttribute("href").startsWith("?")) {
    event.preventDefault();
    go(link.getAttribute("href"));
  }
});

addEventListener("change", ({ target }) => {
  if (target.type === "file") upload(target.files);
  else if (target.id === "sheet") go("?" + new URLSearchParams({ view: "values", sheet: target.value }));
  else if (target.form?.id === "choices") target.form.requestSubmit();
});

addEventListener("input", ({ target }) => {
  if (target.type !== "text") return;
  const all = drafts();
  if (target.value === target.defaultValue) delete all[target.id];
  else all[target.id] = target.value;
  keepDrafts(all);
});

for (const name of ["dragover", "dragleave", "drop"]) {
  addEventListener(name, (event) => {
    event.preventDefault();
    document.body.classList.toggle("dragging", name === "dragover");
    if (name === "drop" && event.dataTransfer.files.length) upload(event.dataTransfer.files);
  });
}

addEventListener("beforeunload", (event) => {
  if (app().dataset.unsaved) event.preventDefault();
});

restoreDrafts();
