// The state of inference: one `Checker` for a module, and an immutable `Site` for each place in it.
import type { Warning } from "../../syntax/warnings.ts";
import type { Extension } from "../../syntax/extensions.ts";
import { freshName, type Name } from "../../syntax/name.ts";
import type { Finding, Span } from "../../syntax/span.ts";
import type { Ref } from "../../syntax/tree.ts";
import { noWanteds, type Binding, type Given, type Origin, type Wanteds } from "./constraint.ts";
import type { CheckContext } from "../types/context.ts";
import type { Environment, ModuleTypes } from "../types/environment.ts";
import type { Expected } from "./expected.ts";
import type { Frame } from "./frame.ts";
import type { Method } from "../types/known.ts";
import type { Fault, TypeProblem } from "./problem.ts";
import { con, newMeta, type Meta, type Skolem, type Type } from "../types/type.ts";
import type * as Typed from "../typed/tree.ts";

export interface Chain<T> {
  readonly first: T;
  readonly rest: Chain<T> | undefined;
}

export function* unchain<T>(chain: Chain<T> | undefined): Generator<T> {
  for (let link = chain; link; link = link.rest) yield link.first;
}

/** A variable of the module that is being checked. */
export interface Local {
  readonly id: Ref;
  readonly type: Expected;
  readonly topLevel: boolean;
  /**
   * Its place in the order of binding if its type may depend on an enclosing function, which
   * MonoLocalBinds asks about.
   */
  readonly open?: number;
}

export interface Checker {
  readonly module: string;
  readonly context: CheckContext;
  readonly env: Environment;
  readonly types: ModuleTypes;
  /** Names are unique, so one table serves all scopes. */
  readonly variables: Map<Name, Local>;
  readonly findings: Finding<TypeProblem>[];
  /** Warnings that need final types. */
  readonly afterSolving: (() => void)[];
  /** The least `open` among the variables used since the current binding began. */
  earliestOpenUse: number;
  /** Set while checking a derived instance. */
  generated: boolean;
}

export interface Site {
  readonly checker: Checker;
  readonly span: Span;
  /** Innermost first. */
  readonly frames: Chain<Frame> | undefined;
  /** Latest first: what messages list as relevant bindings. */
  readonly locals: Chain<Local> | undefined;
  readonly typeVariables: ReadonlyMap<Name, Type>;
  readonly level: number;
  /** Where constraints that arise here are collected. */
  readonly wanteds: Wanteds;
}

export function topSite(
  module: string,
  span: Span,
  context: CheckContext,
  types: ModuleTypes,
  env: Environment,
): Site {
  const checker: Checker = {
    module,
    context,
    env,
    types,
    variables: new Map(),
    findings: [],
    afterSolving: [],
    earliestOpenUse: Infinity,
    generated: false,
  };
  return {
    checker,
    span,
    frames: undefined,
    locals: undefined,
    typeVariables: new Map(),
    level: 0,
    wanteds: noWanteds(),
  };
}

export const at = (site: Site, span: Span): Site => ({ ...site, span });

export const within = (site: Site, frame: Frame, span = site.span): Site => ({
  ...site,
  span,
  frames: { first: frame, rest: site.frames },
});

export const showing = (site: Site, local: Local): Site => ({
  ...site,
  locals: { first: local, rest: site.locals },
});

/** One level in, with constraints collected apart. */
export const deeper = (site: Site): Site => ({
  ...site,
  level: site.level + 1,
  wanteds: noWanteds(),
});

export const hasExtension = (site: Site, extension: Extension): boolean =>
  site.checker.context.options.extensions.has(extension);

export const warns = (site: Site, flag: Warning): boolean =>
  site.checker.context.options.warnings.has(flag);

export const fresh = (site: Site, hint = "t", kind?: Type): Meta => newMeta(site.level, hint, kind);

export function declare(
  site: Site,
  id: Ref,
  type: Expected,
  kind: "top" | "closed" | "open",
): Local {
  const { variables } = site.checker;
  const local = {
    id,
    type,
    topLevel: kind === "top",
    open: kind === "open" ? variables.size : undefined,
  };
  variables.set(id.name, local);
  return local;
}

export const givensFor = (context: readonly Type[]): Given[] =>
  context.map((constraint) => ({ constraint, name: freshName("$dict") }));

/** The site inside a new implication, whose skolems must have been made for the next level. */
export function assuming(
  site: Site,
  skolems: readonly Skolem[],
  givens: readonly Given[],
  boundBy: Binding,
): Site {
  if (skolems.length === 0 && givens.length === 0) return site;
  const inner = deeper(site);
  site.wanteds.implications.push({
    skolems,
    givens,
    boundBy,
    site,
    level: inner.level,
    wanteds: inner.wanteds,
  });
  return inner;
}

export function want(site: Site, constraint: Type, origin: Origin): Typed.Evidence {
  const evidence: Typed.Evidence = { tag: "evidence", solution: undefined };
  site.wanteds.simple.push({ tag: "class", constraint, evidence, origin, site });
  return evidence;
}

export function withDictionaries(fn: Typed.Expr, dictionaries: readonly Typed.Expr[]): Typed.Expr {
  return dictionaries.length === 0 ? fn : { tag: "dictApp", fn, dictionaries };
}

export function overDictionaries(givens: readonly Given[], body: Typed.Expr): Typed.Expr {
  return givens.length === 0
    ? body
    : { tag: "dictLambda", params: givens.map((given) => given.name), body };
}

export const variable = (name: Name): Typed.Expr => ({ tag: "var", name });

/** The method at a type, for syntax that stands for it. */
export function wantMethod(site: Site, method: Method, type: Type, origin: Origin): Typed.Expr {
  return withDictionaries(variable(method.name), [want(site, con(method.className, type), origin)]);
}

export function report(site: Site, fault: Fault, warning?: Warning): void {
  site.checker.findings.push({
    span: site.span,
    warning,
    needs: fault.tag === "gadtMatchNeedsExtension" ? "GADTs" : undefined,
    problem: { tag: "inference", fault, site, enclosing: [], unknowns: [] },
  });
}

export function warn(site: Site, flag: Warning, fault: Fault): void {
  if (warns(site, flag)) report(site, fault, flag);
}

/** Unwinds to the enclosing binding once an error is reported that leaves no type to go on with. */
export class Abandoned extends Error {}

export function fail(site: Site, fault: Fault): never {
  report(site, fault);
  throw new Abandoned();
}
