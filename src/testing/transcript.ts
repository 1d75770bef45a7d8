// Transcripts: `Name.transcript` holds lines typed at the prompt, each followed by what it printed.
import { type Bench, recordedSession, withoutBraces, workspaceFor } from "./bench.ts";
import { linesOf } from "./expectation.ts";
import type { Example } from "./results.ts";

interface Exchange {
  readonly line: number;
  /** With their prompts. */
  readonly typed: string[];
  readonly printed: string[];
}

const PROMPT = /^ghci>(?: |$)/;
const CONTINUATION = /^ghci\|(?: |$)/;

function parseTranscript(text: string): {
  readonly preamble: string[];
  readonly exchanges: Exchange[];
} {
  const preamble: string[] = [];
  const exchanges: Exchange[] = [];
  for (const [index, line] of linesOf(text).entries()) {
    const last = exchanges.at(-1);
    if (PROMPT.test(line)) exchanges.push({ line: index + 1, typed: [line], printed: [] });
    else if (last?.printed.length === 0 && CONTINUATION.test(line)) last.typed.push(line);
    else (last?.printed ?? preamble).push(line);
  }
  return { preamble, exchanges };
}

/** Blank lines around an output do not count, and neither does a missing newline after it. */
const trimmed = (lines: readonly string[]): string =>
  lines
    .map((line) => `${line.trimEnd()}\n`)
    .join("")
    .replace(/^\n+|(?<=\n)\n+$/g, "");

/** `Name.hs` is loaded first, if it is there. */
export async function checkTranscript(
  path: string,
  text: string,
  bench: Bench,
): Promise<Example[]> {
  const { preamble, exchanges } = parseTranscript(text);
  const { session, enter } = recordedSession(
    bench,
    workspaceFor(bench, { notes: text.includes("hasklet: note:") }),
    bench.access,
  );
  const module = path.replace(/\.transcript$/, ".hs");
  const examples: Example[] = [];
  const rewritten = [...preamble];
  try {
    const loaded =
      bench.workspace.readSource(module) === undefined
        ? undefined
        : await enter(`:load ${JSON.stringify(module)}`);
    if (loaded && loaded.ending !== "done") {
      return [
        {
          line: 1,
          status: "fail",
          expression: `:load ${module}`,
          expected: "",
          actual: loaded.output,
          reason: "it does not compile",
        },
      ];
    }
    // Messages count the lines that were typed, as GHCi's do.
    let typedLines = 0;
    for (const { line, typed, printed } of exchanges) {
      const expression = typed.map((one) => one.slice("ghci> ".length)).join("\n");
      const input = withoutBraces(expression);
      const answer = await enter(input, typedLines + (input === expression ? 1 : 2));
      typedLines += typed.length;
      const [expected, actual] = [trimmed(printed), trimmed(linesOf(answer.output))];
      const status = expected === actual && !answer.cutShort ? "pass" : "fail";
      examples.push({
        line,
        status,
        expression,
        expected,
        actual,
        ...(answer.cutShort && { reason: answer.cutShort }),
      });
      rewritten.push(
        ...typed,
        ...(status === "pass" ? printed : [actual.slice(0, -1)].filter(Boolean)),
      );
    }
  } finally {
    session.close();
  }
  if (
    !bench.accept ||
    examples.some((example) => example.reason) ||
    examples.every((example) => example.status === "pass")
  )
    return examples;
  bench.accept(path, `${rewritten.join("\n")}\n`);
  return examples.map((example) =>
    example.status === "fail" ? { ...example, status: "pass", accepted: true } : example,
  );
}
