// Transcripts: `Name.transcript` holds lines typed at the prompt, each followed by what it printed.
import { type Bench, NOTE_MARK, recordedSession, withoutBraces, workspaceFor } from "./bench.ts";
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
const BLANK_LINES_AROUND = /^\n+|(?<=\n)\n+$/g;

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
    .replace(BLANK_LINES_AROUND, "");

const failedLoad = (module: string, actual: string): Example => ({
  line: 1,
  status: "fail",
  expression: `:load ${module}`,
  expected: "",
  actual,
  reason: "it does not compile",
});

/** `Name.hs` is loaded first, if it is there. */
export async function checkTranscript(
  path: string,
  text: string,
  bench: Bench,
): Promise<Example[]> {
  const { preamble, exchanges } = parseTranscript(text);
  const { session, enter } = recordedSession(
    bench,
    workspaceFor(bench, { notes: text.includes(NOTE_MARK) }),
    bench.access,
  );
  const module = path.replace(/\.transcript$/, ".hs");
  const examples: Example[] = [];
  const rewritten = [...preamble];
  try {
    if (bench.workspace.readSource(module) !== undefined) {
      const { ending, output } = await enter(`:load ${JSON.stringify(module)}`);
      if (ending !== "done") return [failedLoad(module, output)];
    }
    // Messages count the lines that were typed, as GHCi's do.
    let typedLines = 0;
    for (const { line, typed, printed } of exchanges) {
      const expression = typed.map((one) => one.slice("ghci> ".length)).join("\n");
      const input = withoutBraces(expression);
      const answer = await enter(input, typedLines + (input === expression ? 1 : 2));
      typedLines += typed.length;
      const expected = trimmed(printed);
      const actual = trimmed(linesOf(answer.output));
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
  const wasCutShort = examples.some((example) => example.reason);
  const allPass = examples.every((example) => example.status === "pass");
  if (!bench.accept || wasCutShort || allPass) return examples;
  bench.accept(path, `${rewritten.join("\n")}\n`);
  return examples.map((example) =>
    example.status === "fail" ? { ...example, status: "pass", accepted: true } : example,
  );
}
