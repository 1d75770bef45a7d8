// Ways to cut a snippet that does not compile as a whole.
import { type Line, isBlank, textAt } from "../find/region.ts";
import type { Code } from "./piece.ts";
import {
  continues,
  definedName,
  isComment,
  isIndented,
  signedName,
  startsDeclaration,
} from "./shapes.ts";

const START_OF_MODULE = /^(?:import|module|\{-# LANGUAGE) /;
const NAMES_NOTHING = /^(?:instance|class|infix[lr]?)$/;
const CONSTANT = /^\S+\s*=/;

/**
 * Where a second version starts, if the text holds two: at an import after a declaration, or where
 * its first name is defined again.
 */
function startOfRival(lines: readonly Line[]): number {
  let first: { readonly name: string; hasEquation: boolean } | undefined;
  let previous: string | undefined;
  return lines.findIndex(({ text }, index) => {
    if (START_OF_MODULE.test(text)) return first !== undefined;
    const name = startsDeclaration(text, textAt(lines, index + 1)) ? definedName(text) : undefined;
    if (name === undefined || NAMES_NOTHING.test(name)) return false;
    const isEquation = !signedName(text) && !name.includes(" ");
    const followsItself = previous === name;
    previous = name;
    if (first?.name !== name) {
      first ??= { name, hasEquation: isEquation };
      return false;
    }
    const isNextClause =
      followsItself && !CONSTANT.test(text) && !isBlank(textAt(lines, index - 1));
    const isRival = !isEquation || (first.hasEquation && !isNextClause);
    first.hasEquation = true;
    return isRival;
  });
}

const withLines = (code: Code, lines: readonly Line[]): Code => ({
  ...code,
  line: lines[0]?.line ?? code.line,
  lines,
});

/** The first version and the rest, if the snippet holds several versions of one thing. */
export function versionsOf(code: Code): readonly [Code, Code] | undefined {
  const cut = startOfRival(code.lines);
  if (cut <= 0) return undefined;
  const end = code.lines.findLastIndex(({ text }, index) => index < cut && !isBlank(text)) + 1;
  return [withLines(code, code.lines.slice(0, end)), withLines(code, code.lines.slice(cut))];
}

/** Its top-level items, going by the margin, with those that define one name together. */
export function itemsOf(code: Code): Code[] {
  const items: { readonly name: string | undefined; readonly lines: Line[] }[] = [];
  for (const line of code.lines) {
    const { text } = line;
    const [last, name] = [items.at(-1), definedName(text)];
    const isInside = isBlank(text) || isIndented(text) || isComment(text) || continues(text);
    if (
      last &&
      (isInside || (name !== undefined && name === last.name && !NAMES_NOTHING.test(name)))
    )
      last.lines.push(line);
    else items.push({ name, lines: [line] });
  }
  return items.map(({ lines }) => withLines(code, lines));
}
