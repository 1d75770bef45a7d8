// Optimises a module, one definition at a time and each only when it is needed: by another, or by
// the module's users.
import {
  globalName,
  isGenerated,
  isLocal,
  moduleOf,
  textOf,
  type Name,
} from "../../syntax/name.ts";
import type { Binding, Expr, Module } from "../core.ts";
import { MAX_INLINE_SIZE, isInlinedWhenOversaturated } from "./benefit.ts";
import { decodeSummary, encodeSummary, type Unfolding } from "./encode.ts";
import { arityOf, globalsOf, isAtom, sizeOf } from "../walk.ts";
import { alwaysFails } from "./failure.ts";
import { rolesOf } from "./fuse.ts";
import { localise } from "./localise.ts";
import type { Pass } from "./passes.ts";
import { optimiseValue } from "./pipeline.ts";
import { cut, definePrimitives, isDeeperThan } from "./prepare.ts";
import type { Primitives } from "./primitives.ts";
import { missingArity, raise } from "./raise.ts";
import { asLoop } from "./static-arguments.ts";
import { isTooDeep, type Overloading, type Program, type Summary } from "./summary.ts";

/**
 * A `program` has only its `main` run, and once. The values of a line at the `prompt` can be looked
 * at with `:sprint`.
 */
export type Mode =
  | { readonly tag: "library" | "module" | "prompt" }
  | { readonly tag: "program"; readonly main: Name };

export interface Settings {
  readonly mode: Mode;
  readonly primitives: Primitives;
  readonly lookup: (name: Name) => Unfolding | undefined;
  readonly disabled: ReadonlySet<Pass>;
}

export interface Optimised {
  readonly bindings: readonly Binding[];
  readonly unfoldings: Map<Name, Unfolding>;
  /** Of any top-level name that the bindings mention: 0 unless it is known to be a function. */
  readonly arityOf: (name: Name) => number;
}

interface Definition {
  readonly source: Expr;
  readonly overloading: Overloading;
  /** Unless the optimiser made it. */
  readonly written: Binding | undefined;
  readonly isOpaque: boolean;
  value: Expr;
  summary: Summary | undefined;
  isStarted: boolean;
  /**
   * Who has asked for it while it was being optimised. That breaks a cycle, so it is not inlined.
   */
  recursion: "none" | "self" | "mutual";
}

/**
 * A definition that is reached through more nested calls of the simplifier than this waits for its
 * turn.
 */
const MAX_NESTING = 250;
const NESTING_OF_A_DEFINITION = 8;
const MAX_UNCUT_DEPTH = 120;
const MAX_LOOP_SIZE = 180;
const MAX_FUSIBLE_SIZE = 80;
const MAX_TEMPLATE_SIZE = 900;

/**
 * The passes that copy code stop when a definition of the source, with all that it has given rise
 * to, has had its share.
 */
const COPYING: ReadonlySet<Pass> = new Set([
  "inline",
  "specialise",
  "raise",
  "staticArguments",
  "append",
  "fuse",
]);
const FREE_STEPS = 40_000;
const STEPS_FOR_SIZE = 100;

const UNKNOWN: Summary = { arity: 0 };

function overloadingOf(value: Expr): Overloading {
  if (value.tag !== "lambda" || !value.dictionaries) return {};
  const { params, body } = value;
  const isOnParameter =
    body.tag === "case" && body.scrutinee.tag === "var" && body.scrutinee.name === params[0];
  const only = isOnParameter && params.length === 1 ? body.alternatives[0] : undefined;
  const selects =
    only?.tag === "con" && only.body.tag === "var" ? only.fields.indexOf(only.body.name) : -1;
  return selects < 0 ? { template: value } : { selects };
}

