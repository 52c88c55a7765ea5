"use strict";

// The page holds all state. `file` is what was dropped, and is what gets checked until the form is edited.
const state = { file: null, row: null, tab: "findings", formHoldsFile: true, history: [] };
const byId = (id) => document.getElementById(id);
const form = byId("spec");
const blankForm = form.innerHTML;
const newest = new Map();
let timer;

const entries = () => JSON.stringify([...new FormData(form)]);
const kind = () => document.body.dataset.kind;

function notify(text) {
  byId("notice").textContent = text;
  byId("notice").hidden = !text;
}

async function post(path, extra = [], withFile = true) {
  const body = new FormData(byId("options"));
  body.set("entries", entries());
  body.set("kind", kind());
  if (withFile && state.file) body.set("file", state.file);
  if (withFile && state.file && state.row !== null) body.set("row", state.row);
  for (const [name, value] of extra) {
    if (name !== "edition") body.delete(name);
    body.append(name, value);
  }
  const response = await fetch(path, { method: "POST", body }).catch(() => {
    throw new Error("The server does not answer. What you typed is still here; start `driveline serve` again.");
  });
  if (response.ok) return response;
  const refusal = await response.json().catch(() => ({ error: "The server refused this. Is the file too large?" }));
  throw new Error(refusal.error);
}

function replaceKeepingOpen(element, html) {
  const keys = (selector) => [...element.querySelectorAll(selector)].map((details) => details.dataset.key);
  const open = new Set(keys("details[open][data-key]"));
  element.innerHTML = html;
  for (const details of element.querySelectorAll("details[data-key]")) details.open ||= open.has(details.dataset.key);
}

// An answer that a newer request has overtaken is dropped, and a failed one leaves no stale findings.
async function fill(element, path, extra) {
  const ticket = Symbol();
  newest.set(element, ticket);
  element.setAttribute("aria-busy", "true");
  const answer = await post(path, extra).then((response) => response.json()).catch((error) => ({ error }));
  if (newest.get(element) !== ticket) return null;
  element.removeAttribute("aria-busy");
  if (answer.error) {
    element.replaceChildren(Object.assign(document.createElement("p"), { className: "remark", innerText: answer.error.message }));
  } else {
    replaceKeepingOpen(element, answer.html);
  }
  return answer;
}

