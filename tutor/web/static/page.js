// What all parts of the page share: site.json, its texts, elements, storage and downloads.
export const site = await (await fetch("site.json", { cache: "no-cache" })).json();

export const byId = (id) => document.getElementById(id);

export function say(name, values = {}) {
  const text = site.texts[name][document.documentElement.lang];
  return text.replace(/\{(\w+)\}/g, (_, key) => values[key]);
}

// A child that is a string becomes text, never markup.
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function button(label, onclick, properties = {}) {
  return element("button", { type: "button", onclick, ...properties }, label);
}

export const row = (...children) => element("div", { className: "row controls" }, ...children);

// Only for what the package's HTML renderer wrote, which escapes all of a user's text.
export function rendered(html, tag = "div") {
  return element(tag, { innerHTML: [html].flat().join("\n") });
}

// An error or warning. With `editor`, its place is a button that selects the line there.
export function notice({ html, message, line, column, text }, kind, editor) {
  const head = element("b", {}, say(kind));
  const box = element("div", { className: `notice ${kind}` }, head);
  if (line) {
    const place = say("inLine", { line });
    head.append(", ", editor ? button(place, () => selectLine(editor(), line), { className: "link" }) : place);
  }
  head.append(": ");
  box.append(html ? rendered(html, "span") : message);
  if (text?.trim()) box.append(excerpt([...text], column));
  return box;
}

function excerpt(characters, column) {
  const at = Math.max(column - 1, 0);
  const start = Math.max(at - 60, 0);
  const piece = (from, to) => characters.slice(from, to).join("");
  if (!column) return element("pre", {}, piece(0, 120));
  const marked = element("mark", {}, piece(at, at + 1) || " ");
  return element("pre", {}, start ? "…" : "", piece(start, at), marked, piece(at + 1, at + 60));
}

function selectLine(editor, line) {
  const lines = editor.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  editor.focus();
  editor.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
  editor.scrollTop = (editor.scrollHeight * (line - 2)) / lines.length;
}

// Several sites may share a host, so each keeps its work under its own path.
const storageKey = (key) => JSON.stringify(["lp-tutor", new URL(".", location).pathname, key]);

export function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(storageKey(key)));
  } catch {
    return null;
  }
}

export function keep(key, value) {
  try {
    if (value === null) localStorage.removeItem(storageKey(key));
    else localStorage.setItem(storageKey(key), JSON.stringify(value));
  } catch {
    byId("unkept").hidden = false;
  }
}

export function download(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
