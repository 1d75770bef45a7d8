// The definitions of the module that is being optimised. A definition is optimised when its summary
// is first asked for, which is usually in the middle of optimising one of its callers. So callees
// come first with no sorting, and recursion shows as a request for a definition that is under way.
import {
  globalName,
  isGenerated,
  isLocal,
  moduleOf,
  textOf,
  type Name,
} from "../../syntax/name.ts";
import type { Binding, Expr } from "../core.ts";
import { arityOf, sizeOf } from "../walk.ts";
import { decodeSummary, type Unfolding } from "./encode.ts";
import type { Pass } from "./passes.ts";
import { optimiseValue } from "./pipeline.ts";
import type { Primitives } from "./primitives.ts";
import {
  dictionarySummary,
  overloadingOf,
  summarise,
  type Definition,
  type Mode,
} from "./summarise.ts";
import { isTooDeep, type Overloading, type Program, type Summary } from "./summary.ts";

export interface Settings {
  readonly mode: Mode;
  readonly primitives: Primitives;
  readonly lookup: (name: Name) => Unfolding | undefined;
  readonly disabled: ReadonlySet<Pass>;
}

/**
 * A definition that is reached through more nested calls of the simplifier than this waits for its
 * turn.
 */
const MAX_NESTING = 250;
const NESTING_OF_A_DEFINITION = 8;

/**
 * The passes that copy code stop when the simplifier has used up its steps. It has some to begin
 * with, and earns more in proportion to the size of each written definition that it starts on.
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

/**
 * What the passes add to a name: prefixes for a raised version, a part, a specialised copy or an
 * appending version, and a list in parentheses of what it was copied for.
 */
const DECORATIONS = /^(?:\$[aps]\d+|\$j)+|(?<=.)\(.*/g;

export class ModuleProgram implements Program {
  readonly primitives: Primitives;
  nesting = 0;
  steps = 0;
  private allowedSteps = FREE_STEPS;
  private readonly definitions = new Map<Name, Definition>();
  private readonly imports = new Map<Name, Summary | undefined>();
  /** The innermost of the definitions that are under way. */
  private current: Definition | undefined;
  private parts = 0;

  constructor(
    private readonly module: string,
    private readonly settings: Settings,
  ) {
    this.primitives = settings.primitives;
  }

  isOn(pass: Pass): boolean {
    if (this.settings.disabled.has(pass)) return false;
    return !COPYING.has(pass) || (this.steps < this.allowedSteps && !isTooDeep(this));
  }

  summary(name: Name): Summary {
    const definition = this.definitions.get(name);
    if (definition === undefined) return this.imported(name) ?? UNKNOWN;
    if (definition.summary !== undefined) return definition.summary;
    if (definition.isStarted && definition.recursion !== "mutual")
      definition.recursion = definition === this.current ? "self" : "mutual";
    if (definition.isStarted || this.nesting > MAX_NESTING)
      return { arity: arityOf(definition.source) };
    return this.optimise(name, definition);
  }

  overloading(name: Name): Overloading {
    return this.definitions.get(name)?.overloading ?? this.imported(name) ?? UNKNOWN;
  }

  imported(name: Name): Summary | undefined {
    if (!this.imports.has(name)) {
      const isOwn = isLocal(name) || moduleOf(name) === this.module;
      const unfolding = isOwn ? undefined : this.settings.lookup(name);
      this.imports.set(name, unfolding && decodeSummary(unfolding));
    }
    return this.imports.get(name);
  }

  own(name: Name): Definition | undefined {
    return this.definitions.get(name);
  }

  named(text: string): Name {
    return globalName(this.module, text);
  }

  partOf(parent: Name): Name {
    return this.named(`$p${++this.parts}${textOf(parent).replace(DECORATIONS, "")}`);
  }

  define(name: Name, source: Expr, summary = dictionarySummary(source), written?: Binding): void {
    this.definitions.set(name, {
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

  /** Adds a definition that comes from the source, and not from a pass. */
  defineWritten(binding: Binding): void {
    this.define(binding.name, binding.value, undefined, binding);
  }

  private optimise(name: Name, definition: Definition): Summary {
    const { source } = definition;
    const asker = this.current;
    this.current = definition;
    this.nesting += NESTING_OF_A_DEFINITION;
    definition.isStarted = true;
    if (definition.written) this.allowedSteps += STEPS_FOR_SIZE * sizeOf(source);

    const { value, strict } = this.isWatched(name, source)
      ? { value: source, strict: [] }
      : optimiseValue(this, name, source);
    definition.value = value;
    const summary = summarise(this, name, definition, strict, this.settings.mode);

    this.nesting -= NESTING_OF_A_DEFINITION;
    this.current = asker;
    return summary;
  }

  /** `:sprint` would show what the optimiser has worked out of a value that the user has named. */
  private isWatched(name: Name, source: Expr): boolean {
    if (this.settings.mode.tag !== "prompt" || source.tag === "lambda") return false;
    return !isGenerated(name) && textOf(name) !== "it";
  }
}
