// After a paste: what repair would change, and a button to do it.
import { diffLines } from "diff";
import type { Client } from "./client.ts";
import { byId, element } from "./dom.ts";
import type { Editor } from "./editor.ts";

const END_OF_TEXT = /\n?$/;
const START_OF_LINE = /^(?=.*\n)/gm;

export function withdrawOffer(): void {
  byId("offer").hidden = true;
}

function changes(before: string, after: string): (HTMLElement | string)[] {
  return diffLines(before, after).map(({ value, added, removed }) => {
    const marked = (sign: string): string =>
      value.replace(END_OF_TEXT, "\n").replace(START_OF_LINE, `${sign} `);
    if (added) return element("ins", {}, marked("+"));
    return removed ? element("del", {}, marked("-")) : marked(" ");
  });
}

export async function offerRepair(editor: Editor, analyser: Client): Promise<void> {
  const pasted = editor.text();
  const repaired = await analyser.ask("repair", pasted).catch(() => undefined);
  if (!repaired || repaired.text === pasted || editor.text() !== pasted) return;
  const close = (): void => {
    withdrawOffer();
    editor.focus();
  };
  const accept = (): void => {
    editor.replace(repaired.text);
    close();
  };
  const notes = repaired.diagnostics
    .filter(({ severity }) => severity === "note")
    .map(({ message }) => message);
  const diff = element("pre", { tabIndex: 0 }, ...changes(pasted, repaired.text));
  const offer = byId("offer");
  offer.replaceChildren(
    element("p", {}, "This text was damaged in pasting. It can be repaired:"),
    ...notes.map((note) => element("p", { className: "note" }, note)),
    diff,
    element(
      "div",
      { className: "row" },
      element("button", { className: "primary", onclick: accept }, "Repair"),
      element("button", { onclick: close }, "Keep as pasted"),
    ),
  );
  offer.hidden = false;
  diff.scrollTop = (diff.querySelector<HTMLElement>("del, ins")?.offsetTop ?? 0) - diff.offsetTop;
}
