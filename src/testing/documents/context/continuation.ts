// A page may give a function's equations one snippet at a time, with prose between them.
import type { Checked } from "../../../driver/pipeline.ts";
import { subpatterns } from "../../../syntax/binders.ts";
import type { Clause, FunctionBinding, Ident, Pattern } from "../../../syntax/tree.ts";
import { checkCoverage } from "../../../typecheck/coverage/index.ts";
import type { Definition, Home } from "./definition.ts";
import type { Page } from "./page.ts";

const functionIn = ({ declarations }: Definition): FunctionBinding<Ident> | undefined =>
  declarations.find((declaration) => declaration.tag === "function");

/** A pattern without the names of its variables. */
function shapeOf(pattern: Pattern<Ident>): string {
  if (pattern.tag === "literal") return pattern.literal.source;
  const inner = subpatterns(pattern).map(shapeOf).join();
  if ("con" in pattern) return `${pattern.con.text}(${inner})`;
  return pattern.tag === "tuple" || pattern.tag === "list"
    ? `${pattern.tag}(${inner})`
    : inner || "_";
}

const shapeOfClause = ({ patterns }: Clause<Ident>): string => patterns.map(shapeOf).join(" ");

export class Continuations {
  private readonly checked = new WeakMap<Home, Checked>();

  constructor(private readonly page: Page) {}

  /**
   * Puts the earlier equations before those of each function that goes on from them. Call it before
   * the page has the home.
   */
  join(home: Home, checked: Checked): Home {
    const definitions: Definition[] = [];
    const joined = { ...home, definitions };
    this.checked.set(joined, checked);
    definitions.push(
      ...home.definitions.map((definition) => ({ ...this.continued(definition), home: joined })),
    );
    return joined;
  }

  /**
   * Equations go on from earlier ones if they have no signature, repeat none of them, and those
   * leave a case open.
   */
  private continued(later: Definition): Definition {
    const earlier = this.page
      .versions(later.defines[0] ?? "")
      .findLast(({ line }) => line < later.line);
    const [start, rest] = [earlier && functionIn(earlier), functionIn(later)];
    if (
      !earlier ||
      !start ||
      !rest ||
      later.declarations.length > 1 ||
      !this.page.inReach(earlier.line, later.line)
    )
      return later;
    const shapes = new Set(start.clauses.map(shapeOfClause));
    const arity = start.clauses[0]?.patterns.length;
    const isNew = (clause: Clause<Ident>): boolean =>
      clause.patterns.length === arity && !shapes.has(shapeOfClause(clause));
    if (!rest.clauses.every(isNew) || !this.isIncomplete(earlier)) return later;
    const whole = { ...rest, clauses: [...start.clauses, ...rest.clauses] };
    const declarations = [
      ...earlier.declarations.filter((declaration) => declaration !== start),
      whole,
    ];
    return {
      ...later,
      declarations,
      uses: [...earlier.uses, ...later.uses],
      continues: earlier.continues ?? earlier.line,
    };
  }

  private isIncomplete({ home, line, endLine }: Definition): boolean {
    const checked = this.checked.get(home);
    if (!checked) return false;
    const findings = checkCoverage(checked.typed, checked.env, {
      ...checked.flags,
      warnings: new Set(["incomplete-patterns"]),
    });
    return findings.some(
      ({ warning, span }) =>
        warning === "incomplete-patterns" && span.line === line && span.endLine === endLine,
    );
  }
}
