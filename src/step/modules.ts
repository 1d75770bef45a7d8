// Lists all that a checked module defines: bindings, foreign imports, methods, instances and record
// fields. Nothing is built until it is asked for.
import { isGenerated, textOf, type Name } from "../syntax/name.ts";
import { groupVariables } from "../typecheck/typed/queries.ts";
import { view } from "../typecheck/types/type.ts";
import type * as Typed from "../typecheck/typed/tree.ts";
import { bindMembers } from "./bindings.ts";
import type { Definitions } from "./definitions.ts";
import { hiddenGlobal, link, newNode, withParameters, type Node, type Scope } from "./graph.ts";
import { termOf, WRITTEN_CODE_PREFIX } from "./instantiate.ts";
import { fieldOfDictionary, immediate, selector } from "./natives.ts";
import { primitive } from "./primitives.ts";
import type { Program } from "./program.ts";
import { rangeMethod } from "./ranges.ts";
import type { Term, TermOf } from "./term.ts";

/** Modules whose workings would teach nothing, so that even `--library` does not open them. */
const SEALED_MODULES =
  /^(?:GHC\.(?:Err|Show|Read|Float|Unicode|Exception|Num\.Integer)|Hasklet\.(?!Step))/;

/** Builds the node of a top-level name. */
export type Definer = () => Node;

function ownerOf({ name }: Typed.Module, program: Program): Scope["owner"] {
  if (!program.isLibrary(name)) return "user";
  return SEALED_MODULES.test(name) ? "sealed" : "library";
}

/** Generated definitions, such as the matchers of pattern synonyms, are not for the user to see. */
const isPlumbing = (name: Name): boolean =>
  isGenerated(name) && !WRITTEN_CODE_PREFIX.test(textOf(name));

export function indexModule(
  module: Typed.Module,
  program: Program,
  definitions: Definitions,
): Map<Name, Definer> {
  const owner = ownerOf(module, program);
  const index = new Map<Name, Definer>();
  const add = (name: Name, term: () => Term): unknown =>
    index.set(name, () => newNode(term(), true));
  for (const group of module.groups) {
    const names = groupVariables(group);
    let variables: ReadonlyMap<Name, Node> | undefined;
    const bind = (): ReadonlyMap<Name, Node> => {
      const scope = definitions.rootScope(names.every(isPlumbing) ? "sealed" : owner);
      // The bindings may ask for each other while they are being built.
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
    add(id.name, () => {
      if (convention === "link") return link(hiddenGlobal(target as Name));
      const { env } = program;
      const scope = definitions.rootScope("sealed");
      return primitive(target, id.text, env.value(id.name)!.type, env, scope);
    });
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

/** Whether it is an instance for a type such as `Int`, whose methods are single steps. */
function isOfPrimitive({ info }: Typed.Instance, { env }: Program): boolean {
  const type = view(info.head.args.at(-1)!);
  const declared = type.tag === "con" ? env.type(type.name) : undefined;
  return declared?.tag === "data" && declared.primitive && declared.params.length === 0;
}

function instanceTerm(instance: Typed.Instance, { env }: Program, root: Scope): Term {
  const { params, superclasses, methods, of } = instance;
  const dictionary = (args: readonly Node[]): Term => {
    const scope = withParameters(root, params, args);
    const self: TermOf<"dictionary"> = {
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
