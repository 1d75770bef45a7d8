// Turns changes of the graph into steps. A change outside the expression on show, such as the
// evaluation of a guard, is shown as a side computation, for as long as that lasts.
import { shownTerm, type Node } from "./graph.ts";
import { calleeOf } from "./library-calls.ts";
import type { Machine } from "./machine.ts";
import { purposes } from "./match.ts";
import { draw, type Drawing } from "./picture.ts";
import { Stop, type Step } from "./program.ts";

interface View {
  readonly root: Node;
  /** The root's place on the machine's stack. */
  readonly level: number;
  /** Until its first step is recorded. */
  purpose?: string;
}

export type Recorder = (machine: Machine, redex: Node, reason: string, change: () => void) => void;

export function newRecorder(root: Node, onStep: (step: Step) => void): Recorder {
  const views: View[] = [{ root, level: -1 }];
  let count = 0;
  let idle = 0;

  /** Draws the innermost view, after opening as many as it takes for one to show the redex. */
  function drawAround({ program, stack }: Machine, redex: Node): Drawing {
    while (views.length > 1 && stack[views.at(-1)!.level] !== views.at(-1)!.root) views.pop();
    for (;;) {
      const view = views.at(-1)!;
      const drawing = draw(program, view.root);
      if (drawing.shows(redex) || view.root === redex) return drawing;
      const lastShown = Math.max(
        view.level,
        stack.findLastIndex((node) => drawing.shows(node)),
      );
      const level = stack.findIndex(
        (node, i) =>
          i > lastShown && (node === redex || (!node.hidden && node.term.tag !== "link")),
      );
      if (level < 0) return drawing;
      const caller = stack[lastShown];
      const needer = caller && shownTerm(caller).tag === "call" ? calleeOf(caller) : undefined;
      const stated = stack
        .slice(lastShown + 1, level + 1)
        .map((node) => purposes.get(node))
        .findLast((purpose) => purpose);
      views.push({
        root: stack[level]!,
        level,
        purpose: stated ?? (needer ? `needed by ${needer}` : "needed here"),
      });
    }
  }

  return (machine, redex, reason, change) => {
    if (machine.mode !== "showing") return change();
    const before = drawAround(machine, redex);
    const view = views.at(-1)!;
    change();
    const after = draw(machine.program, view.root);
    // A reduction that changes nothing is left out, unless it follows another: then the program may
    // be going round in a circle.
    idle = after.text === before.text ? idle + 1 : 0;
    if (idle === 1) return;
    if (++count > machine.options.maxSteps) throw new Stop({ tag: "limit", limit: "steps" });
    const { purpose } = view;
    view.purpose = undefined;
    const depth = views.filter((shown) => shown.purpose === undefined).length - 1;
    onStep({
      depth,
      ...(purpose && { purpose }),
      before: before.picture(redex),
      after: after.picture(),
      reason,
    });
  };
}
