// What the desugarer carries through a module, and the renaming that keeps Core's binders distinct.
import { freshName, globalName, isLocal, textOf, type Name } from "../../syntax/name.ts";
import type { Options } from "../../syntax/options.ts";
import type { Environment } from "../../typecheck/types/environment.ts";
import type { Type } from "../../typecheck/types/type.ts";

export interface Context {
  readonly env: Environment;
  /**
   * What a name of the typed tree is called in Core just now, at its binder and at its uses, if not
   * the same.
   */
  readonly renamed: Map<Name, Name>;
  /** Whether a failed match hands its arguments to a note. The libraries' do not. */
  readonly notesMismatches: boolean;
  /** The type variables that numeric literals have been seen to have. */
  readonly numericTypes: Set<Type>;
  /** A new name for a top-level binding of the compiler's own. */
  readonly topLevelName: (text: string) => Name;
}

export function newContext(module: string, env: Environment, options: Options): Context {
  let count = 0;
  return {
    env,
    renamed: new Map(),
    notesMismatches: options.origin !== "library",
    numericTypes: new Set(),
    topLevelName: (text) => globalName(module, `${text}${++count}`),
  };
}

export const coreName = (cx: Context, name: Name): Name => cx.renamed.get(name) ?? name;

/**
 * Gives names that the typed tree binds once, but Core binds again, new ones for the length of
 * `build`.
 */
export function renaming<T>(
  cx: Context,
  names: readonly Name[],
  build: (fresh: readonly Name[]) => T,
): T {
  const before = names.map((name) => cx.renamed.get(name));
  const fresh = names.map((name) => freshName(textOf(name)));
  names.forEach((name, i) => cx.renamed.set(name, fresh[i]!));
  const result = build(fresh);
  names.forEach((name, i) =>
    before[i] ? cx.renamed.set(name, before[i]) : cx.renamed.delete(name),
  );
  return result;
}

/** A name for a helper of the given bindings: top-level if they are. */
export function helperName(cx: Context, beside: readonly Name[], text: string): Name {
  return beside.some((name) => !isLocal(name)) ? cx.topLevelName(text) : freshName(text);
}
