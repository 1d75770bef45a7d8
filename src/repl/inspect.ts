// The commands that ask about names and types: `:type`, `:kind`, `:info` and `:browse`.
import { wordDeclarationProblem } from "../diagnostics/declarations/index.ts";
import { browseDoc, infoDoc } from "../diagnostics/describe/index.ts";
import { wordParseProblem } from "../diagnostics/parse/index.ts";
import { wordScopeProblem } from "../diagnostics/scope/index.ts";
import { inferredTypeDoc } from "../diagnostics/typecheck/index.ts";
import { signatureDoc, Naming, typeDoc } from "../diagnostics/show/types.ts";
import { parseExpression, parseType } from "../parser/index.ts";
import { builtinName } from "../scope/global-scope.ts";
import {
  allElements,
  fixityOf,
  lookup,
  qualify,
  resolveExpression,
  resolveType,
  type Entity,
} from "../scope/index.ts";
import { hsep, nest, sep, vcat, type Doc } from "../syntax/doc.ts";
import { noSpan, type Source, type Span } from "../syntax/span.ts";
import type { Expr, Ref } from "../syntax/tree.ts";
import { kindOf } from "../typecheck/declarations/index.ts";
import { inferExpression } from "../typecheck/index.ts";
import type { Flags } from "../driver/flags.ts";
import { startOf } from "../driver/load.ts";
import { Log } from "../driver/log.ts";
import { DONE, REJECTED, type Result } from "../driver/machine.ts";
import { logTypeFindings } from "../driver/pipeline.ts";
import { isModuleName } from "../driver/search.ts";
import { withoutStar } from "./arguments.ts";
import type { Session } from "./session.ts";
import { currentModule, requireModule } from "./context.ts";
import { refuse, showLog } from "./output.ts";

