// Compares output with what a doc comment expects, by doctest's rules.

const ELLIPSIS = "...";

/**
 * Wildcard matching: whether a sequence of this `length` is the `parts` in order, with anything
 * between them. The first part must be at the start and the last at the end. Taking each middle
 * part at its earliest place is never wrong, so there is no backtracking.
 */
function matchesParts<Part>(
  parts: readonly Part[],
  length: number,
  sizeOf: (part: Part) => number,
  matchesAt: (part: Part, at: number) => boolean,
): boolean {
  let at = 0;
  return parts.every((part, index) => {
    const latest = length - sizeOf(part);
    if (index > 0 && index === parts.length - 1) return at <= latest && matchesAt(part, latest);
    while (index > 0 && at <= latest && !matchesAt(part, at)) at++;
    const found = at <= latest && matchesAt(part, at) && (parts.length > 1 || latest === 0);
    at += sizeOf(part);
    return found;
  });
}

/** `...` stands for any text. */
export function matchesLine(expected: string, actual: string): boolean {
  return matchesParts(
    expected.split(ELLIPSIS),
    actual.length,
    (part) => part.length,
    (part, at) => actual.startsWith(part, at),
  );
}

export const linesOf = (text: string): string[] =>
  text === "" ? [] : text.replace(/\n$/, "").split("\n");

/** A line of just `...` stands for any lines, and space at the end of a line does not count. */
export function matchesOutput(expected: readonly string[], output: string): boolean {
  const actual = linesOf(output).map((line) => line.trimEnd());
  const parts: string[][] = [[]];
  for (const line of expected) {
    if (line.trim() === ELLIPSIS) parts.push([]);
    else parts.at(-1)?.push(line.trimEnd());
  }
  return matchesParts(
    parts,
    actual.length,
    (part) => part.length,
    (part, at) => part.every((line, offset) => matchesLine(line, actual[at + offset] ?? "")),
  );
}
