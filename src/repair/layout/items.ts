// How unlikely it is that an item belongs to one open block rather than another.
import * as T from "../../lexer/tokens.ts";
import { isConstructor } from "../../syntax/name.ts";
import { COST } from "./costs.ts";
import { holdsBindings, type Frame } from "./frame.ts";
import type { Phrase } from "./phrases.ts";
import type { Reading } from "./reading.ts";
import type { Line, Names, Survey } from "./survey.ts";

/** A statement that starts with one of these is usually the last of its block. */
const RESULT_WORDS: ReadonlySet<string> = new Set([
  "return",
  "pure",
  "exitWith",
  "exitFailure",
  "exitSuccess",
]);

/**
 * Is the binding the next clause of the block's last item, or the definition that its signature
 * announced?
 */
function follows({ item }: Frame, phrase: Phrase): boolean {
  if (
    !item ||
    phrase.kind !== "binding" ||
    !phrase.defines.some((name) => item.defines.includes(name))
  )
    return false;
  return item.kind !== "binding" || (item.arity > 0 && item.arity === phrase.arity);
}

const usesFrom = (frames: readonly Frame[], depth: number): Names =>
  frames.slice(depth).reduce((all, frame) => all | frame.uses | frame.used, 0n);

/** For an instance of a class from another of the user's modules, whose methods are not known. */
function mayBeMethod(
  survey: Survey,
  frame: Frame,
  { kind, defines }: Phrase,
  { afterBlank }: Line,
): boolean {
  if (kind !== "binding" || (survey.namesOf(defines) & survey.withSignature) !== 0n) return false;
  return (
    frame.items === 0 ||
    !afterBlank ||
    defines.some((name) => (survey.bindingCount.get(name) ?? 0) > 1)
  );
}

/** Does it look like a member of the class or instance? */
function isMember(survey: Survey, frame: Frame, phrase: Phrase, line: Line): boolean {
  const { owner } = frame;
  const [name] = phrase.defines;
  if (!owner || name === undefined) return true;
  if (frame.kind === "instance")
    return survey.declared.isMethod(name, owner.name) ?? mayBeMethod(survey, frame, phrase, line);
  if (phrase.kind !== "signature") return (frame.signed & survey.namesOf(phrase.defines)) !== 0n;
  const isDefinedNext = survey.phrases.at(phrase.headEnd).defines.includes(name);
  const isDefinedAgain = (survey.bindingCount.get(name) ?? 0) > 1;
  const definition = survey.phrases.variablesIn(
    phrase.headEnd + 1,
    survey.phrases.endOfItem(phrase.headEnd),
  );
  const usesMethods = (survey.namesOf(definition) & frame.signed) !== 0n;
  return (
    survey.declared.couldBeMethod(phrase, owner) &&
    (!isDefinedNext || isDefinedAgain || usesMethods || frame.items === 0)
  );
}

/** For a definition at the top level, which would close any blocks that are open. */
function topCost({ frames, survey, lastInstance }: Reading, phrase: Phrase, line: Line): number {
  const names = survey.namesOf(phrase.defines);
  const [top, inner] = frames;
  const isUnsigned = phrase.kind === "binding" && (top.signed & names) === 0n;
  const isStrayMethod =
    isUnsigned &&
    lastInstance &&
    phrase.defines.some((name) => survey.declared.isMethod(name, lastInstance.name));
  if (!frames.slice(1).some(holdsBindings)) return isStrayMethod ? COST.againstClass : 0;
  const isWanted = (usesFrom(frames, 0) & names) !== 0n;
  const unsigned = isUnsigned && top.signed !== 0n ? COST.unsignedAtTop : 0;
  let cost = line.afterBlank ? 0 : unsigned + (survey.isSpaced ? COST.againstBlankLines : 0);
  if (isStrayMethod || (inner?.owner && isMember(survey, inner, phrase, line)))
    cost += COST.againstClass;
  else if (isWanted) cost += (survey.given & names) !== 0n ? COST.error / 2 : COST.usedButOuter;
  return cost;
}

/** Is it a method that the open class or instance has yet to define? */
function isMissingMethod({ frames: [, body], survey }: Reading, { defines }: Phrase): boolean {
  if (!body?.owner || (survey.namesOf(defines) & body.defined) !== 0n) return false;
  const className = body.owner.name;
  return defines.some((name) => survey.declared.isMethod(name, className));
}

/** A comment before a definition suggests that it stands at the top level. */
function commentCost({ comment }: Line, { kind }: Phrase): number {
  if (comment === "doc") return COST.localDoc;
  return comment && kind === "signature" ? COST.localDoc / 3 : 0;
}

