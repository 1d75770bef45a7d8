// Checks a `prop>` with QuickCheck.
import { parseExpression } from "../../parser/index.ts";
import { importFor, resolveExpression } from "../../scope/index.ts";
import type { State } from "../../repl/state.ts";
import { isConstructor, isOperator } from "../../syntax/name.ts";
import { type Answer, type RecordedSession, withoutBraces } from "../bench.ts";
import type { Interaction } from "./interactions.ts";
import { type Outcome, hasPassed, judged, outcomeOf, withNote } from "./outcome.ts";

const SUCCESS = /^\+\+\+ OK/m;
/** The one name of QuickCheck's that doctest supplies. */
const IMPLICATION = "==>";

function unboundIn(property: string, { scope, promptFlags }: State): string[] {
  const { expr } = parseExpression({ file: "", text: property }, promptFlags);
  const unbound = expr ? resolveExpression(expr, scope, promptFlags).unbound : [];
  const values = unbound.filter(
    ({ id, namespace }) => namespace === "value" && id.qualifier === undefined,
  );
  return [...new Set(values.map(({ id }) => id.text))];
}

const isVariable = (name: string): boolean => !isConstructor(name) && !isOperator(name);

/** Type variables become `Integer`: at the prompt's own default, `()`, far too much would hold. */
async function quickCheck(
  prompt: RecordedSession,
  { input, line }: Interaction,
  unbound: readonly string[],
): Promise<Answer> {
  if (unbound.includes(IMPLICATION))
    await prompt.enter(`import Test.QuickCheck ((${IMPLICATION}))`);
  const lambdas = unbound.filter(isVariable).map((variable) => `\\ ${variable} -> `);
  const body = input.replaceAll("\n", "\n ");
  const check = `Test.QuickCheck.quickCheck (${lambdas.join("")}${body}\n )`;
  const defined = await prompt.enter(`default (Integer, Double, []); property'' = ${check}`, line);
  return defined.ending === "done" ? prompt.enter("property''") : defined;
}

function importNotes({ session }: RecordedSession, variables: readonly string[]): string[] {
  return variables.flatMap((text) => {
    const [advice] = importFor(session.world.exportIndex(), { text }, "value");
    if (!advice) return [];
    const finding = `‘${text}’ is not in scope, so the property quantifies over it.`;
    return `${finding} To use the library's, add: ${advice.line}`;
  });
}

/**
 * `afterSetup` is the scope that doctest gives a property. The session has that of the comment's
 * examples.
 */
export async function checkProperty(
  prompt: RecordedSession,
  interaction: Interaction,
  afterSetup: State,
): Promise<Outcome> {
  const { session } = prompt;
  const afterExamples = session.state;
  const property = withoutBraces(interaction.input);
  // The empty line keeps the layout of a block, and its line numbers.
  const input = property === interaction.input ? property : `\n${property}`;

  const checkIn = async (state: State): Promise<Outcome & { readonly compiles: boolean }> => {
    const unbound = unboundIn(property, state);
    session.state = state;
    const answer = await quickCheck(prompt, { ...interaction, input }, unbound);
    session.state = afterExamples;
    const notes = importNotes(prompt, unbound.filter(isVariable));
    const found = {
      ...judged(SUCCESS.test(answer.output), answer),
      ...(notes.length > 0 && { notes }),
    };
    return { ...outcomeOf(interaction, found), compiles: answer.ending !== "rejected" };
  };

  const alone = await checkIn(afterSetup);
  if (hasPassed(alone) || afterExamples === afterSetup) return alone;
  const usesExamples =
    unboundIn(property, afterExamples).length < unboundIn(property, afterSetup).length;
  if (alone.compiles && !usesExamples) return alone;
  return withNote(
    await checkIn(afterExamples),
    "this was checked with what the examples above define, which doctest hides from it",
  );
}
