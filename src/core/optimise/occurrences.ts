// Occurrence analysis, which comes before each round of the simplifier, as in GHC. It counts the
// uses of each local name, so that a binding with one use can move there. On the way it drops
// unused bindings and splits recursive groups that need not be one.
import { stronglyConnected } from "../../support/graph.ts";
import type { Name } from "../../syntax/name.ts";
import type { Binding, Expr } from "../core.ts";
import { freeLocals, mapChildren, type Of } from "../walk.ts";

export interface Use {
  /** How many lambdas enclose the binder. */
  readonly level: number;
  count: number;
  /** A use is under a lambda that the binder is not, so it may be reached any number of times. */
  repeats: boolean;
}

export interface Analysed {
  readonly expr: Expr;
  readonly uses: ReadonlyMap<Name, Use>;
}

/** Splitting a group into more than this many would nest too deeply. */
const MAX_COMPONENTS = 60;

function components(
  bindings: readonly Binding[],
): { readonly members: readonly Binding[]; readonly recursive: boolean }[] {
  const byName = new Map(bindings.map((binding) => [binding.name, binding]));
  const found = stronglyConnected(bindings, ({ value }) =>
    [...freeLocals(value)].flatMap((name) => byName.get(name) ?? []),
  );
  return found.length > MAX_COMPONENTS ? [{ members: bindings, recursive: true }] : found;
}

export function analyse(root: Expr): Analysed {
  const uses = new Map<Name, Use>();
  let level = 0;
  const declare = (name: Name): void => void uses.set(name, { level, count: 0, repeats: false });
  const isUsed = ({ name }: { readonly name: Name }): boolean => (uses.get(name) as Use).count > 0;

  function count(name: Name): void {
    const use = uses.get(name);
    if (use === undefined) return;
    use.count++;
    if (level > use.level) use.repeats = true;
  }

  function letrec({ bindings, body }: Of<"letrec">): Expr {
    for (const { name } of bindings) declare(name);
    return components(bindings).reduceRight((inner, { members, recursive }): Expr => {
      if (!members.some(isUsed)) return inner;
      const visited = members.map(({ name, value }) => ({ name, value: visit(value) }));
      const { name, value } = visited[0] as Binding;
      return recursive
        ? { tag: "letrec", bindings: visited, body: inner }
        : { tag: "let", name, value, body: inner };
    }, visit(body));
  }

  function visit(expr: Expr): Expr {
    switch (expr.tag) {
      case "var":
      case "jump":
        count(expr.name);
        return mapChildren(expr, visit);
      case "lambda": {
        level++;
        expr.params.forEach(declare);
        const visited = mapChildren(expr, visit);
        level--;
        return visited;
      }
      case "let": {
        declare(expr.name);
        const body = visit(expr.body);
        return isUsed(expr)
          ? { tag: "let", name: expr.name, value: visit(expr.value), body }
          : body;
      }
      case "join": {
        declare(expr.name);
        expr.params.forEach(declare);
        const body = visit(expr.body);
        return isUsed(expr)
          ? { tag: "join", name: expr.name, params: expr.params, value: visit(expr.value), body }
          : body;
      }
      case "letrec":
        return letrec(expr);
      case "case":
        declare(expr.name);
        for (const alternative of expr.alternatives)
          if (alternative.tag === "con") alternative.fields.forEach(declare);
        return mapChildren(expr, visit);
      default:
        return mapChildren(expr, visit);
    }
  }

  return { expr: visit(root), uses };
}
