// The student's own work, in the task's form, and what the marker says of it.
import { formEditor } from "./form.js";
import { button, element, keep, notice, recall, rendered, row, say } from "./page.js";

export async function check(task) {
  const reply = await task.ask("form");
  if (!reply) return false;
  // The marker reads either language and any layout, so a change of those keeps the work.
  const { text, command, method, options } = task.request;
  const key = ["work", text, command, method, options];
  const marking = element("div", { id: "marking", role: "status" });
  const editor = formEditor(reply.form, recall(key), (work) => {
    keep(key, work);
    marking.classList.add("outdated");
  });

  async function mark() {
    const marked = await task.ask("mark", { work: editor.text() });
    if (!marked) return;
    marking.className = "";
    marking.replaceChildren(marked.unreadable ? notice(marked.unreadable, "error", editor.textArea) : rendered(marked.html));
    marking.scrollIntoView({ block: "nearest" });
  }

  const buttons = row(button(say("markWork"), mark, { id: "mark", className: "main" }), button(say("print"), () => print()));
  task.view.replaceChildren(rendered(reply.html), element("h2", {}, say("yourWork")), editor.node, buttons, marking);
  return false;
}
