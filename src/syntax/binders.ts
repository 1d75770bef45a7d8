// The names that patterns and bindings bind.
import type { Binding, Declaration, Pattern } from "./tree.ts";

export function subpatterns<I>(pattern: Pattern<I>): readonly Pattern<I>[] {
  switch (pattern.tag) {
    case "wildcard":
    case "var":
    case "literal":
      return [];
    case "con":
      return pattern.args;
    case "binary":
      return [pattern.left, pattern.right];
    case "record":
      return pattern.fields.map((field) => field.value);
    case "tuple":
    case "list":
      return pattern.items;
    case "paren":
    case "as":
    case "lazy":
    case "bang":
    case "view":
    case "annotated":
      return [pattern.inner];
  }
}

/** The variables that a pattern binds, from left to right. */
export function patternBinders<I>(pattern: Pattern<I>): I[] {
  const binders: I[] = [];
  const pending = [pattern];
  for (let next; (next = pending.pop());) {
    if (next.tag === "var" || next.tag === "as") binders.push(next.id);
    for (const inner of subpatterns(next).toReversed()) pending.push(inner);
  }
  return binders;
}

export function bindingBinders<I>(binding: Binding<I>): I[] {
  switch (binding.tag) {
    case "function":
      return [binding.id];
    case "pattern":
      return patternBinders(binding.pattern);
    case "patternSynonym":
      return [binding.id];
  }
}

export function isBinding<I>(declaration: Declaration<I>): declaration is Binding<I> {
  return (
    declaration.tag === "function" ||
    declaration.tag === "pattern" ||
    declaration.tag === "patternSynonym"
  );
}
