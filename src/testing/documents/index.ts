// Checks a document, in four steps with a folder each: where the code is (`find`), what each piece
// is (`pieces`), which definitions it sees (`context`), and whether the result that the page shows
// agrees (`judge`).
import { isTooDeep } from "../../driver/fault.ts";
import { type Bench, recordedSession, workspaceFor } from "../bench.ts";
import type { Example, Findings, Snippet } from "../results.ts";
import { type Amendment, editsFor } from "./accept.ts";
import { PagePrompt } from "./context/prompt.ts";
import { type Line, isBlank } from "./find/region.ts";
import { checkClaim } from "./judge/claims.ts";
import { checkExchange, expectationFor } from "./judge/exchanges.ts";
import { Sandbox } from "./judge/sandbox.ts";
import { snippetOf, testOf } from "./judge/snippets.ts";
import type { Verdict } from "./judge/verdict.ts";
import { type Claim, type Exchange, type Piece, lastLineOf } from "./pieces/piece.ts";
import { type Stretch, compileSnippets, siteFor, stretchesOf } from "./reading.ts";

/** Seconds for one example, unless `--timeout` says otherwise. */
const TIME_LIMIT = 2;

interface Judged extends Verdict {
  /** Absent for the test that a snippet is. */
  readonly piece?: Exchange | Claim;
}

async function checkStretch(
  path: string,
  stretch: Stretch,
  bench: Bench,
): Promise<{ snippets: Snippet[]; verdicts: Judged[] }> {
  const timeout = bench.workspace.settings.timeout ?? TIME_LIMIT;
  const workspace = {
    ...workspaceFor(bench, { timeout, repair: false, autoImport: false }),
    readSource: () => undefined,
  };
  const sandbox = new Sandbox();
  const recorded = recordedSession(
    bench,
    workspace,
    { files: sandbox.files, clock: sandbox.clock },
    sandbox,
  );
  const site = siteFor(stretch, recorded.session, bench.strict);
  const court = { prompt: new PagePrompt(site, recorded), sandbox };
  const [snippets, verdicts]: [Snippet[], Judged[]] = [[], []];

  for (const piece of stretch.pieces)
    if (piece.tag === "exchange") court.prompt.announce(piece, expectationFor(piece));
  for (const compiled of compileSnippets(path, stretch, site, bench.workspace)) {
    bench.starting(timeout);
    if (compiled.reports.some(isTooDeep)) bench.metDepthLimit();
    const snippet = snippetOf(compiled, bench.workspace.settings.notes);
    const example = snippet && testOf(compiled.code, snippet, bench.strict);
    if (snippet) snippets.push(snippet);
    if (example) verdicts.push({ example });
  }
  for (const piece of stretch.pieces) {
    if (piece.tag !== "exchange" && piece.tag !== "claim") continue;
    const verdict = await (piece.tag === "claim"
      ? checkClaim(court, piece)
      : checkExchange(court, piece));
    if (verdict) verdicts.push({ ...verdict, piece });
  }
  recorded.session.close();
  return { snippets, verdicts };
}

/** Rewrites the page, and gives the pieces whose results it now shows. */
function accept(
  path: string,
  text: string,
  verdicts: readonly Judged[],
  bench: Bench,
): ReadonlySet<Piece> {
  const amendments = verdicts.flatMap(({ piece, amendment }): Amendment[] =>
    piece && amendment ? [{ ...amendment, piece }] : [],
  );
  if (!bench.rewrite || amendments.length === 0) return new Set();
  const { edits, made } = editsFor(path, text, amendments);
  bench.rewrite(path, edits);
  return new Set(made.map(({ piece }) => piece));
}

function exampleOf(
  { example, piece, amendment, isMarked }: Judged,
  accepted: ReadonlySet<Piece>,
  bench: Bench,
): Example {
  const { reason, ...rest } = example;
  if (piece && accepted.has(piece)) return { ...rest, status: "pass", accepted: true };
  if (bench.strict && example.status === "skipped" && !isMarked)
    return { ...rest, status: "fail", reason: `it is not marked, and ${reason}` };
  const isRefused = bench.rewrite && amendment && example.status === "fail";
  return isRefused
    ? {
        ...example,
        notes: [...(example.notes ?? []), "--accept cannot write this result into the page"],
      }
    : example;
}

/** The lines that no snippet or example stands for, for the HTML report. */
function proseOf(
  pieces: readonly Piece[],
  snippets: readonly Snippet[],
  verdicts: readonly Judged[],
): Line[] {
  const judged = new Set(verdicts.map(({ piece }) => piece));
  const lines = pieces.flatMap((piece): readonly Line[] => {
    if (piece.tag === "prose") return [piece];
    if (piece.tag === "exchange") return judged.has(piece) ? [] : [...piece.typed, ...piece.shown];
    if (piece.tag === "claim") return [];
    const own = snippets.filter(
      ({ firstLine }) => piece.line <= firstLine && firstLine <= lastLineOf(piece),
    );
    return piece.lines.filter(
      ({ line }) => !own.some(({ firstLine, lastLine }) => firstLine <= line && line <= lastLine),
    );
  });
  return lines.flatMap(({ line, text }) => (isBlank(text) ? [] : [{ line, text }]));
}

/**
 * With `hasDocComments`, the examples in a literate program's comments have been checked by their
 * own rules.
 */
export async function checkDocument(
  path: string,
  text: string,
  bench: Bench,
  hasDocComments = false,
): Promise<Findings> {
  const stretches = stretchesOf(path, text);
  const blocks = stretches
    .flatMap(({ pieces }) => pieces.filter((piece) => piece.tag === "code"))
    .filter(({ inModule }) => inModule);
  const isInComment = ({ tag, line }: Piece): boolean =>
    tag !== "code" && blocks.some((code) => code.line <= line && line <= lastLineOf(code));
  const found = [];
  for (const stretch of stretches) {
    const pieces = stretch.pieces.filter((piece) => !(hasDocComments && isInComment(piece)));
    found.push({ pieces, ...(await checkStretch(path, { ...stretch, pieces }, bench)) });
  }
  const pieces = found.flatMap((part) => part.pieces);
  const snippets = found.flatMap((part) => part.snippets);
  const verdicts = found.flatMap((part) => part.verdicts);
  const accepted = accept(path, text, verdicts, bench);
  return {
    snippets: snippets.sort((a, b) => a.firstLine - b.firstLine),
    examples: verdicts
      .map((verdict) => exampleOf(verdict, accepted, bench))
      .sort((a, b) => a.line - b.line),
    prose: proseOf(pieces, snippets, verdicts),
  };
}