/** A dictionary is left as it is, so that its members are optimised only if they are used. */
function dictionarySummary(value: Expr): Summary | undefined {
  const body =
    value.tag === "lambda" && value.dictionaries === value.params.length ? value.body : value;
  if (body.tag !== "con" || !body.con.dictionary) return undefined;
  return body === value ? { arity: 0, inline: value } : { arity: arityOf(value) };
}

function inliningOf(
  name: Name,
  { source, value, written, recursion, overloading }: Definition,
  mode: Mode,
): Partial<Summary> | undefined {
  const pragma = written?.inline;
  if (pragma === false || overloading.selects !== undefined) return undefined;
  if (value.tag !== "lambda") {
    const isRepeatable = isAtom(value) || (value.tag === "con" && value.args.every(isAtom));
    return isRepeatable && mode.tag !== "prompt" && (recursion === "none" || value.tag !== "var")
      ? { inline: value }
      : undefined;
  }
  const size = sizeOf(value, MAX_LOOP_SIZE);
  if (overloading.template !== undefined && size > MAX_INLINE_SIZE / 4) return undefined;
  if (recursion !== "none")
    return recursion === "self" && size <= MAX_LOOP_SIZE ? asLoop(name, value) : undefined;
  // As written, its local loops are still there to be copied for a known function.
  return pragma
    ? { inline: source.tag === "lambda" ? source : value, always: true }
    : size <= MAX_INLINE_SIZE
      ? { inline: value }
      : undefined;
}

/**
 * What other modules are told of a definition. `reveal` gets the further names that they can then
 * mention.
 */
function publish(
  program: Program,
  name: Name,
  overloading: Overloading,
  reveal: (name: Name) => void,
): Summary {
  const { raised, fusible, consumes, produces, ...summary } = program.summary(name);
  const isShipped =
    overloading.template === undefined ||
    sizeOf(overloading.template, MAX_TEMPLATE_SIZE) <= MAX_TEMPLATE_SIZE;
  // A loop over a function is fused once it has been copied for one.
  const isFusible =
    fusible !== undefined &&
    !summary.needs &&
    !overloading.template &&
    sizeOf(fusible) <= MAX_FUSIBLE_SIZE;
  const published = {
    ...summary,
    ...(isShipped && overloading),
    ...(isFusible && { fusible, consumes, produces }),
  };
  for (const body of [published.inline, published.template, published.fusible])
    if (body !== undefined) globalsOf(body).forEach(reveal);
  // They cannot raise the arity of a function that they cannot see into, so make the version that
  // they are likely to want.
  const isInlined =
    summary.inline !== undefined &&
    summary.needs === undefined &&
    isInlinedWhenOversaturated(summary.inline);
  const version =
    raised !== undefined && !isInlined && program.isOn("raise")
      ? raise(program, name, raised)
      : undefined;
  if (version === undefined) return published;
  reveal(version);
  return { ...published, raised };
}

