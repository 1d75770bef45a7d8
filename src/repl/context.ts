// The prompt's context, which is GHCi's word for its imports: those of `import` and `:module`, and
// the one that a load adds.
import { wordScopeProblem } from "../diagnostics/scope/index.ts";
import { implicitPrelude, promptScope } from "../scope/index.ts";
import { noSpan } from "../syntax/span.ts";
import type { Import, Item } from "../syntax/tree.ts";
import { isOperator } from "../syntax/name.ts";
import { missingModule, moduleReport } from "../driver/load.ts";
import { Log } from "../driver/log.ts";
import { DONE, REJECTED, type Result } from "../driver/machine.ts";
import { isModuleName } from "../driver/search.ts";
import { withoutStar, wordsOf } from "./arguments.ts";
import type { Session } from "./session.ts";
import { refuse, showLog } from "./output.ts";
import type { ContextEntry } from "./state.ts";

const SIGN_AND_MODULES = /^([+-]?)([^]*)$/;

const moduleOfEntry = (entry: ContextEntry): string => entry.declaration.module.text;

function entryFor(module: string, open: boolean, automatic = false): ContextEntry {
  return {
    declaration: {
      span: noSpan,
      module: { span: noSpan, text: module },
      qualified: false,
      hiding: false,
    },
    open,
    automatic,
  };
}

/** An open module brings its own imports, the Prelude among them. */
function hasImplicitPrelude(session: Session, context: readonly ContextEntry[]): boolean {
  const implicit = session.state.promptFlags.extensions.has("ImplicitPrelude");
  return implicit && !context.some((entry) => entry.open || moduleOfEntry(entry) === "Prelude");
}

/** Makes these the prompt's imports, unless one of them has an error. */
export function setContext(
  session: Session,
  context: readonly ContextEntry[],
  log = new Log(),
): boolean {
  const { scope: previous, program, promptFlags } = session.state;
  const opened = context
    .filter(({ open }) => open)
    .map((entry) => program.modules.get(moduleOfEntry(entry))!.checked.scope);
  // GHCi takes the latest import first, which decides the qualifiers and the order of names in
  // messages.
  const imports = context.flatMap(({ open, declaration }) => (open ? [] : [declaration])).reverse();
  if (hasImplicitPrelude(session, context)) imports.push(implicitPrelude(noSpan));
  const { scope, findings } = promptScope(previous, opened, imports, session.world, promptFlags);
  const errors = findings.filter(({ warning }) => !warning);
  if (!log.add("scope", errors, wordScopeProblem)) return false;
  session.update((draft) => Object.assign(draft, { context, scope }));
  return true;
}

/**
 * Keeps the user's imports that still make sense, and opens the first target, or failing that the
 * last module that loaded.
 */
export function contextAfterLoad(session: Session): ContextEntry[] {
  const { context, program, scope, promptFlags } = session.state;
  const stillValid = (entry: ContextEntry): boolean => {
    if (entry.open) return program.modules.has(moduleOfEntry(entry));
    if (!session.world.exportsOf(moduleOfEntry(entry))) return false;
    const { findings } = promptScope(scope, [], [entry.declaration], session.world, promptFlags);
    return findings.every(({ warning }) => warning);
  };
  const kept = context.filter((entry) => !entry.automatic && stillValid(entry));
  const shown = program.roots[0] ?? [...program.modules.values()].at(-1);
  return shown ? [...kept, entryFor(shown.checked.name, true, true)] : kept;
}

/** Reports the module if it is not there. */
export function requireModule(session: Session, module: string, open: boolean): boolean {
  if (!session.world.exportsOf(module)) {
    session.report(moduleReport(missingModule(module, session.workspace.library, true)));
    return false;
  }
  if (open && !session.state.program.modules.has(module)) {
    const need = "this command requires an interpreted module";
    refuse(session, `module '${module}' is from another package;\n${need}`);
    return false;
  }
  return true;
}

function extendContext(
  session: Session,
  kept: readonly ContextEntry[],
  added: readonly ContextEntry[],
): Result {
  if (!added.every((entry) => requireModule(session, moduleOfEntry(entry), entry.open)))
    return REJECTED;
  const context = new Map([...kept, ...added].map((entry) => [showEntry(entry), entry]));
  const log = new Log();
  return setContext(session, [...context.values()], log) ? DONE : showLog(session, log);
}

export function addImports(session: Session, imports: readonly Import[]): Result {
  const added = imports.map((declaration) => ({
    declaration: { ...declaration, span: noSpan },
    open: false,
    automatic: false,
  }));
  return extendContext(session, session.state.context, added);
}

export function moduleCommand(session: Session, argument: string): Result {
  const [, sign, list] = SIGN_AND_MODULES.exec(argument)!;
  const words = wordsOf(list!);
  if (!words.map(withoutStar).every(isModuleName))
    return refuse(session, "syntax:  :module [+/-] [*]M1 ... [*]Mn");
  const named = words.map((word) => entryFor(withoutStar(word), word.startsWith("*")));
  const { context } = session.state;
  if (sign !== "-") return extendContext(session, sign === "+" ? context : [], named);
  const removed = named.map(moduleOfEntry);
  const kept = context.filter((entry) => !removed.includes(moduleOfEntry(entry)));
  return extendContext(session, kept, []);
}

function showItem(item: Item): string {
  const prefix = ({ text }: { readonly text: string }): string =>
    isOperator(text) ? `(${text})` : text;
  if (item.tag === "module") return `module ${item.module.text}`;
  if (item.tag !== "type") return `${item.tag === "pattern" ? "pattern " : ""}${prefix(item.id)}`;
  if (item.all) return `${prefix(item.id)}(..)`;
  return prefix(item.id) + (item.members ? `(${item.members.map(prefix).join(", ")})` : "");
}

function showEntry({
  declaration: { module, qualified, alias, hiding, items },
  open,
  automatic,
}: ContextEntry): string {
  if (open) return `:module +*${module.text}${automatic ? " -- added automatically" : ""}`;
  const list = items && (items.length === 0 ? "()" : `( ${items.map(showItem).join(", ")} )`);
  return [
    "import",
    qualified && "qualified",
    module.text,
    alias && `as ${alias}`,
    hiding && "hiding",
    list,
  ]
    .filter(Boolean)
    .join(" ");
}

/** What the user added comes before what a load did. */
const inOrder = (context: readonly ContextEntry[]): ContextEntry[] =>
  context.toSorted((a, b) => Number(a.automatic) - Number(b.automatic));

export function showImports(session: Session): string[] {
  const { context } = session.state;
  return [
    ...inOrder(context).map(showEntry),
    ...(hasImplicitPrelude(session, context) ? ["import Prelude -- implicit"] : []),
  ];
}

/** The modules in scope, as `%s` in a prompt string shows them. */
export function contextSummary(session: Session): string {
  const { context } = session.state;
  const open = context.filter((entry) => entry.open).map((entry) => `*${moduleOfEntry(entry)}`);
  const imported = context
    .filter((entry) => !entry.open)
    .map((entry) => entry.declaration.alias ?? moduleOfEntry(entry));
  return [
    ...new Set([
      ...open,
      ...(hasImplicitPrelude(session, context) ? ["Prelude"] : []),
      ...imported,
    ]),
  ].join(" ");
}

/** What `:browse` shows when it is given no module. */
export function currentModule(session: Session): ContextEntry | undefined {
  const { context } = session.state;
  return (
    context.findLast(({ open }) => open) ??
    context.at(-1) ??
    (hasImplicitPrelude(session, context) ? entryFor("Prelude", false) : undefined)
  );
}
