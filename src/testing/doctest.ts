// Runs the examples and properties in a module's doc comments, as doctest does.
import { parseExpression } from "../parser/index.ts";
import { resolveExpression } from "../scope/index.ts";
import { DONE, REJECTED } from "../session/machine.ts";
import type { Session } from "../session/session.ts";
import { isConstructor, isOperator } from "../syntax/name.ts";
import { type Answer, type Bench, type RecordedSession, recordedSession, withoutBraces, workspaceFor } from "./bench.ts";
import { type Group, type Interaction, groupsOf } from "./comments.ts";
import { matchesOutput } from "./expectation.ts";
import type { Example } from "./results.ts";

const exampleOf = ({ line, tag, input, expected }: Interaction): Omit<Example, "status"> => ({
  line,
  expression: tag === "property" ? `prop> ${input}` : input,
  expected: expected.map((text) => `${text}\n`).join(""),
  actual: "",
});

const skipped = (interactions: readonly Interaction[], reason: string): Example[] =>
  interactions.map((interaction) => ({ ...exampleOf(interaction), status: "skipped", reason }));

function freeVariables(property: string, { state }: Session): string[] {
  const { expr } = parseExpression({ file: "", text: property }, state.promptFlags);
  const unbound = expr ? resolveExpression(expr, state.scope, state.promptFlags).unbound : [];
  const variables = unbound.filter(({ id, namespace }) => namespace === "value" && id.qualifier === undefined);
  return [...new Set(variables.map(({ id }) => id.text))].filter((text) => !isConstructor(text) && !isOperator(text));
}

/** Free variables are quantified, and type variables become `Integer`: at the prompt's own default, `()`, far too much would hold. */
async function checkProperty(prompt: RecordedSession, { input, line }: Interaction): Promise<Answer> {
  const { state } = prompt.session;
  const lambdas = freeVariables(input, prompt.session).map((variable) => `\\ ${variable} -> `);
  const definition = `default (Integer, Double, []); property'' = Test.QuickCheck.quickCheck (${lambdas.join("")}${input}\n )`;
  const defined = await prompt.enter(definition, line);
  const answer = defined.ending === "done" ? await prompt.enter("property''") : defined;
  prompt.session.state = state;
  return answer;
}

async function checkInteraction(prompt: RecordedSession, interaction: Interaction): Promise<Example> {
  const { tag, input, line, expected } = interaction;
  const { output, cutShort } = await (tag === "property"
    ? checkProperty(prompt, interaction)
    : prompt.enter(withoutBraces(input), line));
  // A diagnostic starts with a blank line, which an expectation may or may not spell out.
  const holds =
    tag === "property"
      ? /^\+\+\+ OK/m.test(output)
      : [output, output.replace(/^\n/, "")].some((text) => matchesOutput(expected, text));
  const actual = cutShort ? output.slice(0, 1000) : output;
  return {
    ...exampleOf(interaction),
    actual,
    status: holds && !cutShort ? "pass" : "fail",
    ...(cutShort && { reason: cutShort }),
  };
}

/** After an example fails, the later ones of its comment are skipped, since they may build on it. */
async function checkGroup(prompt: RecordedSession, { interactions }: Group): Promise<Example[]> {
  const examples: Example[] = [];
  let failed = false;
  for (const interaction of interactions) {
    const isExample = interaction.tag === "example";
    if (failed && isExample) examples.push(...skipped([interaction], "an earlier example of this comment failed"));
    else {
      const example = await checkInteraction(prompt, interaction);
      examples.push(example);
      failed ||= isExample && example.status === "fail";
    }
  }
  return examples;
}

/** The folder that holds the module's hierarchy: `src/` for `Data.Queue` in `src/Data/Queue.hs`. */
function rootOf(path: string, text: string): string[] {
  const depth = /^>? *module\s+([\p{L}\p{N}_'.]+)/mu.exec(text)?.[1]?.split(".").length ?? 1;
  return depth > 1 ? [[path.replace(/[^\\/]*$/, "") || "./", "../".repeat(depth - 1)].join("")] : [];
}

async function checkGroups(prompt: RecordedSession, path: string, groups: readonly Group[]): Promise<Example[]> {
  const { session } = prompt;
  const loaded = await prompt.record(async () => (session.load([path]) ? DONE : REJECTED));
  if (loaded.ending !== "done") {
    const reason = "the module does not compile";
    const failure = { line: 1, status: "fail", expression: "", expected: "", actual: loaded.output.trimStart(), reason } as const;
    return [failure, ...groups.flatMap((group) => skipped(group.interactions, reason))];
  }
  const { state } = session;
  const setup = {
    kind: "setup",
    interactions: groups.flatMap((group) => (group.kind === "setup" ? group.interactions : [])),
  } as const;
  const afresh = (): Promise<Example[]> => {
    session.close();
    session.state = state;
    return checkGroup(prompt, setup);
  };
  const examples = await afresh();
  const ready = examples.every((example) => example.status === "pass");
  for (const [index, group] of groups.filter(({ kind }) => kind === "haddock").entries()) {
    if (ready && index > 0) await afresh();
    examples.push(...(ready ? await checkGroup(prompt, group) : skipped(group.interactions, "the $setup failed")));
  }
  return examples;
}

export async function checkComments(path: string, text: string, bench: Bench): Promise<Example[]> {
  const all = groupsOf(text, path.endsWith(".lhs"));
  const ignored = all.flatMap(({ kind, interactions }) =>
    kind === "plain" ? skipped(interactions, "its comment does not start with `-- |`") : [],
  );
  const groups = all.filter(({ kind }) => kind !== "plain");
  if (groups.length === 0) return ignored;
  const { flags } = workspaceFor(bench).settings;
  const workspace = workspaceFor(bench, { flags: { ...flags, searchPath: [...flags.searchPath, ...rootOf(path, text)] } });
  const prompt = recordedSession(bench, workspace, bench.access);
  try {
    return [...ignored, ...(await checkGroups(prompt, path, groups))].sort((a, b) => a.line - b.line);
  } finally {
    prompt.session.close();
  }
}
