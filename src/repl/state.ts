// All that a session remembers. It is immutable: a line yields a new state or leaves the old one
// whole.
import { Immer } from "immer";
import type { GlobalScope } from "../scope/index.ts";
import type { Name } from "../syntax/name.ts";
import type { Import } from "../syntax/tree.ts";
import type { InstanceInfo } from "../typecheck/types/environment.ts";
import type { Type } from "../typecheck/types/type.ts";
import type { Flags } from "../driver/flags.ts";
import type { Program, Target } from "../driver/load.ts";

/** An import, or with `open` the whole top level of a loaded module, as in `:module *Main`. */
export interface ContextEntry {
  readonly declaration: Import;
  readonly open: boolean;
  /** Added by `:load`, and dropped by the next. */
  readonly automatic: boolean;
}

/** What has been defined at the prompt. The scope holds the names. */
export interface Defined {
  readonly scope: GlobalScope;
  readonly instances: ReadonlyMap<Name, InstanceInfo[]>;
  readonly defaults?: readonly Type[];
}

export interface State extends Defined {
  /** For files. */
  readonly flags: Flags;
  /** For lines at the prompt. */
  readonly promptFlags: Flags;
  readonly targets: readonly Target[];
  readonly program: Program;
  readonly context: readonly ContextEntry[];
  /** What `:undo` goes back to. */
  readonly undo?: Undo;
  /** The letters of `:set +t`, `+s` and `+m`. */
  readonly switches: readonly string[];
  readonly prompt: string;
  readonly continuationPrompt: string;
  readonly args: readonly string[];
  readonly programName: string;
}

/** What a session starts with, and `:unset` goes back to. */
export const DEFAULT_TEXTS = {
  prompt: "ghci> ",
  continuationPrompt: "ghci| ",
  programName: "<interactive>",
} as const;

export interface Undo extends Defined {
  readonly earlier?: Undo;
}

export type Draft = { -readonly [Key in keyof State]: State[Key] };

// Scopes and compiled modules fill caches of their own, so they must not be frozen.
const immer = new Immer({ autoFreeze: false });

export const change = (state: State, recipe: (draft: Draft) => void): State =>
  immer.produce(state, (draft: Draft) => void recipe(draft));
