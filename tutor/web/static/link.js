// The problem and its options, as they stand in the fragment of the page's address.
import { keep, recall, site } from "./page.js";

const LONGEST = 60_000; // Safari refuses an address of about 80,000 characters
const browserLanguage = navigator.language.startsWith("de") ? "de" : "en";
const DEFAULTS = {
  example: "",
  file: "",
  code: "",
  mode: "follow",
  command: "solve",
  method: "auto",
  layout: site.layout,
  options: "",
  lang: site.language ?? site.sheet?.language ?? browserLanguage,
  problem: "",
};
const MODES = ["follow", "practise", "check", ...(site.sheet ? ["sheet"] : [])];

export function readLink() {
  const given = new URLSearchParams(location.hash.slice(1));
  const state = { ...DEFAULTS };
  for (const key in state) state[key] = given.get(key) ?? state[key];
  if (given.has("kept")) state.problem = recall("problem") ?? "";
  if (site.sheet && !given.has("mode") && !state.example && !state.problem) state.mode = "sheet";
  if (!MODES.includes(state.mode)) state.mode = DEFAULTS.mode;
  if (!["en", "de"].includes(state.lang)) state.lang = DEFAULTS.lang;
  return state;
}

// False if the problem is too long, and is kept in this browser instead.
export function writeLink(state) {
  const given = new URLSearchParams(Object.entries(state).filter(([key, value]) => value !== DEFAULTS[key]));
  if (site.sheet) given.set("mode", state.mode);
  const fits = given.toString().length <= LONGEST;
  if (!fits) {
    keep("problem", state.problem);
    given.delete("problem");
    given.set("kept", "1");
  }
  history.replaceState(null, "", `#${given}`);
  return fits;
}

export const exampleOf = (state) => site.examples.find(({ name }) => name === state.example);

// The fields of `Request` in request.py.
export function requestOf(state) {
  const example = exampleOf(state);
  return {
    text: example?.text[state.lang] ?? state.problem,
    file: example?.file ?? state.file,
    command: state.command,
    method: state.method,
    options: state.options,
    layout: state.layout,
    layout_table: Object.hasOwn(site.ownLayouts, state.layout) ? site.ownLayouts[state.layout] : "",
    language: state.lang,
  };
}
