// Edits a form of `check --template`, as a grid or as text. The text is what is kept and marked.
import { button, element, row, say } from "./page.js";

const RULE = /^[\s|:+-]*---[\s|:+-]*$/;
const LABELLED = /^([^|#:]*[^|#:\s]):(?: (.*))?$/;
const UNCORRECTED = { spellcheck: false, autocapitalize: "off", autocomplete: "off" };

// The parts of a form: help, tables, labelled values, and any other lines.
function parse(text) {
  const parts = [];
  let open = null; // the part that the next line may continue
  const start = (part) => parts.push((open = part));
  for (const line of text.split("\n")) {
    const labelled = line.match(LABELLED);
    if (!line.trim()) open = null;
    else if (line.startsWith("#")) {
      if (!open?.help) start({ help: [] });
      open.help.push(line);
    } else if (/^\s*\|.*\|\s*$/.test(line)) {
      if (!open?.rows) {
        const label = open?.label && !open.value ? parts.pop().label : "";
        start({ label, rows: [], head: 0 });
      }
      if (RULE.test(line) && !open.head) open.head = open.rows.length;
      else open.rows.push(line.trim().slice(1, -1).split("|").map((cell) => cell.trim()));
    } else if (labelled) start({ label: labelled[1], value: labelled[2] ?? "", below: labelled[2] === undefined });
    else if (open && "value" in open) open.value += (open.value ? "\n" : "") + line;
    else start({ label: "", value: line, below: true });
  }
  const filled = parts.filter((part) => part.rows?.length !== 0);
  return filled.some((part) => !part.help) ? filled : [...filled, { label: "", value: "", below: true }];
}

function write(parts) {
  return parts.map((part) => linesOf(part).join("\n")).join("\n\n") + "\n";
}

function linesOf({ help, label, rows, head, value, below }) {
  if (help) return help;
  const opening = label ? [`${label}:`] : [];
  if (!rows) return below ? [...opening, value] : [`${label}: ${value}`];
  const width = (j) => Math.max(5, ...rows.map((cells) => (cells[j] ?? "").length));
  const lines = rows.map((cells) => cells.map((cell, j) => cell.padStart(width(j))));
  if (head) lines.splice(head, 0, rows[0].map((_, j) => "-".repeat(width(j))));
  return [...opening, ...lines.map((cells) => `| ${cells.join(" | ")} |`)];
}

// `onchange` hears the text after each edit, and null when the form is empty again.
export function formEditor(blank, kept, onchange) {
  let text = kept ?? blank;
  let parts;
  const grid = element("div", { className: "form" });
  const area = element("textarea", { ...UNCORRECTED, rows: 16, wrap: "off", ariaLabel: say("yourWork") });
  const asText = element("input", { type: "checkbox", onchange: () => draw() });
  const clear = button(say("emptyForm"), () => {
    if (text !== blank && !confirm(say("reallyEmpty"))) return;
    text = blank;
    onchange(null);
    draw();
  });
  const edited = () => onchange((text = write(parts)));
  area.oninput = () => onchange((text = area.value));

  function draw() {
    grid.hidden = asText.checked;
    area.hidden = !asText.checked;
    area.value = text;
    parts = parse(text);
    drawParts();
  }

  function drawParts(focused) {
    const reshaped = (part) => {
      edited();
      drawParts(part);
    };
    const views = parts.map((part) => {
      if (part.help) return helpView(part, parts);
      return part.rows ? tableView(part, parts, edited, reshaped) : valueView(part, edited);
    });
    grid.replaceChildren(...views);
    const inputs = [...(views[parts.indexOf(focused)]?.querySelectorAll("input") ?? [])];
    (inputs.find((input) => !input.value) ?? inputs[0])?.focus();
  }

  draw();
  const node = element("div", {}, row(element("label", {}, asText, " ", say("asText")), clear), grid, area);
  const textArea = () => {
    asText.checked = true;
    draw();
    return area;
  };
  return { node, text: () => text, textArea };
}

// The opening help of a task's form is mostly about typing into a text file, so it is folded away.
function helpView(part, parts) {
  const pieces = part.help.map((line) => line.replace(/^# ?/, "")).join(" ").split("`");
  const text = element("p", { className: "quiet" }, ...pieces.map((piece, k) => (k % 2 ? element("code", {}, piece) : piece)));
  const opening = part === parts.find(({ help }) => help) && parts.some(({ label }) => label);
  return opening ? element("details", {}, element("summary", {}, say("aboutForm")), text) : text;
}

function valueView(part, edited) {
  const field = element(part.below || part.value.includes("\n") ? "textarea" : "input", { ...UNCORRECTED, value: part.value });
  if (part.below) field.rows = Math.max(5, part.value.split("\n").length);
  field.oninput = () => {
    part.value = field.value;
    edited();
  };
  return element("label", { className: "entry" }, element("span", {}, part.label || say("yourWork")), field);
}

function tableView(part, parts, edited, reshaped) {
  const table = element("table", { className: "cells" });
  for (const [i, cells] of part.rows.entries()) {
    const line = table.insertRow();
    line.className = i < part.head ? "head" : "";
    for (const j of cells.keys()) line.insertCell().append(cellInput(part, i, j, edited, reshaped));
  }
  table.onkeydown = (event) => moveInTable(table, event);
  const tool = (name, reshape) => button(say(name), () => reshaped(reshape() ?? part), { name });
  const twins = parts.filter((other) => other.rows && other.label === part.label);
  const tools = row(
    tool("nextTable", () => addTable(part, parts)),
    tool("addRow", () => addRow(part)),
    tool("addColumn", () => addColumn(part)),
    twins.length > 1 ? tool("removeTable", () => removeTable(part, parts, twins)) : "",
  );
  tools.classList.add("tools");
  return element("div", {}, element("p", {}, part.label), element("div", { className: "wide" }, table), tools);
}

function cellInput(part, i, j, edited, reshaped) {
  const { rows, head } = part;
  const place = [rows[i][0] || i + 1, rows[Math.max(head - 1, 0)][j] || j + 1];
  const input = element("input", { ...UNCORRECTED, value: rows[i][j], ariaLabel: place.join(", ") });
  const fit = () => (input.style.minWidth = `${Math.max(input.value.length, 2) + 2.3}ch`);
  input.oninput = () => {
    rows[i][j] = input.value = input.value.replaceAll("|", "");
    fit();
    edited();
  };
  input.onpaste = (event) => {
    const pasted = event.clipboardData.getData("text").replace(/\s+$/, "");
    if (!/[\t\n]/.test(pasted)) return;
    event.preventDefault();
    pasteInto(rows, i, j, pasted);
    reshaped(part);
  };
  fit();
  return input;
}

// Cells from a spreadsheet, or lines of numbers. The table grows to hold them all.
function pasteInto(rows, top, left, pasted) {
  const split = (line) => (line.includes("\t") ? line.split("\t") : line.replaceAll("|", " ").trim().split(/\s+/));
  for (const [i, line] of pasted.split(/\r?\n/).entries()) {
    rows[top + i] ??= [];
    split(line).forEach((cell, j) => (rows[top + i][left + j] = cell.replaceAll("|", "").trim()));
  }
  const width = Math.max(...rows.map((cells) => cells.length));
  for (const cells of rows) for (let j = 0; j < width; j++) cells[j] ??= "";
}

function moveInTable(table, event) {
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
  const cell = event.target.parentElement;
  const next = step && table.rows[cell.parentElement.rowIndex + step]?.cells[cell.cellIndex];
  if (!next) return;
  event.preventDefault();
  next.firstChild.focus();
  next.firstChild.select();
}

// The same heads and labels, without the numbers.
function addTable(part, parts) {
  const isLabel = (cell, j) => j === 0 || (/^\p{L}[\p{L}\d_]*$/u.test(cell) && cell !== "M");
  const rows = part.rows.map((cells, i) => cells.map((cell, j) => (i < part.head || isLabel(cell, j) ? cell : "")));
  const added = { ...part, rows };
  parts.splice(parts.indexOf(part) + 1, 0, added);
  return added;
}

// In free working the last row and column are the objective and the values, so new ones go before.
function addRow({ label, rows }) {
  rows.splice(label ? rows.length : rows.length - 1, 0, rows[0].map(() => ""));
}

function addColumn({ label, rows }) {
  for (const cells of rows) cells.splice(label ? cells.length : cells.length - 1, 0, "");
}

function removeTable(part, parts, twins) {
  const hasNumbers = part.rows.slice(part.head).some((cells) => cells.slice(1).some(Boolean));
  if (hasNumbers && !confirm(say("reallyRemove"))) return part;
  parts.splice(parts.indexOf(part), 1);
  return twins[Math.max(twins.indexOf(part) - 1, 0)];
}
