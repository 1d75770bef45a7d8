// Prints a routine twice over: as the function that normally runs, and, only once one of its frames
// is resumed, as a twin that can be entered after any of its calls. In both, `d` is the depth, `p`
// a site, and `s0`... are the values of a frame.
import type { Routine, Statement, Term, Variable } from "../code.ts";
import { Constant } from "../heap/word.ts";
import { constructorIndex } from "../primitives/operations.ts";
import { Depth } from "./force.ts";
import { liveAt, type Survey } from "./survey.ts";
import {
  isThunk,
  operandOf,
  printCall,
  printCondition,
  printField,
  printOperation,
  printTerm,
  wordOperand,
} from "./terms.ts";
import type { Linkage } from "./terms.ts";

export interface Plan extends Survey {
  readonly routine: Routine;
  /** The site that calls the routine anew. Those of `sites` follow it. */
  readonly entrySite: number;
}

/** A routine that allocates more is a table of constants. */
const MOST_INLINE_WORDS = 1500;

const variables = (list: readonly Variable[]): string[] => list.map((variable) => `v${variable}`);

/**
 * How the two forms of a routine differ. Each gives the code for a statement that directs control.
 */
interface Flow {
  resumeAt(site: number): string;
  branch(condition: string, body: () => string): string;
  select(subject: string, cases: readonly (readonly [string, () => string])[]): string;
  block(label: number, body: () => string): string;
  jump(label: number): string;
  readonly again: string;
}

type Operation = Extract<Term, readonly ["op", ...unknown[]]>;

interface Printer {
  /** The declaration of all but the parameters, once the body has been printed. */
  locals(): string;
  /**
   * All frames are saved by one call after the block `X`, as V8 recompiles a function for each call
   * that is first made late.
   */
  readonly exit: string;
  spill(site: number, live: readonly Variable[]): string;
  body(flow: Flow): string;
}

function printer(plan: Plan, linkage: Linkage, declared: readonly Variable[]): Printer {
  const { routine, sites, checks, allocates, unboxed, entrySite } = plan;
  const scope = {
    linkage,
    unboxed,
    isRepeated: !linkage.isBrief && allocates <= MOST_INLINE_WORDS,
    cells: { open: 0, most: 0 },
  };
  const [, params, count, statements] = routine;
  const width = sites.reduce(
    (most, site) => Math.max(most, liveAt(site).length),
    checks ? params.length : 0,
  );
  const slots = Array.from({ length: width }, (_, index) => `s${index}`);
  const locals = Array.from({ length: count }, (_, index) => index).filter(
    (variable) => !declared.includes(variable),
  );
  // The depth also sets aside what the routine may still allocate when the call has returned.
  const depth = `d+${Math.max(Depth.Word * (20 + count + width + params.length), allocates)}`;
  const term = (value: Term): string => printTerm(value, scope);
  const spill = (site: number, live: readonly Variable[]): string =>
    `{${live.map((variable, index) => `s${index}=${term(variable)};`).join("")}p=${site};break X}`;

  function body(flow: Flow): string {
    let site = entrySite;
    const all = (list: readonly Statement[]) => (): string => list.map(one).join("");
    const suspending = (test: string, live: readonly Variable[]): string =>
      `if(${test}===${Constant.Spill})${spill(++site, live)}${flow.resumeAt(site)}`;

    function one(statement: Statement): string {
      switch (statement[0]) {
        case "let":
        case "do": {
          const value = unboxed.has(statement[1])
            ? printOperation(statement[2] as Operation, scope)
            : term(statement[2]);
          return `v${statement[1]}=${value};`;
        }
        case "set":
          return `${printField(`v${statement[1]}`, statement[2], statement[3])}=${term(statement[4])};`;
        case "call":
          return suspending(
            `(v${statement[1]}=${printCall(statement[2], depth, scope)})`,
            statement[3],
          );
        case "force": {
          const value = `v${statement[1]}`;
          return suspending(`${isThunk(value)}&&(${value}=force(${depth},${value}))`, statement[2]);
        }
        case "if":
          return flow.branch(printCondition(statement[1], scope), all(statement[2]));
        case "switch": {
          const cases = statement[3].map(([key, list]) => [key, all(list)] as const);
          const { word, value, form } = operandOf(statement[1], scope);
          const number = form === "word" ? `${word}&1?${value}:${word}>>1` : value;
          return flow.select(statement[2] === "tag" ? constructorIndex(word) : number, cases);
        }
        case "block":
          return flow.block(statement[1], all(statement[2]));
        case "jump":
          return flow.jump(statement[1]);
        case "return":
          return `return ${term(statement[1])};`;
        case "tail":
          return `return ${printCall(statement[1], depth, scope)};`;
        case "again":
          return flow.again;
      }
    }
    return all(statements)();
  }

  const saving = width > 4 ? `saveMany(p,[${slots.join()}])` : `save(${["p", ...slots].join()})`;
  const exit = checks || sites.length > 0 ? `return ${saving}` : "";
  const addresses = (): string[] =>
    Array.from({ length: scope.cells.most }, (_, index) => `h${index}`);
  return {
    locals: () => `var ${["t", "p", ...addresses(), ...slots, ...variables(locals)].join()};`,
    exit,
    spill,
    body,
  };
}

