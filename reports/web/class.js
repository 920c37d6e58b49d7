"use strict";
const element = (id) => document.getElementById(id);
const viewer = element("viewer");
const table = element("marks");
const rows = [...table.tBodies[0].rows];
const nameOf = (student) => rows[student].querySelector("a");

// The answers are parsed when the first one is opened, so that the page shows at once.
// Those of a large class come as a string: gzip in base64.
let data;
async function load() {
  const value = JSON.parse(element("data").textContent);
  if (typeof value !== "string") return value;
  const bytes = Uint8Array.from(atob(value), (letter) => letter.charCodeAt(0));
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"))).json();
}

// Sorting and searching

// Laying out a thousand rows takes a browser seconds, so they appear a batch at a time.
const batch = Number(table.dataset.batch);
const order = rows.map((_, student) => student);

function matching() {
  const wanted = element("filter").value.trim().toLowerCase();
  return order.filter((student) => rows[student].cells[0].textContent.toLowerCase().includes(wanted));
}

function showRows(count) {
  const shown = matching().slice(0, count).map((student) => rows[student]);
  for (const row of shown) row.hidden = false;
  const body = table.tBodies[0];
  const inPlace = body.rows.length <= shown.length && [...body.rows].every((row, i) => row === shown[i]);
  if (inPlace) body.append(...shown.slice(body.rows.length));
  else body.replaceChildren(...shown);
}

table.parentNode.addEventListener("scroll", ({ target }) => {
  if (target.scrollHeight - target.scrollTop < 3 * target.clientHeight) showRows(table.tBodies[0].rows.length + batch);
});
addEventListener("beforeprint", () => showRows(Infinity));
element("filter").addEventListener("input", () => showRows(batch));
showRows(batch);

table.tHead.addEventListener("click", (event) => {
  const head = event.target.closest("th");
  if (!head) return;
  const sign = head.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of head.parentNode.cells) other.removeAttribute("aria-sort");
  head.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const byName = head.cellIndex === 0;
  const keys = rows.map((row) => (byName ? row.cells[0].textContent : Number(row.cells[head.cellIndex].dataset.v)));
  const compare = byName ? new Intl.Collator(document.documentElement.lang, { numeric: true }).compare : (a, b) => a - b;
  order.sort((a, b) => sign * compare(keys[a], keys[b]));
  table.parentNode.scrollTop = 0;
  showRows(batch);
});

// Entries for the marks file. A JSON string is also a YAML string.

const quoted = (text) => (/^[a-z0-9][\w.-]*$/i.test(text) ? text : JSON.stringify(text));
const digestOf = (student, task) => data.students[student].answers[task].digest;

function entry(task, lines) {
  const { id, range } = data.tasks[task];
  return [`  - task: ${quoted(id)}`, `points:   # ${range}`, "comment:", ...lines].join("\n    ") + "\n";
}

function ownEntry(student, task) {
  return entry(task, [`student: ${quoted(data.students[student].id)}`, `digest: ${digestOf(student, task)}`]);
}

function groupEntry({ key, task, members }) {
  const pins = members.map((student) => `  ${quoted(data.students[student].id)}: ${digestOf(student, task)}`);
  return entry(task, [`group: ${quoted(key)}`, "members:", ...pins]);
}

function offer(id, text) {
  element(id).hidden = !text;
  element(id).querySelector("pre").textContent = text;
  element(id).querySelector("button").textContent = viewer.dataset.copy;
}

for (const snippet of document.querySelectorAll(".snippet")) {
  snippet.querySelector("button").addEventListener("click", async ({ target }) => {
    const text = snippet.querySelector("pre");
    getSelection().selectAllChildren(text); // to be copied by hand where there is no clipboard
    await navigator.clipboard?.writeText(text.textContent);
    if (navigator.clipboard) target.textContent = viewer.dataset.copied;
  });
}

// The viewer shows one answer out of a list: a group, or a column of the table.

let list;
let position;

function show(at) {
  if (at < 0 || at >= list.members.length) return;
  position = at;
  const student = list.members[at];
  const answer = data.students[student].answers[list.task];
  element("heading").textContent = `${data.tasks[list.task].heading} · ${nameOf(student).textContent}`;
  element("position").textContent = `${at + 1} / ${list.members.length}`;
  element("previous").disabled = at === 0;
  element("next").disabled = at === list.members.length - 1;
  element("page").href = nameOf(student).href;
  element("file").textContent = answer.file ? `· ${answer.file}` : "";
  element("statement").innerHTML = data.fragments[answer.statement];
  element("result").innerHTML = data.fragments[answer.result];
  [...element("members").children].forEach((link, i) => (link.ariaCurrent = i === at ? "true" : null));
  offer("own", ownEntry(student, list.task));
}

function view(chosen, at) {
  list = chosen;
  element("label").innerHTML = list.label ?? "";
  element("members").replaceChildren();
  if (list.label && list.members.length > 1) {
    list.members.forEach((student, i) => {
      const textContent = `${nameOf(student).textContent}: ${rows[student].cells[list.task + 1].textContent}`;
      const link = Object.assign(document.createElement("a"), { href: location.hash, textContent });
      link.addEventListener("click", () => show(i));
      element("members").append(link);
    });
  }
  offer("shared", list.key && list.members.length > 1 ? groupEntry(list) : "");
  show(at);
  if (!viewer.open) viewer.showModal();
  viewer.scrollTop = 0;
}

async function route() {
  if (location.hash) data ??= await load();
  const [kind, first, second] = location.hash.slice(1).split("-");
  if (kind === "list" && data.lists[first]) {
    view(data.lists[first], 0);
  } else if (kind === "answer" && data.students[first]?.answers[second]) {
    const found = matching();
    const members = found.includes(Number(first)) ? found : order;
    view({ task: Number(second), members }, members.indexOf(Number(first)));
  } else {
    viewer.close();
  }
}

element("previous").addEventListener("click", () => show(position - 1));
element("next").addEventListener("click", () => show(position + 1));
element("close").addEventListener("click", () => viewer.close());
viewer.addEventListener("close", () => viewer.open || history.replaceState(null, "", location.href.split("#")[0]));
viewer.addEventListener("click", (event) => {
  if (event.target === viewer && event.clientX < viewer.getBoundingClientRect().left) viewer.close();
});
addEventListener("keydown", (event) => {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (viewer.open && step && !event.altKey && !event.shiftKey) show(position + step);
});
addEventListener("hashchange", route);
route();
