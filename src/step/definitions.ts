// Finds what top-level names stand for. A definition gets its node when it is first needed.
import { LIST, globalName, isGenerated, moduleOf, textOf, type Name } from "../syntax/name.ts";
import type { ConstructorInfo } from "../typecheck/types/environment.ts";
import { splitFunction, view } from "../typecheck/types/type.ts";
import type * as Typed from "../typecheck/typed/tree.ts";
import { call, expect, newNode, type Globals, type Node, type Scope } from "./graph.ts";
import { indexModule, type Definer } from "./modules.ts";
import type { Program } from "./program.ts";
import { isRange } from "./ranges.ts";
import type { Term } from "./term.ts";

/** Plain definitions of the list functions, which stand in for the library's tuned ones. */
export const PLAIN_MODULE = "Hasklet.Step";
const TUNED_MODULES = new Set(["GHC.Classes", "GHC.Base", "GHC.List", "Data.OldList"]);

/** Modules whose constructors are known to everyone, imported or not. */
const BASIC_MODULES = new Set(["GHC.Types", "GHC.Tuple", "GHC.Maybe", "GHC.Real", "Data.Either"]);

export interface Definitions extends Globals {
  /** The node of any top-level name. */
  node(name: Name): Node;
  /** Whether a name may be shown to the user. */
  isPublic(name: Name): boolean;
  rootScope(owner: Scope["owner"]): Scope;
}

export function openDefinitions(program: Program): Definitions {
  const { env } = program;
  const modules = new Map<Typed.Module, Map<Name, Definer>>();
  const nodes = new Map<Name, Node>();

  function definerOf(name: Name): Definer | undefined {
    const module = program.moduleDefining(name);
    if (module && !modules.has(module))
      modules.set(module, indexModule(module, program, definitions));
    return module && modules.get(module)!.get(name);
  }

  function define(name: Name): Node {
    const plain = globalName(PLAIN_MODULE, textOf(name));
    const module = moduleOf(name);
    const hasPlain =
      (TUNED_MODULES.has(module) || module === "Data.Foldable") && env.value(plain) !== undefined;
    if (hasPlain && TUNED_MODULES.has(module)) return definitions.node(plain);
    const real = definerOf(name)?.();
    if (!real) throw new Error(`The stepper found no definition of ${name}`);
    return hasPlain ? newNode(plainForLists(plain, real), true) : real;
  }

  const definitions: Definitions = {
    constructorNamed: (name) => env.conLike(name) as ConstructorInfo,
    isAbstract: ({ name }) =>
      !BASIC_MODULES.has(moduleOf(name)) &&
      program.isLibrary(moduleOf(name)) &&
      !program.inScope(name),
    isPublic(name) {
      const module = moduleOf(name);
      return (
        !isGenerated(name) &&
        (module === PLAIN_MODULE ||
          isRange(name) ||
          !program.isLibrary(module) ||
          program.inScope(name))
      );
    },
    rootScope: (owner) => ({
      variables: new Map(),
      parent: undefined,
      owner,
      open: owner === "user",
      globals: definitions,
    }),
    constant: (name) => (isUsersConstant(name, program) ? definitions.node(name) : undefined),
    node(name) {
      if (!nodes.has(name)) nodes.set(name, define(name));
      return nodes.get(name)!;
    },
  };
  return definitions;
}

/** Whether the user has defined a name as neither a function nor overloaded. */
function isUsersConstant(name: Name, program: Program): boolean {
  const info = program.isLibrary(moduleOf(name)) ? undefined : program.env.value(name);
  let type = info && view(info.type);
  while (type?.tag === "forall" && type.context.length === 0) type = view(type.body);
  return type !== undefined && type.tag !== "forall" && !splitFunction(type);
}

/** A function of a `Foldable` dictionary that has a plain definition for lists. */
function plainForLists(plain: Name, general: Node): Term {
  return {
    tag: "native",
    label: textOf(plain),
    arity: 1,
    role: "plumbing",
    *run(args) {
      const { instance } = yield* expect("dictionary", args[0]!);
      const type = instance && view(instance.info.head.args[0]!);
      return type?.tag === "con" && type.name === LIST
        ? { tag: "global", name: plain }
        : call(general, args, "dictionaries");
    },
  };
}
