// The third step in reading a page: which definitions a snippet or an example sees. This lists the
// contexts that it could be meant for, likeliest first, and the caller takes the first in which it
// compiles. Output has no say, or a wrong page could pass.
import { type Definition, type Use, describe, spellingOf } from "./definition.ts";
import type { Context, Linker } from "./linker.ts";
import type { Policy, Surroundings } from "./meaning.ts";
import { Plan } from "./plan.ts";

export interface Site extends Surroundings {
  readonly linker: Linker;
  /** `--strict`: only the likeliest context is tried, and nothing is guessed. */
  readonly isStrict: boolean;
}

const MAX_CONTEXTS = 24;
/** Of modules, and of definitions to do without. */
const MAX_ALTERNATIVES = 6;
const MAX_LEFT_OUT = 16;

const LIKELIEST: Policy = {
  view: "latest",
  quoted: [],
  prefersOwn: false,
  prefersLater: false,
  mayGuess: true,
  isLenient: false,
  without: new Set(),
};

/** A page most often quotes a library's class, then its type, and then its function. */
const QUOTATIONS: readonly Policy["quoted"][] = [
  ["class"],
  ["class", "type"],
  ["class", "type", "value", "unparsed"],
];

/** The modules that have most of the names that are not the Prelude's come first. */
function rivalModules(plan: Plan): string[] {
  const uses = plan.definitions.flatMap((definition) => plan.resolvedIn(definition));
  const open = uses.filter(
    ({ meaning }) => meaning.tag === "library" && meaning.declaration.module.text !== "Prelude",
  );
  const imported = plan.meanings.imports.all.flatMap(({ qualified, module }) =>
    qualified ? [] : [module.text],
  );
  const offered = open.flatMap(({ use }) => [...new Set(plan.meanings.modulesOffering(use))]);
  const count = (module: string): number => offered.filter((other) => other === module).length;
  return [...new Set([...offered, ...imported])]
    .sort((a, b) => count(b) - count(a))
    .slice(0, MAX_ALTERNATIVES);
}

function* policiesAfter(first: Plan, { page }: Surroundings): Generator<Policy> {
  const { root } = first;
  for (const quoted of QUOTATIONS) yield { ...LIKELIEST, quoted };
  for (const quoted of [[], ...QUOTATIONS]) yield { ...LIKELIEST, view: "contemporary", quoted };
  yield { ...LIKELIEST, prefersOwn: true };
  for (const quoted of [[], ...QUOTATIONS]) yield { ...LIKELIEST, isLenient: true, quoted };
  for (const favourite of rivalModules(first)) yield { ...LIKELIEST, favourite };

  // Earlier versions: of one definition, and then of all that have changed since some line.
  const own = first.definitions.filter(
    (definition) => definition !== root && definition.line < root.line,
  );
  const latest = own.sort((a, b) => b.line - a.line).slice(0, MAX_ALTERNATIVES);
  for (const definition of latest) yield { ...LIKELIEST, without: new Set([definition]) };
  const histories = own.flatMap(({ defines }) =>
    defines.map((key) => page.versions(key).filter(({ line }) => line < root.line)),
  );
  const revisions = histories
    .flatMap((versions) => versions.slice(1))
    .sort((a, b) => b.line - a.line);
  for (const { line } of revisions.slice(0, MAX_ALTERNATIVES)) {
    const without = new Set(revisions.filter((revision) => revision.line >= line));
    yield* [{ ...LIKELIEST, without }, { ...LIKELIEST, without, quoted: ["class"] } as const];
  }
  for (const quoted of [[], ...QUOTATIONS.slice(0, 1)])
    yield { ...LIKELIEST, prefersLater: true, quoted };
}

/** Why a name has no meaning. */
export function reasonForMissing(plan: Plan, use: Use, user: Definition): string {
  const module = plan.meanings.absentModuleFor(use, user);
  if (module === undefined)
    return `nothing on the page defines or imports ‘${spellingOf(use)}’ for it`;
  return use.id.qualifier === undefined
    ? `‘${spellingOf(use)}’ may be from ${module}, which is not bundled`
    : `it needs the module ${module}, which is not bundled`;
}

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
      for (const policy of policiesAfter(first, this.site))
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
    const missing = plan.missingIn(culprit);
    const fromAbsent = missing.find((use) => plan.meanings.absentModuleFor(use, culprit));
    if (fromAbsent) this.obstacle ??= reasonForMissing(plan, fromAbsent, culprit);
    else if (culprit.sort === "noResult")
      this.obstacle ??= `it needs the result of line ${culprit.line}, which has none`;
    else if (culprit.sort === "unparsed" && culprit.hasBlanks)
      this.obstacle ??= `${describe(culprit)} has blanks to fill in`;
    else if (missing[0])
      this.obstacle ??= `${describe(culprit)} uses ‘${spellingOf(missing[0])}’, which nothing defines`;
    else this.obstacle ??= `${describe(culprit)} does not compile`;
    this.isHopeless ||=
      culprit.sort === "noResult" || (fromAbsent !== undefined && culprit.sort !== "instance");
  }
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
