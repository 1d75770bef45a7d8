// Checks the examples and properties in a module's doc comments.
import type { Bench } from "../bench.ts";
import type { Example } from "../results.ts";
import { acceptResults } from "./accept.ts";
import { checkModule } from "./run.ts";

const unexcused = (example: Example): Example =>
  example.status === "skipped" ? { ...example, status: "fail" } : example;

export async function checkComments(path: string, text: string, bench: Bench): Promise<Example[]> {
  const { failure, outcomes } = await checkModule(path, text, bench);
  const settled = bench.rewrite ? await acceptResults(path, text, outcomes, bench) : outcomes;
  const examples = [...(failure ? [failure] : []), ...settled.map(({ example }) => example)];
  return bench.strict ? examples.map(unexcused) : examples;
}
