// The working, whole or one step at a time, with the picture as it stands at each step.
import { button, element, rendered, row, say } from "./page.js";

const MOST_COPIES = 40;

export async function follow(task) {
  const reply = await task.ask("follow");
  if (!reply) return false;
  const working = rendered(reply.html);
  const sections = [...working.children];
  const staged = sections.filter((section) => section.dataset.stage);
  for (const section of staged.slice(0, MOST_COPIES)) addPicture(section, sections);
  task.view.replaceChildren(...(sections.length > 1 ? [stepper(sections)] : []), working);
  return true;
}

// A copy of the next figure, without the shapes of later stages.
function addPicture(section, sections) {
  const later = sections.slice(sections.indexOf(section));
  const figure = later.map((other) => other.querySelector("figure.staged")).find(Boolean);
  if (!figure || section.contains(figure)) return;
  const picture = figure.querySelector("svg").cloneNode(true);
  for (const shape of picture.querySelectorAll("[id^=stage-]")) {
    if (Number(shape.id.split("-")[1]) > Number(section.dataset.stage)) shape.remove();
    shape.removeAttribute("id");
  }
  const text = element("div", {}, ...section.children);
  section.classList.add("pictured");
  section.append(text, element("figure", { className: "follower" }, picture));
}

function stepper(sections) {
  let current = 0;
  const oneByOne = element("input", { type: "checkbox", id: "one-by-one", onchange: () => go(0) });
  const previous = button(say("previous"), () => go(-1));
  const next = button(say("next"), () => go(1));
  const place = element("output");
  const bar = row(element("label", {}, oneByOne, " ", say("stepByStep")), previous, place, next);

  function go(step) {
    current = Math.max(0, Math.min(sections.length - 1, current + step));
    sections.forEach((section, k) => section.classList.toggle("away", oneByOne.checked && k !== current));
    previous.hidden = place.hidden = next.hidden = !oneByOne.checked;
    previous.ariaDisabled = current === 0;
    next.ariaDisabled = current === sections.length - 1;
    place.textContent = `${current + 1} / ${sections.length}`;
  }

  bar.onkeydown = ({ key }) => {
    if (oneByOne.checked) go({ ArrowLeft: -1, ArrowRight: 1 }[key] ?? 0);
  };
  go(0);
  return bar;
}
