// The programs in the list of examples.
import calculator from "../examples/Calculator.hs";
import sums from "../examples/Calculator.stdin";
import laziness from "../examples/Laziness.hs";
import pasted from "../examples/Pasted.hs";
import primes from "../examples/Primes.hs";
import shapes from "../examples/Shapes.hs";
import type { Work } from "./work.ts";

export const FIRST_EXAMPLE: Work = {
  source: laziness,
  stdin: "",
  expression: "square (total (take 2 [5 ..]))",
};

export const EXAMPLES: ReadonlyMap<string, Work> = new Map([
  ["Laziness and sharing", FIRST_EXAMPLE],
  ["Infinite primes", { source: primes, stdin: "", expression: "take 2 primes" }],
  ["A missing case", { source: shapes, stdin: "", expression: "area (Triangle 3 4)" }],
  ["Lost indentation", { source: pasted, stdin: "", expression: 'encode "aab"' }],
  ["A calculator", { source: calculator, stdin: sums, expression: 'answer "2"' }],
]);
