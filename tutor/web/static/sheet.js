// A student's own variant with its forms. It needs no Python, and the site holds nothing to mark with.
import { formEditor } from "./form.js";
import { button, download, element, keep, notice, recall, rendered, row, say, site } from "./page.js";

let latest;

export async function showSheet(main, typed, open) {
  const code = site.sheet.onlyCode ?? normalised(typed);
  const loading = (latest = code ? variantOf(code) : null);
  const variant = await loading;
  if (loading !== latest) return;
  const asking = site.sheet.onlyCode ? [] : [codeForm(typed, open)];
  if (variant?.pages) return main.replaceChildren(...asking, ...sheet(variant, code));
  main.replaceChildren(element("h1", {}, site.sheet.title), ...asking);
  if (variant) main.append(Object.assign(notice(variant, "error"), { role: "alert" }));
  main.querySelector("input")?.focus();
}

// A code is hexadecimal, so a letter that looks like a digit is that digit.
function normalised(typed) {
  return typed.toLowerCase().replace(/[\s-]/g, "").replaceAll("o", "0").replace(/[il]/g, "1");
}

async function variantOf(code) {
  const unknown = { message: say("noSuchCode") };
  if (!/^[0-9a-f]+$/.test(code)) return unknown;
  try {
    const response = await fetch(`sheet/${code}.json`, { cache: "no-cache" });
    return response.ok ? await response.json() : unknown;
  } catch (error) {
    // Some servers answer a missing file with a page of their own.
    return error instanceof SyntaxError ? unknown : { message: say("failed", { why: error.message }) };
  }
}

function codeForm(typed, open) {
  const input = element("input", { id: "code", value: typed, size: 10, autocomplete: "off", autocapitalize: "off" });
  const onsubmit = (event) => {
    event.preventDefault();
    open(input.value.trim());
  };
  const label = element("label", { htmlFor: "code" }, say("code"));
  return element("form", { className: "row controls", onsubmit }, label, input, element("button", {}, say("openSheet")));
}

function sheet({ pages }, code) {
  const nodes = [];
  const pieces = []; // each gives its part of the file
  for (const { html, forms } of pages) {
    nodes.push(Object.assign(rendered(html), { lang: site.sheet.language }));
    for (const { heading, title, blank } of forms) {
      const key = ["sheet", code, heading];
      const editor = formEditor(blank, recall(key), (work) => keep(key, work));
      nodes.push(element("section", { className: "task" }, element("h3", {}, title), editor.node));
      pieces.push(() => `${heading}\n${editor.text()}`);
    }
  }
  return [...nodes, handingIn(() => pieces.map((piece) => piece()).join("\n"))];
}

// `grade` tells whose a loose file is by its name, or else by the codes in its headings.
function handingIn(content) {
  const who = element("input", { id: "who", value: recall("who") ?? "", oninput: () => keep("who", who.value) });
  const name = () => who.value.replace(/[^\p{L}\p{N}@.]+/gu, "-").replace(/^[-.]+|[-.]+$/g, "") || "form";
  const save = button(say("downloadWork"), () => download(`${name()}.txt`, content()), { id: "hand-in", className: "main" });
  return element(
    "div",
    { className: "controls" },
    element("h2", {}, say("handIn")),
    element("p", {}, say("howToHandIn")),
    row(element("label", { htmlFor: "who" }, say("who")), who, save),
  );
}