export function optimise(
  module: Module,
  { mode, primitives, lookup, disabled }: Settings,
): Optimised {
  const definitions = new Map<Name, Definition>();
  const imports = new Map<Name, Summary | undefined>();
  let current: Definition | undefined;
  let parts = 0;
  let allowedSteps = FREE_STEPS;

  function define(
    name: Name,
    source: Expr,
    summary = dictionarySummary(source),
    written?: Binding,
  ): void {
    definitions.set(name, {
      source,
      value: source,
      overloading: overloadingOf(source),
      written,
      isOpaque: written?.inline === false,
      summary,
      isStarted: false,
      recursion: "none",
    });
  }

  function imported(name: Name): Summary | undefined {
    if (!imports.has(name)) {
      const unfolding = isLocal(name) || moduleOf(name) === module.name ? undefined : lookup(name);
      imports.set(name, unfolding && decodeSummary(unfolding));
    }
    return imports.get(name);
  }

  function summary(name: Name): Summary {
    const definition = definitions.get(name);
    if (definition === undefined) return imported(name) ?? UNKNOWN;
    if (definition.summary !== undefined) return definition.summary;
    if (definition.isStarted && definition.recursion !== "mutual")
      definition.recursion = definition === current ? "self" : "mutual";
    if (definition.isStarted || program.nesting > MAX_NESTING)
      return { arity: arityOf(definition.source) };
    const asker = current;
    current = definition;
    definition.isStarted = true;
    if (definition.written) allowedSteps += STEPS_FOR_SIZE * sizeOf(definition.source);
    program.nesting += NESTING_OF_A_DEFINITION;
    const { source } = definition;
    // `:sprint` would show what the optimiser has worked out of a value that the user has named.
    const isWatched =
      mode.tag === "prompt" &&
      source.tag !== "lambda" &&
      !isGenerated(name) &&
      textOf(name) !== "it";
    const { value, strict } = isWatched
      ? { value: source, strict: [] }
      : optimiseValue(program, name, source);
    definition.value = value;
    const inlining = alwaysFails(program, value)
      ? { fails: true }
      : inliningOf(name, definition, mode);
    definition.summary = {
      arity: arityOf(value),
      ...(strict.length > 0 && { strict }),
      ...inlining,
    };
    if (
      value.tag === "lambda" &&
      definition.recursion !== "none" &&
      definition.written?.inline !== false
    ) {
      definition.summary = { ...definition.summary, ...rolesOf(program, name, value) };
    }
    const missing =
      value.tag === "lambda" && mode.tag !== "program" ? missingArity(program, value.body) : 0;
    if (missing > 0)
      definition.summary = { ...definition.summary, raised: arityOf(value) + missing };
    current = asker;
    program.nesting -= NESTING_OF_A_DEFINITION;
    return definition.summary;
  }

  const program: Program = {
    primitives,
    nesting: 0,
    steps: 0,
    isOn: (pass) =>
      !disabled.has(pass) &&
      (!COPYING.has(pass) || (program.steps < allowedSteps && !isTooDeep(program))),
    summary,
    overloading: (name) => definitions.get(name)?.overloading ?? imported(name) ?? UNKNOWN,
    imported,
    own: (name) => definitions.get(name),
    named: (text) => globalName(module.name, text),
    partOf: (parent) =>
      program.named(
        `$p${++parts}${textOf(parent).replace(/^(?:\$[aps]\d+|\$j)+|(?<=.)\(.*/g, "")}`,
      ),
    define,
  };

  let bindings: readonly Binding[] = module.bindings.flatMap((binding) => {
    if (!isDeeperThan(binding.value, MAX_UNCUT_DEPTH)) return [binding];
    const pieces: Binding[] = [];
    const value = cut(
      binding.value,
      () => program.partOf(binding.name),
      (piece) => pieces.push(piece),
    );
    return [{ ...binding, value }, ...pieces];
  });
  if (mode.tag === "program" && program.isOn("localise")) bindings = localise(bindings, mode.main);
  for (const binding of bindings)
    define(binding.name, definePrimitives(binding.value, primitives), undefined, binding);

  const visible = new Set(mode.tag === "program" ? [] : module.bindings.map(({ name }) => name));
  const unfoldings = new Map<Name, Unfolding>();
  for (const name of visible) {
    const definition = definitions.get(name);
    if (definition === undefined) continue;
    const unfolding = publish(program, name, definition.overloading, (other) => visible.add(other));
    if (unfolding.arity > 0 || unfolding.fails || unfolding.inline !== undefined)
      unfoldings.set(name, encodeSummary(unfolding));
  }

  const reached = mode.tag === "program" ? new Set([mode.main]) : visible;
  const kept: Binding[] = [];
  for (const name of reached) {
    const definition = definitions.get(name);
    if (definition === undefined) continue;
    summary(name);
    kept.push({ name, value: definition.value });
    for (const other of globalsOf(definition.value)) reached.add(other);
  }
  return { bindings: kept, unfoldings, arityOf: (name) => summary(name).arity };
}
