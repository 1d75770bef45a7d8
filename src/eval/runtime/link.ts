// Loads each definition when a program first enters it. Until then its place in the table of code
// is a stub that links it. Most of what a program mentions, such as the code for errors, it never
// enters.
import { textOf, type Name } from "../../syntax/name.ts";
import type { Code, Routine } from "../code.ts";
import { ROUTINE_WORDS } from "../heap/collector.ts";
import {
  Builtin,
  Constant,
  FIRST_GLOBAL,
  Layout,
  Tag,
  globalWord,
  headerOf,
  type Word,
} from "../heap/word.ts";
import { list } from "../value.ts";
import { Depth, type Entry, type Tables } from "./force.ts";
import type { Machine } from "./machine.ts";
import { printRoutine, printTwin, type Plan } from "./routines.ts";
import { defineSite, type Resume } from "./stack.ts";
import { liveAt, survey } from "./survey.ts";
import type { Linkage } from "./terms.ts";

export interface Linker {
  global(name: Name): Word;
  /**
   * Has all code linked anew, against this machine, when it is next entered. Codes and sites keep
   * their numbers.
   */
  bind(machine: Machine): void;
  /**
   * Makes the top-level values that `chosen` picks unevaluated again, which frees what they held.
   */
  revert(chosen: (name: Name) => boolean): void;
}

interface Definition {
  readonly name: Name;
  /** The place of its first routine in the table of code. */
  readonly code: number;
  readonly global: number;
  loaded?: readonly Loaded[];
  isLinked: boolean;
}

interface Loaded extends Plan {
  /** In the table of code. */
  readonly place: number;
}

/** The values that one piece of generated code mentions, each with its identifier. */
interface Imports {
  readonly values: Map<unknown, string>;
  /** Its variables for functions that are not linked yet. */
  readonly late: Set<string>;
}

type Text = string | readonly number[];

/** The letters are there for a profiler to show. */
const identifierOf = (name: Name, code: number): string =>
  `f${code}_${textOf(name)
    .replace(/[^A-Za-z0-9]+/g, "_")
    .slice(0, 40)}`;

/**
 * V8 compiles a closure's variables in as constants only if its source has been run once, so a
 * number makes each source new. Short programs go without, and share what V8 has compiled for
 * earlier ones. All runtimes share this count, as they share V8's cache of sources. It only names
 * an unused variable, so no output depends on it.
 */
let linkings = 0;

interface LinkerOptions {
  readonly system: unknown;
  readonly lookup: (name: Name) => Code | undefined;
  /** Whether the program is still thought to be short. */
  isBrief(): boolean;
}