function showMarks(marks) {
  form.querySelectorAll(".mark").forEach((mark) => mark.remove());
  form.querySelectorAll("[aria-invalid]").forEach((control) => control.removeAttribute("aria-invalid"));
  const places = new Map([...form.querySelectorAll("[data-path]")].map((place) => [place.dataset.path, place]));
  for (let [path, status, message] of marks) {
    while (path && !places.has(path)) path = path.replace(/(^[^.[]*|\.[^.[]*|\[[^[]*)$/, "");
    const place = places.get(path);
    if (!place) continue;
    place.append(Object.assign(document.createElement("p"), { className: `mark ${status}`, textContent: message }));
    if (status === "invalid" && place.matches(".field")) place.querySelector("[name]").setAttribute("aria-invalid", "true");
    for (let box = place.closest("details"); box; box = box.parentElement.closest("details")) box.open = true;
  }
}

async function refresh() {
  clearTimeout(timer);
  sessionStorage.setItem("form", JSON.stringify([kind(), entries()]));
  byId("apart").hidden = state.formHoldsFile;
  byId("back").hidden = state.row === null;
  byId("undo").hidden = !state.history.length;
  document.querySelector("[data-download=spec]").disabled = !state.formHoldsFile;
  advise();
  const answer = await fill(byId("findings"), "/panel");
  if (!answer) return;
  showMarks((state.formHoldsFile && answer.marks) || []);
  Object.assign(byId("verdict"), { textContent: answer.verdict || "", className: answer.verdict ? `badge ${answer.verdict}` : "" });
  const choice = byId("approval").elements.finding, chosen = choice.value;
  choice.replaceChildren(...(answer.approvable || []).map((pair) => {
    const value = JSON.stringify(pair);
    return new Option(pair.join(" on "), value, false, value === chosen);
  }));
  byId("findings").querySelectorAll(".fleet").forEach(startFleet);
}

function advise() {
  const answer = byId(state.tab).querySelector(".answer"), earlier = byId("earlier").files[0];
  if (state.tab !== "compare") return answer && fill(answer, `/advice/${state.tab}`);
  if (earlier) return fill(answer, "/advice/specs", [["earlier", earlier]]);
  return fill(answer, "/advice/editions", new FormData(byId("editions")));
}

function setKind(value) {
  document.body.dataset.kind = value;
  document.querySelector(`[name=kind][value=${value === "machine" ? "machine" : "vehicle"}]`).checked = true;
}

function leaveFile() {
  // A fleet stays at hand, so that an edited vehicle can go back to the list.
  Object.assign(state, { fleet: state.row === null ? state.fleet : state.file, file: null, formHoldsFile: true });
}

function edited() {
  if (state.file) leaveFile();
  sessionStorage.setItem("form", JSON.stringify([kind(), entries()]));
  clearTimeout(timer);
  timer = setTimeout(refresh, 250);
}

async function rebuild(extra, withFile) {
  form.inert = true;
  try {
    const answer = await (await post("/form", extra, withFile)).json();
    if (answer.html !== null) replaceKeepingOpen(form, answer.html);
    notify("");
    return answer;
  } finally {
    form.inert = false;
  }
}

const remember = () => state.history.push([kind(), entries()]);

async function restore([savedKind, savedEntries]) {
  await rebuild([["entries", savedEntries]], false);
  Object.assign(state, { file: null, row: null, formHoldsFile: true });
  setKind(savedKind);
  await refresh();
}

async function load(file, row = null) {
  // A copy, because the browser refuses to send a file that has changed on disk since it was chosen.
  const copy = new File([await file.arrayBuffer()], file.name), before = [kind(), entries()];
  const answer = await rebuild([["file", copy], ...(row === null ? [] : [["row", row]])], false);
  Object.assign(state, { file: copy, fleet: copy, row, formHoldsFile: answer.html !== null });
  if (state.formHoldsFile) {
    state.history.push(before);
    setKind(answer.kind);
  }
  showTab("findings");
  await refresh();
}

async function download(name, fileName, extra) {
  const link = Object.assign(document.createElement("a"), { download: fileName });
  link.href = URL.createObjectURL(await (await post(`/download/${name}`, extra)).blob());
  link.click();
  notify("");
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

function showTab(name) {
  state.tab = name;
  for (const tab of document.querySelectorAll("[data-tab]")) {
    tab.setAttribute("aria-selected", tab.dataset.tab === name);
    byId(tab.dataset.tab).hidden = tab.dataset.tab !== name;
  }
}

function on(target, type, handle) {
  target.addEventListener(type, async (event) => {
    try {
      await handle(event);
    } catch (error) {
      notify(error.message);
    }
  });
}

on(document, "click", async (event) => {
  const { add, remove, tab, row, apply, download: format } = event.target.dataset;
  if (add || remove) {
    if (remove) remember();
    await rebuild([add ? ["add", add] : ["remove", remove]], false);
    const last = add && [...form.querySelectorAll(".entries")].find((list) => list.dataset.path === add);
    last?.querySelector(":scope > fieldset:last-of-type .field [name]").focus();
    leaveFile();
    await refresh();
  } else if (tab) {
    showTab(tab);
    await advise();
  } else if (row) {
    event.preventDefault();
    await load(state.fleet, row);
  } else if (apply) {
    await load(new File([apply], "spec.yaml"));
  } else if (format) {
    await download(format, format === "spec" ? "spec.yaml" : `driveline-report.${format}`);
  }
});
on(document, "submit", async (event) => {
  event.preventDefault();
  if (event.target !== byId("approval")) return;
  const fields = new FormData(event.target), [rule, subject] = JSON.parse(fields.get("finding"));
  await download("approval", "approval.yaml", [...fields, ["rule", rule], ["subject", subject]]);
});
on(form, "input", edited);
on(document.querySelector(".kinds"), "change", ({ target }) => { setKind(target.value); edited(); });
on(byId("options"), "input", () => { clearTimeout(timer); timer = setTimeout(refresh, 250); });
on(byId("editions"), "change", () => { byId("earlier").value = ""; return advise(); });
on(byId("earlier"), "change", advise);
on(byId("back"), "click", () => load(state.fleet));
on(byId("undo"), "click", () => restore(state.history.pop()));
on(byId("notice"), "click", () => notify(""));
on(byId("new"), "click", () => {
  remember();
  form.innerHTML = blankForm;
  Object.assign(state, { file: null, row: null, formHoldsFile: true });
  return refresh();
});
on(byId("file"), "change", async ({ target }) => {
  if (target.files[0]) await load(target.files[0]).finally(() => { target.value = ""; });
});
on(byId("example"), "change", async ({ target }) => {
  const name = target.value;
  target.value = "";
  if (name) await load(new File([await (await fetch(`/examples/${name}`)).blob()], name));
});
on(document, "dragover", (event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dropping");
});
on(document, "dragleave", () => document.body.classList.remove("dropping"));
on(document, "drop", async (event) => {
  document.body.classList.remove("dropping");
  const [file, ...others] = event.dataTransfer.files;
  if (!file) return;
  event.preventDefault();
  await load(file);
  if (others.length) notify(`Only ${file.name} was opened. The page takes one file at a time.`);
});
on(window, "load", () => {
  const saved = JSON.parse(sessionStorage.getItem("form"));
  return saved ? restore(saved) : refresh();
});