const structured: Flow = {
  resumeAt: () => "",
  branch: (condition, body) => `if(${condition}){${body()}}`,
  select: (subject, cases) =>
    `switch(${subject}){${cases.map(([key, body]) => `case ${key}:${body()}`).join("")}}`,
  block: (label, body) => `L${label}:{${body()}}`,
  jump: (label) => `break L${label};`,
  again: "continue;",
};

export function printRoutine(plan: Plan, linkage: Linkage, identifier: string): string {
  const params = plan.routine[1];
  const { locals, exit, spill, body } = printer(plan, linkage, params);
  const check = plan.checks ? `if(R.next+d>--R.fuel)${spill(plan.entrySite, params)}` : "";
  const head = `function ${identifier}(${["d", ...variables(params)].join()})`;
  const code = `X:${plan.loops ? "for(;;)" : ""}{${check}${body(structured)}}`;
  return `${head}{${locals()}${code}${exit}}\n`;
}

/**
 * The twin is one `switch` in a loop, with a case for each site and each place that control can
 * jump to.
 */
export function printTwin(plan: Plan, linkage: Linkage, original: string): string {
  let places = plan.entrySite + plan.sites.length;
  const labels = new Map<number, number>();
  const goTo = (place: number): string => `{p=${place};continue}`;
  const flat: Flow = {
    resumeAt: (site) => `case ${site}:`,
    branch(condition, body) {
      const after = ++places;
      return `if(!(${condition}))${goTo(after)}${body()}case ${after}:`;
    },
    select(subject, cases) {
      const first = places + 1;
      const after = (places += cases.length + 1);
      const table = cases.map(([key], index) => `case ${key}:${goTo(first + index)}`).join("");
      const bodies = cases.map(([, body], index) => `case ${first + index}:${body()}`).join("");
      return `switch(${subject}){${table}default:${goTo(after)}}${bodies}case ${after}:`;
    },
    block(label, body) {
      labels.set(label, ++places);
      return `${body()}case ${labels.get(label)}:`;
    },
    jump: (label) => goTo(labels.get(label) as number),
    again: `return ${original}(${["d", ...variables(plan.routine[1])].join()});`,
  };
  const { locals, exit, body } = printer(plan, linkage, []);
  function restore(variable: Variable, slot: number): string {
    const { word, double } = wordOperand(`items[at+${slot}]`);
    return `v${variable}=${plan.unboxed.has(variable) ? double : word};`;
  }
  const loads = plan.sites.map((site, index) => {
    const [target, restored] = [site[1], liveAt(site).map(restore).join("")];
    return `case ${plan.entrySite + 1 + index}:${restored}v${target}=result;break;`;
  });
  const code = `X:for(;;)switch(p){case ${plan.entrySite}:${body(flat)}}`;
  return `function resume(result,items,at,p){var d=0;${locals()}switch(p){${loads.join("")}}${code}${exit}}`;
}
