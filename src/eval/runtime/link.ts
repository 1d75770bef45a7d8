// Loads definitions as a program reaches them. A function is linked together with all that it calls directly, so that V8 sees
// those as constants. Anything else is at first a thunk, or a place in the table of code, that links it when it is entered.
import { textOf, type Name } from "../../syntax/name.ts";
import type { Code, Routine } from "../code.ts";
import { TRUE, UNIT, cell, functionTag, list, thunkTag, type Cell, type Value } from "../value.ts";
import { FRAME, type Entry } from "./apply.ts";
import type { Machine } from "./machine.ts";
import { printRoutine, printTwin, survey, type Plan } from "./routines.ts";
import { addSite, type Resume } from "./stack.ts";
import type { Linkage } from "./terms.ts";

export interface Linker {
  global(name: Name): Cell;
  /** Makes the top-level values that `chosen` picks unevaluated again, which frees what they held. */
  revert(chosen: (name: Name) => boolean): void;
}

interface Definition {
  readonly name: Name;
  /** The place of its first routine in the table of code. */
  readonly code: number;
  readonly cell: Cell;
  /** Known once it is linked. */
  arity?: number;
}

interface Loaded {
  readonly name: Name;
  readonly code: Code;
  /** Those of its routines, in the table of code. */
  readonly places: readonly number[];
}

/** The values that one piece of generated code mentions, each with its identifier. */
type Imports = Map<unknown, string>;

/** The letters are there for a profiler to show. */
const identifierOf = (name: Name, code: number): string =>
  `f${code}_${textOf(name)
    .replace(/[^A-Za-z0-9]+/g, "_")
    .slice(0, 40)}`;

export function createLinker(machine: Machine, system: unknown, lookup: (name: Name) => Code | undefined): Linker {
  const { codes, stack } = machine;
  const helpers = { ...machine.helpers, S: system };
  const definitions = new Map<Name, Definition>();
  const nullaries = [UNIT, TRUE];

  const linkTag = thunkTag(codes.length);
  codes.push((depth, name) => {
    const definition = definitionOf(name as Name);
    const arity = definition.arity ?? link(definition);
    return arity > 0 ? cell(functionTag(definition.code, arity)) : codes[definition.code]?.(depth + FRAME);
  });

  function definitionOf(name: Name): Definition {
    const known = definitions.get(name);
    if (known !== undefined) return known;
    const definition: Definition = { name, code: codes.length, cell: cell(linkTag, name) };
    definitions.set(name, definition);
    codes.push((depth, ...args) => {
      link(definition);
      return codes[definition.code]?.(depth + FRAME, ...args);
    });
    return definition;
  }

  function run(imports: Imports, source: string): unknown {
    const body = new Function(...Object.keys(helpers), ...imports.values(), `"use strict";${source}`);
    return body(...Object.values(helpers), ...imports.keys());
  }

  /** `together` gives the identifier of a function that is linked with it. */
  function linkage({ name, code, places }: Loaded,
    imports: Imports,
    together?: (callee: Definition) => string | undefined,
  ): Linkage {
    function use(value: unknown): string {
      if (!imports.has(value)) imports.set(value, `k${imports.size}`);
      return imports.get(value) as string;
    }
    return {
      use,
      global: (name) => use(definitionOf(name).cell),
      text: (text) => use(typeof text === "string" ? machine.text(text) : list(text)),
      nullary: (index) => use((nullaries[index] ??= cell(index))),
      direct: (name) => together?.(definitionOf(name)) ?? use(codes[definitionOf(name).code]),
      ahead: () => (together ? identifierOf(name, places[1] as number) : use(codes[places[1] as number])),
      thunkTag(target, count) {
        if (target === null) return machine.applyTags[count - 2] as number;
        return thunkTag(typeof target === "number" ? (places[target] as number) : definitionOf(target).code);
      },
      closureTag: (routine) => functionTag(places[routine] as number, (code[routine] as Routine)[0]),
    };
  }

  /** Numbers a routine's sites. Its twin is compiled when one of them is first resumed. */
  function plan(loaded: Loaded, index: number, own: Linkage): Plan {
    const { code, places } = loaded;
    const routine = code[index] as Routine;
    const place = places[index] as number;
    const count = routine[1].length;
    const entrySite = addSite(stack, count, (_, items, at) => codes[place]?.(0, ...items.slice(at, at + count)));
    const found = survey(routine);
    const resume: Resume = (...frame) => {
      const imports: Imports = new Map();
      const late = linkage(loaded, imports);
      const source = printTwin({ ...found, routine, entrySite, linkage: late }, late.use(codes[place]));
      const twin = run(imports, `return ${source}`) as Resume;
      stack.resumers.fill(twin, entrySite + 1, entrySite + 1 + found.sites.length);
      return twin(...frame);
    };
    for (const site of found.sites) addSite(stack, site[3].length, resume);
    return { ...found, routine, entrySite, linkage: own };
  }

  function link(root: Definition): number {
    const imports: Imports = new Map();
    const batch = new Set([root]);
    const arities = new Map<Definition, number>();
    const together = (callee: Definition): string | undefined => {
      if (callee.arity !== undefined) return undefined;
      batch.add(callee);
      return identifierOf(callee.name, callee.code);
    };
    let source = "";
    for (const definition of batch) {
      const code = lookup(definition.name);
      if (code?.[0] === undefined) throw new Error(`There is no code for ${definition.name}`);
      arities.set(definition, code[0][0]);
      const places = code.map((_, index) => (index === 0 ? definition.code : codes.push(codes[0] as Entry) - 1));
      const loaded = { name: definition.name, code, places };
      const own = linkage(loaded, imports, together);
      places.forEach((place, index) => {
        const identifier = identifierOf(definition.name, place);
        source += `${printRoutine(plan(loaded, index, own), identifier)}C[${place}]=${identifier};`;
      });
    }
    run(imports, source);
    for (const [definition, arity] of arities) definition.arity = arity;
    return root.arity as number;
  }

  return {
    global: (name) => definitionOf(name).cell,
    revert(chosen) {
      for (const { name, arity, cell: target } of definitions.values()) {
        if (arity === 0 && chosen(name)) Object.assign(target, cell(linkTag, name as Value));
      }
    },
  };
}
