// Finds what top-level names stand for, checking a module's bindings into the graph only as they
// are needed.
import { LIST, globalName, isGenerated, moduleOf, textOf, type Name } from "../syntax/name.ts";
import { groupVariables } from "../typecheck/typed/queries.ts";
import type { ConstructorInfo } from "../typecheck/types/environment.ts";
import { splitFunction, view } from "../typecheck/types/type.ts";
import type * as Typed from "../typecheck/typed/tree.ts";
import {
  call,
  expect,
  force,
  hiddenGlobal,
  link,
  newNode,
  type Globals,
  type Node,
  type Scope,
  type Term,
} from "./graph.ts";
import {
  bindMembers,
  fieldOfDictionary,
  immediate,
  termOf,
  withParameters,
} from "./instantiate.ts";
import { primitive } from "./primitives.ts";
import { Stop, type Program } from "./program.ts";
import { isRange, rangeMethod } from "./ranges.ts";

/** Plain definitions of the list functions, which stand in for the library's tuned ones. */
export const PLAIN_MODULE = "Hasklet.Step";
const TUNED_MODULES = new Set(["GHC.Classes", "GHC.Base", "GHC.List", "Data.OldList"]);

/** Modules whose constructors are known to everyone, imported or not. */
const BASIC_MODULES = new Set(["GHC.Types", "GHC.Tuple", "GHC.Maybe", "GHC.Real", "Data.Either"]);
const SEALED_MODULES =
  /^(?:GHC\.(?:Err|Show|Read|Float|Unicode|Exception|Num\.Integer)|Hasklet\.(?!Step))/;

export interface Definitions extends Globals {
  /** The node of any top-level name. */
  node(name: Name): Node;
  /** Whether a name may be shown to the user. */
  isPublic(name: Name): boolean;
  rootScope(owner: Scope["owner"]): Scope;
}

type Definer = () => Node;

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
    constant(name) {
      const info = program.isLibrary(moduleOf(name)) ? undefined : env.value(name);
      let type = info && view(info.type);
      while (type?.tag === "forall" && type.context.length === 0) type = view(type.body);
      return type && type.tag !== "forall" && !splitFunction(type)
        ? definitions.node(name)
        : undefined;
    },
    node(name) {
      if (!nodes.has(name)) nodes.set(name, define(name));
      return nodes.get(name)!;
    },
  };
  return definitions;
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

function indexModule(
  module: Typed.Module,
  program: Program,
  definitions: Definitions,
): Map<Name, Definer> {
  const owner = !program.isLibrary(module.name)
    ? "user"
    : SEALED_MODULES.test(module.name)
      ? "sealed"
      : "library";
  const index = new Map<Name, Definer>();
  const add = (name: Name, term: () => Term): unknown =>
    index.set(name, () => newNode(term(), true));
  for (const group of module.groups) {
    const names = groupVariables(group);
    let variables: ReadonlyMap<Name, Node> | undefined;
    const bind = (): ReadonlyMap<Name, Node> => {
      // Generated definitions, such as the matchers of pattern synonyms, are not for the user to
      // see. Default methods are.
      const isPlumbing = names.every(
        (name) => isGenerated(name) && !/^\$(?:dm|build)/.test(textOf(name)),
      );
      const scope = definitions.rootScope(isPlumbing ? "sealed" : owner);
      variables = scope.variables;
      bindMembers(group.members, scope);
      variables = new Map(scope.variables);
      // A recursive call is then a use of the top-level name, like any other.
      scope.variables.clear();
      return variables;
    };
    for (const name of names) index.set(name, () => (variables ?? bind()).get(name)!);
  }
  for (const { id, convention, target } of module.foreigns) {
    if (convention === "link") add(id.name, () => link(hiddenGlobal(target as Name)));
    else
      add(id.name, () =>
        primitive(
          target,
          id.text,
          program.env.value(id.name)!.type,
          program.env,
          definitions.rootScope("sealed"),
        ),
      );
  }
  for (const { superclasses, methods } of module.classes) {
    methods.forEach(({ name }, i) =>
      add(name, () => fieldOfDictionary(textOf(name), superclasses.length + i)),
    );
  }
  for (const instance of module.instances) {
    const isSealed = instance.derived || (owner !== "user" && isOfPrimitive(instance, program));
    add(instance.info.dictionary, () =>
      instanceTerm(instance, program, definitions.rootScope(isSealed ? "sealed" : owner)),
    );
  }
  for (const con of module.constructors)
    for (const { label } of con.fields) if (label) add(label, () => selector(label, con));
  return index;
}

function isOfPrimitive({ info }: Typed.Instance, { env }: Program): boolean {
  const type = view(info.head.args.at(-1)!);
  const declared = type.tag === "con" ? env.type(type.name) : undefined;
  return declared?.tag === "data" && declared.primitive && declared.params.length === 0;
}

function instanceTerm(instance: Typed.Instance, { env }: Program, root: Scope): Term {
  const { params, superclasses, methods, of } = instance;
  const dictionary = (args: readonly Node[]): Term => {
    const scope = withParameters(root, params, args);
    const self: Term & { tag: "dictionary" } = {
      tag: "dictionary",
      instance,
      field(position) {
        if (position < superclasses.length) return termOf(superclasses[position]!, scope);
        const { name } = of.methods[position - superclasses.length]!;
        const body = methods[position - superclasses.length];
        if (!body)
          return {
            tag: "failure",
            message: `No instance nor default method for class operation ${textOf(name)}`,
          };
        return rangeMethod(name, self, env, scope) ?? termOf(body, scope);
      },
    };
    return self;
  };
  return params.length === 0
    ? dictionary([])
    : immediate("instance", params.length, "plumbing", dictionary);
}

function selector(label: Name, owner: ConstructorInfo): Term {
  return {
    tag: "native",
    label: textOf(label),
    arity: 1,
    role: "computing",
    *run([record]) {
      if (owner.newtype) return link(unwrap(yield* force(record!), owner));
      const { con, fields } = yield* expect("data", record!);
      const position = con.fields.findIndex((field) => field.label === label);
      if (position < 0)
        throw new Stop({
          tag: "exception",
          message: `No match in record selector ${textOf(label)}`,
        });
      return link(fields[con.context.length + position]!);
    },
  };
}

/**
 * The inside of an evaluated value of a newtype. `coerce` and derived instances may have left its
 * constructor off.
 */
export function unwrap(value: Node, { name }: ConstructorInfo): Node {
  return value.term.tag === "data" && value.term.con.name === name ? value.term.fields[0]! : value;
}
