// Turns changes of the graph into steps. A change outside the expression on show, such as the
// evaluation of a guard, is shown as a side computation, for as long as that lasts.
import { shownTerm, type Node } from "./graph.ts";
import { calleeOf } from "./library-calls.ts";
import type { Machine } from "./machine.ts";
import { draw, type Drawing } from "./picture.ts";
import { Stop, type Step } from "./program.ts";

/** The expression on show, or a side computation within it. */
interface View {
  readonly root: Node;
  /** The root's place on the machine's stack. */
  readonly level: number;
  /** Until its first step is recorded. */
  purpose?: string;
}

export class Recorder {
  /** The outermost first. */
  private readonly views: View[];
  private steps = 0;
  /** How many reductions in a row have left the text as it was. */
  private idle = 0;

  constructor(
    root: Node,
    private readonly onStep: (step: Step) => void,
  ) {
    this.views = [{ root, level: -1 }];
  }

  /** The redex is the node that the change reduces. */
  record(machine: Machine, redex: Node, reason: string, change: () => void): void {
    if (machine.mode !== "showing") return change();
    const before = this.drawAround(machine, redex);
    const { view } = this;
    change();
    const after = draw(machine.program, view.root);
    // A reduction that changes nothing is left out, unless it follows another: then the program may
    // be going round in a circle.
    this.idle = after.text === before.text ? this.idle + 1 : 0;
    if (this.idle === 1) return;
    if (++this.steps > machine.options.maxSteps) throw new Stop({ tag: "limit", limit: "steps" });
    const { purpose } = view;
    view.purpose = undefined;
    const depth = this.views.filter((shown) => shown.purpose === undefined).length - 1;
    this.onStep({
      depth,
      ...(purpose && { purpose }),
      before: before.picture(redex),
      after: after.picture(),
      reason,
    });
  }

  private get view(): View {
    return this.views.at(-1)!;
  }

  /** Draws the innermost view, after opening as many as it takes for one to show the redex. */
  private drawAround({ program, stack }: Machine, redex: Node): Drawing {
    const isOver = ({ root, level }: View): boolean => stack[level] !== root;
    const mayBeRoot = (node: Node): boolean =>
      node === redex || (!node.hidden && node.term.tag !== "link");
    while (this.views.length > 1 && isOver(this.view)) this.views.pop();
    for (;;) {
      const { view } = this;
      const drawing = draw(program, view.root);
      if (drawing.shows(redex) || view.root === redex) return drawing;
      const lastShown = Math.max(view.level, stack.findLastIndex(drawing.shows));
      const level = stack.findIndex((node, i) => i > lastShown && mayBeRoot(node));
      if (level < 0) return drawing;
      const purpose = purposeOf(stack[lastShown], stack.slice(lastShown + 1, level + 1));
      this.views.push({ root: stack[level]!, level, purpose });
    }
  }
}

/** `path` leads from the caller, which is on show, to the root of a side computation. */
function purposeOf(caller: Node | undefined, path: readonly Node[]): string {
  const stated = path.findLast(({ purpose }) => purpose)?.purpose;
  const needer = caller && shownTerm(caller).tag === "call" ? calleeOf(caller) : undefined;
  return stated ?? (needer ? `needed by ${needer}` : "needed here");
}
