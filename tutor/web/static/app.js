// Joins the controls, the link and the modes.
import { check } from "./check.js";
import { follow } from "./follow.js";
import { exampleOf, readLink, requestOf, writeLink } from "./link.js";
import { button, byId, download, element, notice, say, site } from "./page.js";
import { practise } from "./practise.js";
import { abandonLongRun, ask, startPython, Stopped } from "./python.js";
import { showSheet } from "./sheet.js";

const MODES = { follow, practise, check };
const editor = byId("problem");
const view = byId("view");
let state = readLink();
let shown = {}; // the request in view; an answer to any earlier one is dropped
let fitsLink = true;
let typing;

function translate() {
  document.documentElement.lang = state.lang;
  for (const node of document.querySelectorAll("[data-text]")) node.textContent = say(node.dataset.text);
  for (const node of document.querySelectorAll("[data-label]")) node.ariaLabel = say(node.dataset.label);
  editor.placeholder = say("placeholder");
  const groups = new Map();
  for (const { name, kind, lesson } of site.examples) {
    if (!groups.has(kind)) groups.set(kind, element("optgroup", { label: kind }));
    groups.get(kind).append(new Option(`${name}: ${lesson[state.lang]}`, name));
  }
  byId("example").replaceChildren(new Option(say("pickExample"), ""), ...groups.values());
}

// A value from a link stays in the list even if it is unknown, since the error speaks of it.
function offer(id, labels) {
  const all = { ...labels, [state[id]]: Object.hasOwn(labels, state[id]) ? labels[state[id]] : state[id] };
  byId(id).replaceChildren(...Object.entries(all).map(([value, label]) => new Option(label, value)));
  byId(id).value = state[id];
}

const byName = (names) => Object.fromEntries(names.map((name) => [name, name]));

function offerMethods({ methods = {}, commands = ["solve"] }) {
  const titled = Object.entries(methods).map(([name, title]) => [name, `${name} (${title})`]);
  offer("method", { ...Object.fromEntries([["auto"], ...titled]), auto: say("automatic") });
  offer("command", byName(commands));
}

function showControls() {
  const { text, file } = requestOf(state);
  if (editor.value !== text) editor.value = text;
  byId("file-name").textContent = file;
  byId("example").value = exampleOf(state)?.name ?? "";
  byId("lang").value = state.lang;
  byId("options").value = state.options;
  byId("more").open ||= state.options !== "" || state.command !== "solve";
  offer("layout", byName(site.layouts));
  const onSheet = state.mode === "sheet";
  for (const tab of byId("modes").children) tab.ariaPressed = tab.value === state.mode;
  for (const tab of byId("places").children) tab.ariaPressed = (tab.value === "sheet") === onSheet;
  byId("places").hidden = !site.sheet;
  byId("sheet").hidden = !onSheet;
  byId("tutor").hidden = onSheet;
}

function showNotices({ error, warnings = [] }) {
  const all = fitsLink ? warnings : [...warnings, { message: say("tooLongForLink") }];
  const notices = all.map((warning) => notice(warning, "warning", () => editor));
  if (error) notices.unshift(notice(error, "error", () => editor));
  byId("notices").replaceChildren(...notices);
  editor.ariaInvalid = Boolean(error?.line);
  if (error) byId("notices").scrollIntoView({ block: "nearest" });
}

// The reply, or null if there is nothing to show because it failed or came too late.
async function answered(task, action, more) {
  let reply;
  try {
    reply = await ask(action, task.request, more);
  } catch (error) {
    reply = { error: { message: say("failed", { why: error.message }) }, stopped: error instanceof Stopped };
  }
  if (task !== shown) return null;
  view.ariaBusy = false;
  view.querySelector(".stopped")?.remove();
  if (reply.stopped) view.append(element("p", { className: "note stopped" }, say("stopped")));
  else showNotices(reply);
  if (reply.methods) offerMethods(reply);
  return reply.error ? null : reply;
}

function begin(request) {
  abandonLongRun();
  // `lines` are set by the mode that has a way of the student's own to download.
  const task = { request, view, ask: (action, more) => answered(task, action, more) };
  shown = task;
  view.replaceChildren();
  view.ariaBusy = false;
  byId("downloads").hidden = true;
  showNotices({});
  return task;
}

