// The third step in reading a page: which definitions a snippet or an example sees. This lists the
// contexts that it could be meant for, likeliest first, and the caller takes the first in which it
// compiles. Output has no say, or a wrong page could pass.
import { policiesAfter } from "./alternatives.ts";
import { type Definition, describe, spellingOf } from "./definition.ts";
import type { Context, Linker } from "./linker.ts";
import type { Surroundings } from "./meaning.ts";
import { Plan } from "./plan.ts";
import { LIKELIEST } from "./policy.ts";

export interface Site extends Surroundings {
  readonly linker: Linker;
  /** `--strict`: only the likeliest context is tried, and nothing is guessed. */
  readonly isStrict: boolean;
}

const MAX_CONTEXTS = 24;
const MAX_LEFT_OUT = 16;

export class Search {
  /** Why the likeliest context could not be had, if it could not. */
  obstacle: string | undefined;
  private isHopeless = false;

  /**
   * Unless it `mayGuess`, only the likeliest policy is tried, with the imports that the page has.
   */
  constructor(
    private readonly site: Site,
    private readonly root: Definition,
    private readonly mayGuess = !site.isStrict,
  ) {}

  /** Each compiles, as far as it can without the root. */
  *contexts(): Generator<Context> {
    const first = new Plan(this.site, this.root, { ...LIKELIEST, mayGuess: this.mayGuess });
    const seen = new Set<string>();
    for (const plan of this.plans(first)) {
      const context = this.linked(plan, plan === first);
      if (this.isHopeless || seen.size === MAX_CONTEXTS) return;
      const key = context && fingerprint(context);
      if (!context || !key || seen.has(key)) continue;
      seen.add(key);
      yield context;
    }
  }

  private *plans(first: Plan): Generator<Plan> {
    yield first;
    if (this.mayGuess)
      for (const policy of policiesAfter(first, this.site.page))
        yield new Plan(this.site, this.root, policy);
  }

  /**
   * Leaves out instances that do not fit, and definitions that never compiled, until the rest does.
   */
  private linked(start: Plan, isLikeliest: boolean): Context | undefined {
    const { page, linker } = this.site;
    for (let plan = start, round = 0; round < MAX_LEFT_OUT; round++) {
      const linked = linker.link(plan);
      if (!("culprit" in linked)) return linked;
      const { culprit } = linked;
      const [isInstance, isFaulty] = [culprit.sort === "instance", page.faulty.has(culprit.home)];
      if (isLikeliest && (isFaulty || !isInstance)) this.noteObstacle(plan, culprit);
      if (!isInstance && !(isFaulty && this.mayGuess)) return undefined;
      plan = new Plan(this.site, this.root, {
        ...plan.policy,
        without: new Set([...plan.policy.without, culprit]),
      });
    }
    return undefined;
  }

  /** No other version may stand in for a definition that GHC would have accepted. */
  private noteObstacle(plan: Plan, culprit: Definition): void {
    const lack = plan.lackOf(culprit);
    this.obstacle ??= lack ?? faultOf(plan, culprit);
    // A line at the prompt is meant to replace what the name was.
    const isLost = culprit.home.kind === "prompt" && this.site.page.faulty.has(culprit.home);
    const isIrreplaceable = isLost || lack !== undefined || culprit.sort === "noResult";
    this.isHopeless ||= isIrreplaceable && culprit.sort !== "instance";
  }
}

function faultOf(plan: Plan, culprit: Definition): string {
  if (culprit.sort === "noResult")
    return `it needs the result of line ${culprit.line}, which has none`;
  if (culprit.sort === "unparsed" && culprit.hasBlanks)
    return `${describe(culprit)} has blanks to fill in`;
  const [missing] = plan.missingIn(culprit);
  return missing
    ? `${describe(culprit)} uses ‘${spellingOf(missing)}’, which nothing defines`
    : `${describe(culprit)} does not compile`;
}

/** The same for two contexts in which the root would fare the same. */
function fingerprint({ plan, members, entities, imports, groups }: Context): string {
  const isRestricted = members.some(({ home }) =>
    home.definitions.some((one) => one.sort === "value" && one.isRestricted),
  );
  return JSON.stringify([
    members.map(({ line }) => line),
    plan.policy.isLenient && isRestricted,
    entities.map(({ name }) => name),
    imports.map(({ module }) => module.text),
    groups.map(({ name }) => name),
  ]);
}

/** What was guessed to make a context. */
export function notesOn({ plan }: Context, { page }: Surroundings): string[] {
  const faulty = [...plan.policy.without].filter(({ home }) => page.faulty.has(home));
  const lenient = plan.policy.isLenient
    ? ["took older instances or fixities along, or lifted the monomorphism restriction"]
    : [];
  const joined = plan.definitions.filter(({ continues }) => continues !== undefined);
  return [
    ...plan.notes,
    ...joined.map((one) => `${describe(one)} goes on from line ${one.continues}`),
    ...faulty.map((definition) => `left out ${describe(definition)}`),
    ...lenient,
  ];
}
