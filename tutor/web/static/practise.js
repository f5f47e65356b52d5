// The student decides. Each click is a line of the terminal's dialogue, and the lines are kept.
import { button, element, keep, recall, rendered, row, say } from "./page.js";

const MOST_BUTTONS = 100;
const COMMANDS = { hint: ":hint", why: ":why", try: ":try", undo: ":undo", byRule: "", finish: ":auto" };

export async function practise(task) {
  const key = ["practice", { ...task.request, language: "" }];
  const working = element("div");
  const panel = element("div", { id: "question", className: "controls", tabIndex: -1 });
  let steps = []; // the HTML that `working` shows
  let busy = false;

  async function go(lines, focus) {
    if (busy) return false;
    busy = true;
    const reply = await task.ask("practise", { lines });
    busy = false;
    if (!reply) return false;
    task.lines = lines;
    keep(key, lines.length ? lines : null);
    showWorking(reply);
    panel.replaceChildren(...question(reply, send, () => go([], "")));
    if (focus !== undefined) moveFocus(focus, reply.movedOn);
    return true;
  }

  const send = (line) => go([...task.lines, line], document.activeElement.dataset.place ?? "");

  function showWorking(reply) {
    const all = reply.working.map((blocks) => blocks.join("\n"));
    // What the question shows again need not stand just above it.
    const scene = reply.scene?.map(({ html }) => html) ?? [];
    if (all.length) all[all.length - 1] = withoutEnd(reply.working.at(-1), scene).join("\n");
    let same = 0;
    while (same < steps.length && steps[same] === all[same]) same++;
    while (working.children.length > same) working.lastChild.remove();
    working.append(...all.slice(same).map((html) => rendered(html)));
    steps = all;
  }

  function moveFocus(place, movedOn) {
    const stays = !movedOn || place === "typed" || place in COMMANDS;
    const before = stays && place && panel.querySelector(`[data-place="${place}"]`);
    (before || panel).focus({ preventScroll: true });
    (movedOn ? panel : (panel.querySelector(".remarks") ?? panel)).scrollIntoView({ block: "nearest" });
  }

  const kept = recall(key) ?? [];
  if (!(await go(kept))) {
    if (kept.length) task.view.append(row(button(say("restart"), () => restart(task, key))));
    return false;
  }
  task.view.replaceChildren(working, panel);
  panel.scrollIntoView({ block: "nearest" });
  return true;
}

// For kept lines that cannot be replayed.
function restart(task, key) {
  keep(key, null);
  document.getElementById("setup").requestSubmit();
}

function withoutEnd(blocks, scene) {
  return blocks.slice(0, blocks.findLastIndex((html) => !scene.includes(html)) + 1);
}

function question(reply, send, startAgain) {
  const remarks = Object.assign(rendered(reply.remarks), { role: "status" });
  const again = button(say("restart"), startAgain);
  if (reply.summary) return [remarks, rendered(reply.summary), row(again)];
  const inTable = new Set();
  const scene = reply.scene.map((block) => clickable(block, reply, inTable, send));
  const others = [...reply.answers.keys()].filter((k) => !inTable.has(k)).slice(0, MOST_BUTTONS);
  const answers = others.map((k) => answerButton(reply, k, rendered(reply.answers[k].html, "span"), send));
  const commands = Object.entries(COMMANDS).map(([name, line]) => placed(button(say(name), () => send(line)), name));
  const verdict = element("div", { className: "verdict" }, reply.movedOn ? remarks : "");
  if (!reply.movedOn) remarks.className = "remarks";
  return [
    verdict,
    ...scene,
    Object.assign(rendered(reply.prompt, "p"), { className: "answer" }),
    Object.assign(row(...answers), { id: "answers" }),
    reply.movedOn ? "" : remarks,
    typedAnswer(say(inTable.size ? "clickOrType" : "chooseOrType"), send),
    Object.assign(row(...commands, again), { id: "commands" }),
  ];
}

// `place` finds the same control again after the question is drawn anew.
function placed(control, place) {
  control.dataset.place = place;
  return control;
}

function answerButton(reply, k, label, send) {
  const { line } = reply.answers[k];
  return placed(button(label, () => send(line), { value: line }), `answer-${k}`);
}

function clickable({ html, targets }, reply, inTable, send) {
  const block = rendered(html);
  const cellAt = ([i, j]) => block.querySelector("table").rows[i].cells[j];
  for (const { answer, cells: positions } of targets) {
    const cells = positions.map(cellAt).filter((cell) => !cell.classList.contains("target"));
    if (!cells.length) continue;
    const light = (on) => cells.forEach((cell) => cell.classList.toggle("lit", on));
    for (const cell of cells) {
      cell.classList.add("target");
      cell.onclick = () => send(reply.answers[answer].line);
      cell.onpointerenter = () => light(true);
      cell.onpointerleave = () => light(false);
    }
    if (inTable.has(answer)) continue;
    inTable.add(answer);
    // The button is for the keyboard. Its click reaches the cell.
    const key = answerButton(reply, answer, element("span", {}, ...cells[0].childNodes), () => {});
    key.ariaLabel = rendered(reply.answers[answer].html).textContent;
    // Where whole rows or columns are asked for, the labels of the other way stay in the background.
    key.classList.toggle("aside", positions.length === 1 && targets[0].cells.length > 1);
    key.onfocus = () => light(key.matches(":focus-visible"));
    key.onblur = () => light(false);
    cells[0].append(key);
  }
  return block;
}

function typedAnswer(label, send) {
  const input = placed(element("input", { id: "typed", autocomplete: "off", autocapitalize: "off", size: 8 }), "typed");
  const onsubmit = (event) => {
    event.preventDefault();
    if (input.value.trim()) send(input.value);
  };
  const caption = element("label", { htmlFor: "typed", className: "quiet" }, label);
  return element("form", { className: "row", onsubmit }, caption, input, element("button", {}, say("answer")));
}