/** For a definition in a `where`, a `let`, a class or an instance. */
function localCost(
  reading: Reading,
  frame: Frame,
  depth: number,
  phrase: Phrase,
  line: Line,
): number {
  const { frames, survey } = reading;
  const { afterBlank } = line;
  const blank = afterBlank ? COST.againstBlankLines : 0;
  if (frame.owner && isMember(survey, frame, phrase, line))
    return frame.kind === "class" ? blank / 2 : 0;
  if (frame.owner)
    return survey.isSpaced && !afterBlank ? COST.lateSignature : blank + COST.againstClass;
  const skipped = frames.slice(depth + 1).filter(holdsBindings).length * COST.usedButOuter;

  const wanted = (frames[depth - 1]?.uses ?? 0n) | usesFrom(frames, depth);
  // The users of a `let` are yet to come.
  const isWanted = frame.kind === "let" || (wanted & survey.namesOf(phrase.defines)) !== 0n;
  const isLateSignature = phrase.kind === "signature" && frame.first?.kind !== "signature";
  const cost =
    blank +
    skipped / 2 +
    (isWanted ? 0 : COST.notYetUsed + (depth - 1) * COST.usedButOuter) +
    (isLateSignature ? COST.lateSignature : 0) +
    (isMissingMethod(reading, phrase) ? COST.againstClass : 0) +
    commentCost(line, phrase);
  return phrase.defines[0] === "main" || reading.isOwedNow(phrase) ? cost + COST.error : cost;
}

/** The names that a block cannot have another such item for. */
function takenIn(frame: Frame, { kind }: Phrase): Names {
  if (kind === "binding") return frame.defined;
  return kind === "signature" ? frame.signed : 0n;
}

function bindingCost(
  reading: Reading,
  frame: Frame,
  depth: number,
  phrase: Phrase,
  line: Line,
): number {
  const { frames, survey } = reading;
  if (follows(frame, phrase))
    return frames.slice(depth + 1).some((inner) => follows(inner, phrase)) ? COST.outerBlock : 0;
  const names = survey.namesOf(phrase.defines);
  const clash = (takenIn(frame, phrase) & names) !== 0n ? COST.error : 0;
  const awaitsIt = (other: Frame): boolean => {
    const wanted =
      phrase.kind === "pragma" ? other.defined & ~frame.defined : other.announced & ~other.defined;
    return other !== frame && !other.owner && !frame.owner && (wanted & names) !== 0n;
  };
  const split = frames.some((other) => follows(other, phrase) || awaitsIt(other))
    ? COST.splitFunction
    : 0;
  return (
    clash +
    split +
    (depth === 0 ? topCost(reading, phrase, line) : localCost(reading, frame, depth, phrase, line))
  );
}

/** Goes by whether the earlier alternatives leave it anything to match, and are of its type. */
function alternativeCost(
  { frames, survey }: Reading,
  frame: Frame,
  depth: number,
  phrase: Phrase,
): number {
  const { family, text } = survey.declared.shapeOf(phrase);
  const known = frame.shapes.find((shape) => shape.family)?.family;
  const isComplete =
    known !== undefined && frame.shapes.filter((shape) => shape.whole).length >= known.length;
  const isDead =
    isComplete ||
    frame.shapes.some(
      (shape) => shape.text === text || shape.text === "_" || shape.text === "otherwise",
    );
  const skipped =
    frames.slice(depth + 1).filter((inner) => inner.kind === "case").length * COST.outerBlock;
  return (
    skipped +
    (isDead ? COST.deadAlternative : 0) +
    (family && known && family !== known ? COST.otherType : 0)
  );
}

/**
 * A `do` that is a branch of `if` or `case` tends to run to the end of what encloses it; the body
 * of a loop does not.
 */
function isBranch({ phrases }: Survey, { opener }: Frame, outer?: Frame): boolean {
  const before = phrases.typeAt(opener - 1);
  return (
    before === T.Else ||
    before === T.Then ||
    before === T.In ||
    (before === T.RightArrow && outer?.kind === "case")
  );
}

function statementCost(
  { frames, survey }: Reading,
  frame: Frame,
  depth: number,
  { afterBlank }: Line,
): number {
  const { tokens } = survey.phrases;
  const previous = frame.item?.kind === "expression" ? tokens[frame.item.start]?.text : undefined;
  const isTailCall = frames
    .slice(0, depth)
    .some((outer) => outer.item?.kind === "binding" && outer.item.defines[0] === previous);
  let cost = 0;
  if (previous !== undefined && RESULT_WORDS.has(previous)) cost += COST.afterReturn;
  else if (isTailCall) cost += COST.leavesBranch;
  for (let inner = depth + 1; inner < frames.length; inner++) {
    const closed = frames[inner];
    if (closed?.kind === "do" && isBranch(survey, closed, frames[inner - 1]))
      cost += COST.leavesBranch;
  }
  const isNested = frames.slice(0, depth).some((outer) => outer.kind === "do");
  if (isNested && afterBlank) cost += COST.againstBlankLines;
  return isNested && !isBranch(survey, frame, frames[depth - 1]) ? cost + COST.staysInLoop : cost;
}

export function itemCost(reading: Reading, depth: number, phrase: Phrase, line: Line): number {
  const frame = reading.frames[depth];
  if (!frame || phrase.kind === "declaration") return 0;
  if (frame.kind === "case") return alternativeCost(reading, frame, depth, phrase);
  const isConstructorSignature =
    phrase.kind === "signature" && isConstructor(phrase.defines[0] ?? "");
  if (frame.kind === "constructors") return isConstructorSignature ? 0 : COST.error;
  if (isConstructorSignature) return COST.againstClass;
  if (frame.kind !== "do") return bindingCost(reading, frame, depth, phrase, line);
  const first = reading.survey.phrases.tokens[phrase.start];
  const looksLikeArgument =
    phrase.kind === "expression" &&
    (first?.literal !== undefined || first?.tokenType === T.OpenBracket);
  return statementCost(reading, frame, depth, line) + (looksLikeArgument ? COST.notYetUsed : 0);
}