export function createLinker(
  { heap, stack, codes }: Tables,
  { system, lookup, isBrief }: LinkerOptions,
): Linker {
  const definitions = new Map<Name, Definition>();
  const texts = new Map<Text, number>();
  /** What each of the heap's globals stands for. */
  const sources: (Definition | { readonly text: Text })[] = [];
  let helpers: Machine["helpers"];
  let named: [string, unknown][];

  function addGlobal(source: (typeof sources)[number]): number {
    sources.push(source);
    return heap.globals.push(Constant.Spill) - 1;
  }

  codes[Builtin.Global] = (depth, index) => {
    const source = sources[(index >> 1) - FIRST_GLOBAL] as (typeof sources)[number];
    if ("text" in source) {
      const { text } = source;
      return typeof text === "string"
        ? helpers.unpack(depth, helpers.encode(text), 0, Constant.Unit)
        : helpers.encode(list(text));
    }
    const [arity] = (load(source)[0] as Loaded).routine;
    return arity > 0
      ? helpers.cell(headerOf(source.code, 0, arity)) | Tag.Value
      : entryOf(source)(depth + Depth.Frame);
  };

  function addCode(definition: () => Definition): number {
    if (codes.length === Layout.MostCodes)
      throw new RangeError("a program may have at most 2^20 functions");
    return codes.push(stub(definition, codes.length)) - 1;
  }

  const stub =
    (definition: () => Definition, place: number): Entry =>
    (depth, ...args) =>
      entryOf(definition(), place)(depth + Depth.Frame, ...args);

  function definitionOf(name: Name): Definition {
    const known = definitions.get(name);
    if (known !== undefined) return known;
    const definition: Definition = {
      name,
      code: addCode(() => definition),
      global: heap.globals.length,
      isLinked: false,
    };
    definitions.set(name, definition);
    addGlobal(definition);
    return definition;
  }

  function entryOf(definition: Definition, place = definition.code): Entry {
    if (!definition.isLinked) link(definition);
    return codes[place] as Entry;
  }

  /** Runs the source that `print` gives. */
  function run(definition: Definition, print: (linkage: Linkage) => string): unknown {
    const imports: Imports = { values: new Map(), late: new Set() };
    const source = print(linkage(definition, imports));
    const declared = `"use strict";var ${[`n${isBrief() ? "" : linkings++}`, ...imports.late].join()};`;
    // Each parameter adds to the time of a short program.
    const used = named.filter(([name]) => source.includes(name));
    const body = new Function(
      "S",
      ...used.map(([name]) => name),
      ...imports.values.values(),
      declared + source,
    );
    return body(system, ...used.map(([, helper]) => helper), ...imports.values.keys());
  }

  function linkage(own: Definition, { values, late }: Imports): Linkage {
    const loaded = (routine: number): Loaded => load(own)[routine] as Loaded;
    function use(value: unknown): string {
      if (!values.has(value)) values.set(value, `k${values.size}`);
      return values.get(value) as string;
    }
    // A twin is printed after the routines, and so gets them as values.
    const sibling = (place: number): string =>
      own.isLinked ? use(codes[place]) : identifierOf(own.name, place);
    function direct(name: Name): string {
      const callee = definitionOf(name);
      if (callee === own) return sibling(own.code);
      if (callee.isLinked) return use(codes[callee.code]);
      // The call must never see a stub, or V8 would take it to have many targets and not inline it.
      late.add(`g${callee.code}`);
      return `(g${callee.code}??=${use(entryOf)}(${use(callee)}))`;
    }
    return {
      use,
      isBrief: isBrief(),
      direct,
      global: (name) => globalWord(definitionOf(name).global),
      text(text) {
        if (!texts.has(text)) texts.set(text, addGlobal({ text }));
        return globalWord(texts.get(text) as number);
      },
      ahead: () => sibling(loaded(1).place),
      thunkCode(target, count) {
        if (target === null) return count === 2 ? Builtin.Apply1 : Builtin.Apply2;
        return typeof target === "number" ? loaded(target).place : definitionOf(target).code;
      },
      closureCode: (routine) => ({
        code: loaded(routine).place,
        arity: loaded(routine).routine[0],
      }),
    };
  }

  /** A routine's twin is compiled when one of its sites is first resumed. */
  function defineSites(definition: Definition, plan: Loaded): void {
    const { routine, place, entrySite, sites } = plan;
    const count = routine[1].length;
    defineSite(stack, entrySite, count, (_, items, at) =>
      (codes[place] as Entry)(0, ...items.subarray(at, at + count)),
    );
    const resume: Resume = (...frame) => {
      const original = entryOf(definition, place);
      const twin = run(
        definition,
        (late) => `return ${printTwin(plan, late, late.use(original))}`,
      ) as Resume;
      stack.resumers.fill(twin, entrySite + 1, entrySite + 1 + sites.length);
      return twin(...frame);
    };
    sites.forEach((site, index) =>
      defineSite(stack, entrySite + 1 + index, liveAt(site).length, resume),
    );
  }

  function loadRoutine(definition: Definition, routine: Routine, index: number): Loaded {
    const place = index === 0 ? definition.code : addCode(() => definition);
    const plan = { ...survey(routine), routine, place, entrySite: stack.sizes.length };
    defineSites(definition, plan);
    if (plan.allocates > Math.max(ROUTINE_WORDS, heap.largestRoutine)) {
      // It spills on entry, and the driver makes room for it.
      heap.largestRoutine = plan.allocates;
      heap.registers.fuel = 0;
    }
    return plan;
  }

  function load(definition: Definition): readonly Loaded[] {
    if (definition.loaded !== undefined) return definition.loaded;
    const code = lookup(definition.name);
    if (code?.[0] === undefined) throw new Error(`There is no code for ${definition.name}`);
    return (definition.loaded = code.map((routine, index) =>
      loadRoutine(definition, routine, index),
    ));
  }

  function link(definition: Definition): void {
    function print(plan: Loaded, own: Linkage): string {
      const identifier = identifierOf(definition.name, plan.place);
      return `${printRoutine(plan, own, identifier)}C[${plan.place}]=${identifier};`;
    }
    const plans = load(definition);
    run(definition, (own) => plans.map((plan) => print(plan, own)).join(""));
    definition.isLinked = true;
  }

  return {
    global: (name) => globalWord(definitionOf(name).global),
    bind(machine) {
      helpers = machine.helpers;
      named = Object.entries(helpers);
      for (const definition of definitions.values()) {
        definition.isLinked = false;
        for (const plan of definition.loaded ?? []) {
          codes[plan.place] = stub(() => definition, plan.place);
          defineSites(definition, plan);
        }
      }
    },
    revert(chosen) {
      for (const { name, loaded, global } of definitions.values()) {
        if (loaded?.[0]?.routine[0] === 0 && chosen(name)) heap.globals[global] = Constant.Spill;
      }
    },
  };
}