/** The `+d` or `+v` of `:type`, and the expression. */
const MODE_AND_EXPRESSION = /^(?:\+([dv])(?:\s+|$))?([^]*)$/;
/** A name in parentheses or backquotes. With a comma, it is a tuple's constructor instead. */
const ENCLOSED_NAME = /^\(([^,]+)\)$|^`(.+)`$/;
const QUALIFIER_AND_NAME = /^(?:((?:\p{Lu}[\p{L}\p{N}_']*\.)*\p{Lu}[\p{L}\p{N}_']*)\.)?(.+)$/u;
/** These are syntax, and in no module's scope. */
const BUILTIN_NAME = /^(?:\[\]|\(,*\)|:|->|~)$/;
const FIRST_TOKEN = /^\w+|^./u;

/** The positions in a command's argument count from its own start. */
const argumentSource = (text: string): Source => ({ file: "<interactive>", text });

/** Parses a command's argument and resolves its names. If that fails, the log says why. */
export function readExpression(
  session: Session,
  text: string,
  flags: Flags,
  log: Log,
): Expr<Ref> | undefined {
  const parsed = parseExpression(argumentSource(text), flags);
  if (!log.add("parse", parsed.findings, wordParseProblem) || !parsed.expr) return undefined;
  const { expr, findings } = resolveExpression(parsed.expr, session.state.scope, flags);
  return log.add("scope", findings, wordScopeProblem) ? expr : undefined;
}

function reject(session: Session, code: string, message: string, span: Span): Result {
  session.report({ tag: "diagnostic", diagnostic: { code, message, span, severity: "error" } });
  return REJECTED;
}

function answer(session: Session, log: Log, doc: Doc | undefined): Result {
  const result = showLog(session, log);
  if (doc !== undefined && result === DONE) session.print(doc);
  return result;
}

export function typeCommand(session: Session, argument: string): Result {
  const [, mode, text = ""] = MODE_AND_EXPRESSION.exec(argument)!;
  if (text === "") return reject(session, "not-an-expression", "not an expression: ‘’", noSpan);
  const { scope, promptFlags: flags } = session.state;
  const log = new Log();
  const expr = readExpression(session, text, flags, log);
  if (!expr) return showLog(session, log);
  const request = { defaulting: mode === "d", verbatim: mode === "v" };
  const { type, findings } = inferExpression(expr, session.checkContext(scope), request);
  logTypeFindings(findings, scope, log);
  const shown = type && inferredTypeDoc(type, qualify(scope), flags.showForalls);
  return answer(session, log, shown && sep([text, nest(2, hsep(["::", shown]))]));
}

export function kindCommand(session: Session, text: string, normalise: boolean): Result {
  const { scope, promptFlags: flags } = session.state;
  const log = new Log();
  const parsed = parseType(argumentSource(text), flags);
  if (!log.add("parse", parsed.findings, wordParseProblem) || !parsed.type)
    return showLog(session, log);
  const resolved = resolveType(parsed.type, scope, flags);
  if (!log.add("scope", resolved.findings, wordScopeProblem) || !resolved.type)
    return showLog(session, log);
  const { type: kind, normal, findings } = kindOf(resolved.type, session.environment, flags);
  const naming = new Naming(qualify(scope));
  log.add("types", findings, (finding) => wordDeclarationProblem(finding, naming));
  const expanded = normalise && normal ? [hsep(["=", typeDoc(normal, naming)])] : [];
  return answer(
    session,
    log,
    kind && vcat([hsep([text, "::", signatureDoc(kind, naming, false)]), ...expanded]),
  );
}

/**
 * All that a word such as `Maybe`, `+`, `(+)` or `Map.insert` names. If that is nothing, it says
 * why.
 */
export function entitiesNamed(session: Session, word: string): Entity[] {
  const { scope, promptFlags } = session.state;
  const bare = word.replace(ENCLOSED_NAME, "$1$2");
  const [, qualifier, text = ""] = QUALIFIER_AND_NAME.exec(bare)!;
  const found = (["type", "value"] as const).flatMap((namespace): Entity[] => {
    const name = BUILTIN_NAME.test(text) ? builtinName({ text, qualifier }, namespace) : undefined;
    return name
      ? [{ name, namespace }]
      : lookup(scope, { text, qualifier }, namespace).map(({ entity }) => entity);
  });
  if (found.length > 0) return found;
  const start = startOf("<interactive>");
  const { expr } = parseExpression(argumentSource(`(${bare})`), promptFlags);
  const inner = expr?.tag === "paren" ? expr.inner : expr;
  if (inner?.tag === "var" || inner?.tag === "con")
    reject(session, "not-in-scope", `Not in scope: ‘${bare}’`, start);
  else
    reject(session, "parse-error", `parse error on input ‘${FIRST_TOKEN.exec(word)![0]}’`, start);
  return [];
}

export function infoCommand(session: Session, argument: string): Result {
  if (argument === "") return refuse(session, "syntax: ':i <thing-you-want-info-about>'");
  const { scope } = session.state;
  const types = allElements(scope).filter(({ entity }) => entity.namespace === "type");
  const visibleTypes = new Set(types.map(({ entity }) => entity.name));
  const answers: Doc[] = [];
  for (const word of argument.split(/\s+/)) {
    const entities = entitiesNamed(session, word);
    if (entities.length === 0) return REJECTED;
    // A constructor is shown with its type, if that has the same name.
    const isCovered = ({ name, namespace, parent = name }: Entity): boolean =>
      namespace === "value" &&
      entities.some((other) => other.namespace === "type" && other.name === parent);
    const docs = entities
      .filter((entity) => !isCovered(entity))
      .map(({ name, namespace, fixity }) =>
        infoDoc(name, namespace, {
          env: session.environment,
          qualify: qualify(scope),
          visibleTypes,
          fixity: () => fixity ?? fixityOf(scope, name, namespace),
        }),
      );
    answers.push(...docs.flatMap((doc, i) => (i > 0 ? ["", doc] : [doc])));
  }
  session.print(vcat(answers));
  return DONE;
}

export function browseCommand(session: Session, argument: string): Result {
  const current = currentModule(session);
  if (argument === "" && !current)
    return refuse(session, "no current module: try :load, or specify a module with :browse");
  const module = withoutStar(argument) || current!.declaration.module.text;
  if (!isModuleName(module)) return refuse(session, "syntax:  :browse <module>");
  const open = argument.startsWith("*");
  if (!requireModule(session, module, open)) return REJECTED;
  const entities = open
    ? allElements(session.state.program.modules.get(module)!.checked.scope).map(
        ({ entity }) => entity,
      )
    : session.world.exportsOf(module)!.entities;
  session.print(
    browseDoc(module, entities, {
      env: session.environment,
      qualify: qualify(session.state.scope),
    }),
  );
  return DONE;
}
