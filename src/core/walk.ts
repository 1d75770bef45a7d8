// Walking and measuring Core. No two binders in an expression have the same name.
import { freshName, isLocal, type Name } from "../syntax/name.ts";
import type { Alternative, Expr } from "./core.ts";

export type Of<Tag extends Expr["tag"]> = Extract<Expr, { tag: Tag }>;

/** The most parameters that a function may have and still be passed around as it is. */
export const MAX_ARITY = 15;

/**
 * An atom is a variable, a constant or a constructor without fields. It can be repeated at no cost.
 */
export function isAtom(expr: Expr): boolean {
  return (
    expr.tag === "var" || expr.tag === "constant" || (expr.tag === "con" && expr.args.length === 0)
  );
}

/** Whether an expression is just the variable `name`. */
export const isVariable = (expr: Expr | undefined, name: Name): boolean =>
  expr?.tag === "var" && expr.name === name;

export const arityOf = (expr: Expr): number => (expr.tag === "lambda" ? expr.params.length : 0);

export function makeCase(
  scrutinee: Expr,
  name: Name,
  alternatives: readonly Alternative[],
  otherwise: Expr | undefined,
): Of<"case"> {
  return { tag: "case", scrutinee, name, alternatives, otherwise };
}

export function branchesOf({ alternatives, otherwise }: Of<"case">): Expr[] {
  const branches = alternatives.map(({ body }) => body);
  if (otherwise !== undefined) branches.push(otherwise);
  return branches;
}

export function withBody(alternative: Alternative, body: Expr): Alternative {
  if (alternative.tag === "constant")
    return { tag: "constant", constant: alternative.constant, body };
  return { tag: "con", con: alternative.con, fields: alternative.fields, body };
}

export function withBranches(
  { name, alternatives, otherwise }: Of<"case">,
  scrutinee: Expr,
  map: (branch: Expr) => Expr,
): Expr {
  const mapped = alternatives.map((alternative) => withBody(alternative, map(alternative.body)));
  return makeCase(scrutinee, name, mapped, otherwise && map(otherwise));
}

export function forEachChild(expr: Expr, visit: (child: Expr) => void): void {
  switch (expr.tag) {
    case "var":
    case "constant":
    case "string":
    case "primitive":
      return;
    case "app":
    case "con":
    case "jump":
      if (expr.tag === "app") visit(expr.fn);
      for (const arg of expr.args) visit(arg);
      return;
    case "lambda":
      return visit(expr.body);
    case "let":
    case "join":
      visit(expr.value);
      return visit(expr.body);
    case "letrec":
      for (const { value } of expr.bindings) visit(value);
      return visit(expr.body);
    case "case":
      visit(expr.scrutinee);
      for (const { body } of expr.alternatives) visit(body);
      if (expr.otherwise !== undefined) visit(expr.otherwise);
  }
}

export function mapChildren(expr: Expr, map: (child: Expr) => Expr): Expr {
  const each = (list: readonly Expr[]): Expr[] => list.map((child) => map(child));
  switch (expr.tag) {
    case "var":
    case "constant":
    case "string":
    case "primitive":
      return expr;
    case "app":
      return { tag: "app", fn: map(expr.fn), args: each(expr.args) };
    case "con":
      return { tag: "con", con: expr.con, args: each(expr.args) };
    case "jump":
      return { tag: "jump", name: expr.name, args: each(expr.args) };
    case "lambda":
      return {
        tag: "lambda",
        params: expr.params,
        body: map(expr.body),
        dictionaries: expr.dictionaries,
      };
    case "let":
      return { tag: "let", name: expr.name, value: map(expr.value), body: map(expr.body) };
    case "join":
      return {
        tag: "join",
        name: expr.name,
        params: expr.params,
        value: map(expr.value),
        body: map(expr.body),
      };
    case "letrec": {
      const bindings = expr.bindings.map(({ name, value }) => ({ name, value: map(value) }));
      return { tag: "letrec", bindings, body: map(expr.body) };
    }
    case "case":
      return withBranches(expr, map(expr.scrutinee), map);
  }
}

/** Visits every part of an expression, however deep, each before those inside it. */
export function walk(root: Expr, visit: (expr: Expr) => void): void {
  const pending = [root];
  const push = (child: Expr): void => void pending.push(child);
  for (let expr; (expr = pending.pop());) {
    visit(expr);
    forEachChild(expr, push);
  }
}

