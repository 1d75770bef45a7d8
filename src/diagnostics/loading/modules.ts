// What can go wrong in finding modules.
import { closest } from "../../scope/suggestions.ts";
import {
  beside,
  empty,
  hang,
  hsep,
  nest,
  punctuate,
  quotes,
  render,
  sep,
  vcat,
  type Doc,
} from "../../syntax/doc.ts";
import type { Finding } from "../../syntax/span.ts";
import type { Wording } from "../diagnostic.ts";

export interface KnownModule {
  readonly name: string;
  readonly package: string;
}

export type ModuleProblem =
  | {
      readonly tag: "notFound";
      readonly module: string;
      readonly known: readonly KnownModule[];
      readonly atPrompt: boolean;
    }
  | {
      readonly tag: "unsupported";
      readonly module: string;
      readonly package: string;
      readonly partlyBundled: boolean;
    }
  | { readonly tag: "wrongName"; readonly saw: string; readonly expected: string }
  | { readonly tag: "clash"; readonly module: string; readonly text: string }
  | { readonly tag: "missingFile"; readonly file: string }
  | { readonly tag: "missingTarget"; readonly module: string }
  | { readonly tag: "duplicate"; readonly module: string; readonly files: readonly string[] };

/** Where Haskell 98's libraries went. Old tutorials still import them. */
const RENAMED = new Map([
  ...["List", "Char", "Maybe", "Ratio", "Complex", "Ix", "Array"].map(
    (name) => [name, `Data.${name}`] as const,
  ),
  ["Monad", "Control.Monad"],
  ["IO", "System.IO"],
  ["Random", "System.Random"],
  ["System", "System.Environment"],
]);

export function wordModuleProblem({ problem }: Finding<ModuleProblem>): Wording {
  switch (problem.tag) {
    case "notFound":
      return wordNotFound(problem);
    case "unsupported": {
      const lacks = problem.partlyBundled
        ? "hasklet bundles only part of that package."
        : "hasklet does not bundle that package.";
      const message = `hasklet does not support the module ‘${problem.module}’ of the package ‘${problem.package}’`;
      return {
        code: "unsupported-module",
        message: vcat([message, `${lacks} Its manual lists the modules that it has.`]),
      };
    }
    case "wrongName":
      return {
        code: "module-name-mismatch",
        message: vcat([
          "File name does not match module name:",
          `Saw: ‘${problem.saw}’`,
          `Expected: ‘${problem.expected}’`,
        ]),
      };
    case "clash":
      return {
        code: "unsupported-module-name",
        message: vcat([
          `hasklet does not support a module ‘${problem.module}’ beside the library module of that name,`,
          `which is also in use and also defines ‘${problem.text}’. Give the module another name.`,
        ]),
      };
    case "missingFile":
      return { code: "file-not-found", message: `can't find file: ${problem.file}` };
    case "missingTarget":
      return {
        code: "module-not-found",
        message: `module ‘${problem.module}’ cannot be found locally`,
      };
    case "duplicate":
      return {
        code: "duplicate-module",
        message: hsep([
          `module ‘main:${problem.module}’ is defined in multiple files:`,
          sep(problem.files),
        ]),
      };
  }
}

function wordNotFound({ module, known, atPrompt }: ModuleProblem & { tag: "notFound" }): Wording {
  const offers = closest(module, known, ({ name }) => name).map(
    (similar) => `${similar.name} (from ${similar.package})`,
  );
  const searched = "Use -v (or `:set -v` in ghci) to see a list of the files searched for.";
  const nowhere =
    offers.length > 0
      ? empty
      : "It is not a module in the current program, or in any known package.";
  return {
    code: "module-not-found",
    message: vcat([
      `Could not find module ‘${module}’`,
      offers.length > 0 ? hang("Perhaps you meant", 2, vcat(offers)) : empty,
      atPrompt ? nowhere : searched,
    ]),
    notes: RENAMED.has(module)
      ? [`Haskell 98's module ${module} is now called ${RENAMED.get(module)}.`]
      : [],
  };
}

/** Each module imports the next, and the last imports the first. */
export function wordImportCycle(
  cycle: readonly { readonly name: string; readonly file: string }[],
): string {
  const [first, second, ...rest] = cycle.map(({ name, file }) => `‘${name}’ (${file})`);
  const lines =
    second === undefined
      ? [`module ${first} imports itself`]
      : [
          `       module ${first}`,
          `      imports ${second}`,
          ...[...rest, first].map((module) => `which imports ${module}`),
        ];
  return render(vcat(["Module imports form a cycle:", nest(2, vcat(lines))]));
}

export function didYouMean(word: string, candidates: readonly string[]): Doc {
  const similar = closest(word, candidates, String).map(quotes);
  return similar.length === 0
    ? empty
    : beside("Perhaps you meant ", hsep(punctuate(" or", similar)));
}
