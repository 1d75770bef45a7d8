// Walks through a trace, forwards and backwards.
import type { Picture, Trace } from "hasklet";
import { byId, element } from "./dom.ts";
import { drawGraph } from "./graph.ts";
import { perform } from "./runner.ts";
import type { Work } from "./work.ts";

/** An expression about to be reduced, or the last one. */
interface Frame {
  readonly picture: Picture;
  readonly depth: number;
  readonly remark: string;
}

function framesOf({ start, steps, ending }: Trace): Frame[] {
  const atRest = (picture: Picture, depth: number, remark = ""): Frame => ({
    picture: { ...picture, redex: undefined },
    depth,
    remark,
  });
  if (steps.length === 0) return start ? [atRest(start, 0)] : [];
  return steps.flatMap(({ before, after, depth, purpose, reason }, i) => {
    const frame = { picture: before, depth, remark: purpose ? `${purpose}: ${reason}` : reason };
    const next = steps[i + 1];
    // The next frame shows this step's result, unless it belongs to another computation.
    if (next?.depth === depth && !next.purpose) return [frame];
    return [frame, atRest(after, depth, !next && ending === "value" ? "done" : "")];
  });
}

function rowOf(
  { picture: { text, redex }, depth, remark }: Frame,
  isCurrent: boolean,
): HTMLElement {
  const parts =
    isCurrent && redex
      ? [
          text.slice(0, redex.start),
          element("mark", {}, text.slice(redex.start, redex.end)),
          text.slice(redex.end),
        ]
      : [text];
  const row = element(
    "li",
    { ariaCurrent: isCurrent ? "step" : null },
    element("span", {}, ...parts),
    element("span", { className: "note" }, remark),
  );
  row.style.setProperty("--depth", String(depth));
  return row;
}

const failureRow = (text: string): HTMLElement => element("li", { className: "error" }, text);

export function setUpStepper(currentWork: () => Work): void {
  const position = byId<HTMLInputElement>("position");
  const back = byId<HTMLButtonElement>("back");
  const forward = byId<HTMLButtonElement>("forward");
  const steps = byId("steps");
  const graph = byId("graph");
  let frames: Frame[] = [];
  let failure = "";

  function show(index: number): void {
    const last = Math.max(0, frames.length - 1);
    const frame = frames[index];
    Object.assign(position, { max: last, value: index, disabled: last === 0 });
    const hadFocus = [back, forward].find((button) => button === document.activeElement);
    back.disabled = index === 0;
    forward.disabled = index === last;
    if (hadFocus?.disabled) position.focus();
    byId("count").textContent = frame ? `${index} / ${last}` : "";
    const rows = frames.slice(0, index + 1).map((shown) => rowOf(shown, shown === frame));
    steps.replaceChildren(...rows, ...(failure && index === last ? [failureRow(failure)] : []));
    graph.hidden = !frame;
    if (frame) graph.replaceChildren(drawGraph(frame.picture.graph, frame.picture.text));
    steps.scrollTop = steps.scrollHeight;
  }

  function begin(shown: Frame[], message: string): void {
    frames = shown;
    failure = message;
    show(0);
    if (frames.length > 1) forward.focus();
  }

  position.oninput = () => show(position.valueAsNumber);
  back.onclick = () => show(position.valueAsNumber - 1);
  forward.onclick = () => show(position.valueAsNumber + 1);
  byId("trace").onsubmit = (event) => {
    event.preventDefault();
    const { source, expression } = currentWork();
    perform(
      async (client) => {
        const trace = await client.ask(
          "step",
          source,
          expression.trim() || byId<HTMLInputElement>("expression").placeholder,
          byId<HTMLInputElement>("library").checked,
        );
        const errors = trace.diagnostics
          .map(({ rendered }) => rendered)
          .join("")
          .trim();
        begin(framesOf(trace), trace.ending === "value" ? "" : trace.conclusion || errors);
      },
      (message) => begin([], message),
    );
  };
}
