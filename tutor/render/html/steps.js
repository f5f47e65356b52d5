// Shows one section at a time. Without this script the whole page is shown.
const sections = [...document.querySelectorAll("main > section")];
const [previous, next, all] = document.querySelectorAll("nav button");
let current = 0;
let everything = false;

// A copy of the figure that belongs to this tableau, without what comes later.
function follower(index) {
  const stage = sections[index].dataset.stage;
  const later = sections.slice(index);
  const nextExercise = later.findIndex((s, k) => k > 0 && s.querySelector("h2[id]"));
  const own = nextExercise < 0 ? later : later.slice(0, nextExercise);
  const figure = own.map((s) => s.querySelector("figure.staged")).find(Boolean);
  if (!stage || !figure) return null;
  const copy = document.createElement("figure");
  copy.className = "follower";
  copy.innerHTML = figure.querySelector("svg").outerHTML;
  for (const shape of copy.querySelectorAll("[id^=stage-]")) {
    if (Number(shape.id.split("-")[1]) > Number(stage)) shape.remove();
  }
  return copy;
}

function show(index) {
  current = Math.max(0, Math.min(sections.length - 1, index));
  document.querySelector(".follower")?.remove();
  sections.forEach((section, k) => section.classList.toggle("away", !everything && k !== current));
  const figure = everything ? null : follower(current);
  if (figure) sections[current].append(figure);
  previous.disabled = everything || current === 0;
  next.disabled = everything || current === sections.length - 1;
  all.setAttribute("aria-pressed", everything);
  document.querySelector("nav output").textContent = `${current + 1} / ${sections.length}`;
  if (everything) sections[current].scrollIntoView();
  else scrollTo(0, 0);
}

previous.onclick = () => show(current - 1);
next.onclick = () => show(current + 1);
all.onclick = () => {
  everything = !everything;
  show(current);
};
addEventListener("keydown", (event) => {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  if (event.key === "a") all.click();
  const target = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: Infinity }[event.key];
  if (target !== undefined && !everything) show(target);
});

function jump(hash) {
  const target = document.getElementById(hash.slice(1));
  show(sections.findIndex((section) => section.contains(target)));
}

for (const link of document.querySelectorAll("a[href^='#']")) link.onclick = () => jump(link.hash);
addEventListener("hashchange", () => jump(location.hash));
document.querySelector("nav").hidden = false;
jump(location.hash);