async function show() {
  fitsLink = writeLink(state);
  showControls();
  const task = begin(requestOf(state));
  if (state.mode === "sheet") return showSheet(byId("sheet"), state.code, (code) => change({ code }));
  startPython();
  if (state.example && !exampleOf(state)) {
    showNotices({ error: { message: say("noSuchExample", { name: state.example }) } });
    return welcome();
  }
  if (!task.request.text.trim()) return welcome();
  view.ariaBusy = true;
  if (await MODES[state.mode](task)) byId("downloads").hidden = task !== shown;
}

function welcome() {
  const first = button(say("firstExample"), () => newProblem({ example: "first" }));
  view.append(element("p", {}, say("welcome")), element("p", {}, first));
}

function change(changes) {
  Object.assign(state, changes);
  return show();
}

function newProblem(given) {
  Object.assign(state, { example: "", problem: "", file: "", command: "solve", method: "auto", options: "" });
  offerMethods({});
  return change(given);
}

async function openFile(file) {
  if (file.size > site.largestFile) {
    return showNotices({ error: { message: say("fileTooLarge", { limit: site.largestFile / 1e6 }) } });
  }
  const reader = new FileReader();
  reader.readAsDataURL(file);
  await new Promise((resolve) => (reader.onloadend = resolve));
  if (reader.error) return showNotices({ error: { message: say("failed", { why: reader.error.message }) } });
  const request = { text: "", file: file.name, language: state.lang };
  const reply = await begin(request).ask("open", { content: reader.result.split(",")[1] ?? "" });
  if (!reply) return;
  await newProblem({ problem: reply.text, file: file.name });
  byId("notices").append(...reply.warnings.map((warning) => notice(warning, "warning", () => editor)));
}

// Text that replaces the whole problem need not be in the format of the file before it.
let replacesAll = false;
editor.onbeforeinput = () => {
  replacesAll = editor.selectionEnd - editor.selectionStart === editor.value.length;
};
editor.oninput = () => {
  const file = replacesAll ? "" : requestOf(state).file;
  Object.assign(state, { example: "", problem: editor.value, file });
  if (replacesAll) {
    Object.assign(state, { command: "solve", method: "auto" });
    offerMethods({});
  }
  showControls();
  clearTimeout(typing);
  typing = setTimeout(() => writeLink(state), 350); // browsers limit how often an address may change
};
editor.onkeydown = (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) byId("setup").requestSubmit();
};
byId("options").oninput = ({ target }) => (state.options = target.value);
byId("setup").onsubmit = async (event) => {
  event.preventDefault();
  await show();
  if (view.hasChildNodes()) byId("stage").scrollIntoView();
};
byId("example").onchange = ({ target }) => target.value && newProblem({ example: target.value });
byId("open").onclick = () => byId("file").click();
byId("file").onchange = async ({ target }) => {
  if (target.files.length) await openFile(target.files[0]);
  target.value = "";
};
for (const id of ["method", "layout"]) byId(id).onchange = ({ target }) => change({ [id]: target.value });
byId("command").onchange = ({ target }) => change({ command: target.value, method: "auto" });
byId("lang").onchange = ({ target }) => {
  state.lang = target.value;
  translate();
  show();
};
for (const tab of document.querySelectorAll(".tabs button")) tab.onclick = () => change({ mode: tab.value });
for (const format of byId("downloads").querySelectorAll("[value]")) {
  format.onclick = async () => {
    const reply = await shown.ask("download", { format: format.value, lines: shown.lines });
    if (reply) download(reply.name, reply.content);
  };
}
byId("print").onclick = () => print();

async function openLink() {
  clearTimeout(typing);
  state = readLink();
  translate();
  offerMethods({});
  await show();
  // On a phone the working stands below the controls, out of sight.
  const outOfSight = view.getBoundingClientRect().top > innerHeight / 2;
  if (outOfSight && shown.request.text && view.hasChildNodes()) byId("stage").scrollIntoView();
}

addEventListener("hashchange", openLink);
byId("unstarted").remove();
openLink();
