// Runs the package under Pyodide. The first message tells of the files, and each other is a question.
const START = `
import gc, sys
gc.disable()  # importing sympy makes many lasting objects, and no garbage
sys.dont_write_bytecode = True
sys.path += ["/site", "/site/libraries.zip"]
from tutor.web.session import Session
gc.freeze()
gc.set_threshold(50_000)
gc.enable()
Session().answer
`;
const TYPES = { wasm: "application/wasm" };
const plainFetch = fetch;
let loaded = 0;
let started;

async function count(response) {
  const reader = response.body.getReader();
  for (let part; !(part = await reader.read()).done; ) postMessage({ loaded: (loaded += part.value.length) });
}

// Pyodide fetches its own files, so progress is counted here, for all alike.
function countDownloads(address) {
  self.fetch = async (url) => {
    const name = new URL(url).pathname.split("/").pop();
    try {
      const response = await plainFetch(address(name));
      if (!response.ok) throw new Error(response.status);
      count(response.clone()).catch(fail);
      const type = TYPES[name.split(".").pop()];
      if (!type || response.headers.get("content-type") === type) return response;
      return new Response(response.body, { headers: { "content-type": type } }); // an old server
    } catch (error) {
      fail(`${name}: ${error.message}`); // Pyodide would wait for ever
      throw error;
    }
  };
}

async function start({ hashes, lock }) {
  const folder = new URL("python/", import.meta.url).href;
  const address = (name) => `${folder}${name}?${hashes[name]}`;
  countDownloads(address);
  const bytes = async (name) => new Uint8Array(await (await fetch(address(name))).arrayBuffer());
  const archives = Promise.all([bytes("libraries.zip"), bytes("tutor.zip")]);
  const modules = ["pyodide.js", "pyodide.asm.js"].map((name) => import(address(name)));
  const [{ loadPyodide }, { default: createPyodideModule }] = await Promise.all(modules);
  const pyodide = await loadPyodide({
    createPyodideModule,
    indexURL: folder,
    packageBaseUrl: folder,
    lockFileContents: lock,
    stdLibURL: address("stdlib.zip"),
  });
  const [libraries, tutor] = await archives;
  pyodide.unpackArchive(tutor, "zip", { extractDir: "/site" }); // its examples are read as files
  pyodide.FS.writeFile("/site/libraries.zip", libraries, { canOwn: true });
  const answer = pyodide.runPython(START);
  postMessage({ ready: true });
  return answer;
}

function fail(error) {
  console.error(error);
  postMessage({ failure: String(error).trim().split("\n").pop() });
}

onmessage = ({ data }) => {
  if (data.python) started = start(data.python);
  const done = data.python ? started : started.then((answer) => postMessage({ reply: answer(data.question) }));
  done.catch(fail);
};
