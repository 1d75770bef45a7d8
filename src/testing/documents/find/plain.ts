// Text of no known format. Some blocks may be delimited; in the rest, nothing tells code from
// prose.
import { ALL_BLOCKS, blockAt } from "./delimited.ts";
import { type Line, type Part, numbered } from "./region.ts";

const COMMENT = /^\s*<!--(.*)-->\s*$/;

export function plainParts(text: string): Part[] {
  const lines = numbered(text);
  const parts: Part[] = [];
  let unmarked: Line[] = [];
  const add = (...found: Part[]): void => {
    if (unmarked.length > 0) parts.push({ kind: "plain", lines: unmarked });
    parts.push(...found);
    unmarked = [];
  };
  for (let index = 0, line; (line = lines[index]);) {
    const found = blockAt(ALL_BLOCKS, lines, index);
    const comment = COMMENT.exec(line.text)?.[1];
    if (found) add(found.region);
    else if (comment !== undefined) add({ kind: "comment", line: line.line, text: comment });
    else unmarked.push(line);
    index = found?.end ?? index + 1;
  }
  add();
  return parts;
}