/** The variables that the outermost construct binds. */
export function bindersOf(expr: Expr): readonly Name[] {
  if (expr.tag === "lambda" || expr.tag === "join") return expr.params;
  if (expr.tag === "let") return [expr.name];
  if (expr.tag === "letrec") return expr.bindings.map(({ name }) => name);
  if (expr.tag !== "case") return [];
  return [
    expr.name,
    ...expr.alternatives.flatMap((alternative) =>
      alternative.tag === "con" ? alternative.fields : [],
    ),
  ];
}

export function freeLocals(root: Expr): Set<Name> {
  const used = new Set<Name>();
  const bound: Name[] = [];
  walk(root, (expr) => {
    if (expr.tag !== "var") bound.push(...bindersOf(expr));
    else if (isLocal(expr.name)) used.add(expr.name);
  });
  for (const name of bound) used.delete(name);
  return used;
}

export function globalsOf(root: Expr): Set<Name> {
  const globals = new Set<Name>();
  walk(root, (expr) => {
    if (expr.tag === "var" && !isLocal(expr.name)) globals.add(expr.name);
  });
  return globals;
}

/** A rough measure of the code that an expression becomes. Counting stops soon after `limit`. */
export function sizeOf(root: Expr, limit = Infinity): number {
  let size = 0;
  const add = (expr: Expr): void => {
    if (size > limit) return;
    if (expr.tag === "string") size += 1 + (expr.value.length >> 3);
    else if (expr.tag === "case") size += expr.alternatives.length;
    else if (expr.tag === "app") size += expr.fn.tag === "primitive" ? 1 : 2 + expr.args.length;
    else if (expr.tag === "jump") size += expr.args.length;
    else if (expr.tag === "con") size += expr.con.unboxed ? 0 : expr.args.length;
    else if (expr.tag === "lambda" || expr.tag === "letrec") size += 2;
    forEachChild(expr, add);
  };
  add(root);
  return size;
}

/** The expressions in tail position, but for jumps. */
export function tailsOf(expr: Expr, tails: Expr[] = []): Expr[] {
  if (expr.tag === "case") for (const branch of branchesOf(expr)) tailsOf(branch, tails);
  else if (expr.tag === "join") tailsOf(expr.value, tailsOf(expr.body, tails));
  else if (expr.tag === "let" || expr.tag === "letrec") tailsOf(expr.body, tails);
  else if (expr.tag !== "jump") tails.push(expr);
  return tails;
}

/** Replaces the expressions that `tailsOf` gives. */
export function withTails(expr: Expr, map: (tail: Expr) => Expr): Expr {
  const inner = (part: Expr): Expr => withTails(part, map);
  if (expr.tag === "case") return withBranches(expr, expr.scrutinee, inner);
  if (expr.tag === "join") return mapChildren(expr, inner);
  if (expr.tag === "let" || expr.tag === "letrec") return { ...expr, body: inner(expr.body) };
  return expr.tag === "jump" ? expr : map(expr);
}

/** Replaces the uses of some variables, and leaves all binders as they are. */
export function renameUses(root: Expr, names: ReadonlyMap<Name, Name>): Expr {
  const visit = (expr: Expr): Expr =>
    expr.tag === "var"
      ? { tag: "var", name: names.get(expr.name) ?? expr.name }
      : mapChildren(expr, visit);
  return visit(root);
}

/** A closed expression with all its local names made fresh. */
export function copy(root: Expr): Expr {
  const names = new Map<Name, Name>();
  function fresh(name: Name): Name {
    if (isLocal(name) && !names.has(name)) names.set(name, freshName(""));
    return names.get(name) ?? name;
  }
  function visit(original: Expr): Expr {
    const expr = mapChildren(original, visit);
    if (expr.tag === "var" || expr.tag === "jump" || expr.tag === "let")
      return { ...expr, name: fresh(expr.name) };
    if (expr.tag === "lambda") return { ...expr, params: expr.params.map(fresh) };
    if (expr.tag === "join")
      return { ...expr, name: fresh(expr.name), params: expr.params.map(fresh) };
    if (expr.tag === "letrec")
      return {
        ...expr,
        bindings: expr.bindings.map(({ name, value }) => ({ name: fresh(name), value })),
      };
    if (expr.tag !== "case") return expr;
    const alternatives = expr.alternatives.map((tried) =>
      tried.tag === "con" ? { ...tried, fields: tried.fields.map(fresh) } : tried,
    );
    return makeCase(expr.scrutinee, fresh(expr.name), alternatives, expr.otherwise);
  }
  return visit(root);
}
