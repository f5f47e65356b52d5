// Asks the worker, and shows how far it is. Stopping ends the worker; the next question starts one.
import { byId, say, site } from "./page.js";

const QUICK_MS = 300; // a quicker answer shows no bar
const bar = byId("busy");
const [progress, status] = bar.children;
let worker = null;
let ready = false;
let loaded = 0;
let waiting = []; // the worker answers in order
let timer;

export class Stopped extends Error {}

export function startPython() {
  if (worker) return;
  // A worker from a blob is bound by the page's security policy; one from a file would not be.
  const source = `import ${JSON.stringify(new URL("worker.js", import.meta.url))};`;
  const address = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  worker = new Worker(address, { type: "module" });
  worker.onmessage = ({ data }) => receive(data);
  worker.onerror = (event) => end(new Error(event.message ?? "worker.js"));
  worker.postMessage({ python: site.python });
}

export function ask(action, request, more = {}) {
  startPython();
  worker.postMessage({ question: JSON.stringify({ action, request, ...more }) });
  if (!waiting.length) timer = setTimeout(() => (bar.hidden = false), QUICK_MS);
  showProgress();
  return new Promise((resolve, reject) => waiting.push({ resolve, reject, since: Date.now() }));
}

// A new problem need not wait for a long run whose answer nobody wants any more.
export function abandonLongRun() {
  if (ready && waiting.length && Date.now() - waiting[0].since > 2000) end(new Stopped());
}

function receive(data) {
  if ("loaded" in data) loaded = data.loaded;
  if ("ready" in data) {
    ready = true;
    for (const question of waiting) question.since = Date.now();
  }
  if ("failure" in data) end(new Error(data.failure));
  if ("reply" in data) waiting.shift().resolve(JSON.parse(data.reply));
  showProgress();
  if (!waiting.length) hideBar();
}

function showProgress() {
  const megabytes = (bytes) => Math.round(bytes / 1e6);
  const total = site.python.bytes;
  if (!ready && loaded < total) {
    progress.value = loaded / total;
    status.textContent = say("loading", { done: megabytes(loaded), total: megabytes(total) });
  } else {
    progress.removeAttribute("value");
    status.textContent = say(ready ? "working" : "starting");
  }
}

function hideBar() {
  clearTimeout(timer);
  bar.hidden = true;
}

function end(reason) {
  worker.onmessage = null;
  worker.terminate();
  for (const { reject } of waiting) reject(reason);
  [worker, ready, loaded, waiting] = [null, false, 0, []];
  hideBar();
}

byId("stop").onclick = () => {
  end(new Stopped());
  byId("start").focus({ preventScroll: true });
};
