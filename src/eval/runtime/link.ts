// Loads each definition when a program first enters it. Until then its cell is a thunk, and its place in the table of code a
// stub, that link it. Most of what a program mentions, such as the code for errors, it never enters.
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
  readonly definition: Definition;
  readonly code: Code;
  /** Those of its routines, in the table of code. */
  readonly places: readonly number[];
}

/** The values that one piece of generated code mentions, each with its identifier. */
interface Imports {
  readonly values: Map<unknown, string>;
  /** Its variables for functions that are not linked yet. */
  readonly late: Set<string>;
}

const noImports = (): Imports => ({ values: new Map(), late: new Set() });

/** The letters are there for a profiler to show. */
const identifierOf = (name: Name, code: number): string =>
  `f${code}_${textOf(name)
    .replace(/[^A-Za-z0-9]+/g, "_")
    .slice(0, 40)}`;

export function createLinker(machine: Machine, system: unknown, lookup: (name: Name) => Code | undefined): Linker {
  const { codes, stack } = machine;
  const helpers = { ...machine.helpers, S: system };
  const [helperNames, helperValues] = [Object.keys(helpers), Object.values(helpers)];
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
    codes.push((depth, ...args) => entryOf(definition)(depth + FRAME, ...args));
    return definition;
  }

  function entryOf(definition: Definition): Entry {
    if (definition.arity === undefined) link(definition);
    return codes[definition.code] as Entry;
  }

  function run({ values, late }: Imports, source: string): unknown {
    const body = new Function(...helperNames, ...values.values(), `"use strict";var ${["g", ...late].join()};${source}`);
    return body(...helperValues, ...values.keys());
  }

  function linkage({ definition: own, code, places }: Loaded, { values, late }: Imports): Linkage {
    function use(value: unknown): string {
      if (!values.has(value)) values.set(value, `k${values.size}`);
      return values.get(value) as string;
    }
    // A twin is printed after the routines, and so gets them as values.
    const sibling = (place: number): string => (own.arity === undefined ? identifierOf(own.name, place) : use(codes[place]));
    function direct(name: Name): string {
      const callee = definitionOf(name);
      if (callee === own) return sibling(own.code);
      if (callee.arity !== undefined) return use(codes[callee.code]);
      // The call must never see a stub, or V8 would take it to have many targets and not inline it.
      late.add(`g${callee.code}`);
      return `(g${callee.code}??=${use(entryOf)}(${use(callee)}))`;
    }
    return {
      use,
      direct,
      global: (name) => use(definitionOf(name).cell),
      text: (text) => use(typeof text === "string" ? machine.text(text) : list(text)),
      nullary: (index) => use((nullaries[index] ??= cell(index))),
      ahead: () => sibling(places[1] as number),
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
      const imports = noImports();
      const late = linkage(loaded, imports);
      const source = printTwin({ ...found, routine, entrySite, linkage: late }, late.use(codes[place]));
      const twin = run(imports, `return ${source}`) as Resume;
      stack.resumers.fill(twin, entrySite + 1, entrySite + 1 + found.sites.length);
      return twin(...frame);
    };
    for (const site of found.sites) addSite(stack, site[3].length, resume);
    return { ...found, routine, entrySite, linkage: own };
  }

  function link(definition: Definition): number {
    const code = lookup(definition.name);
    if (code?.[0] === undefined) throw new Error(`There is no code for ${definition.name}`);
    const places = code.map((_, index) => (index === 0 ? definition.code : codes.push(codes[0] as Entry) - 1));
    const loaded = { definition, code, places };
    const imports = noImports();
    const own = linkage(loaded, imports);
    const routines = places.map((place, index) => {
      const identifier = identifierOf(definition.name, place);
      const text = printRoutine(plan(loaded, index, own), identifier);
      return `${text}C[${place}]=${identifier};`;
    });
    run(imports, routines.join(""));
    return (definition.arity = code[0][0]);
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
