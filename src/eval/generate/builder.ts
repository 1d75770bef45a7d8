// The routine that is being generated: its variables, what is known of them, and its statements so
// far.
import type { Name } from "../../syntax/name.ts";
import type { Condition, Label, Routine, Statement, Term, Variable } from "../code.ts";

/** What all the routines of one top-level definition share. */
export interface Unit {
  readonly routines: Routine[];
  /** Of a top-level name: 0 unless it is known to be a function. */
  readonly arityOf: (name: Name) => number;
  readonly speculates: boolean;
}

/** The place after a block. */
export interface Exit {
  readonly label: Label;
  jumps: number;
  /** The variables that are evaluated at every jump so far. */
  evaluated: Set<Variable>;
}

export class Builder {
  /** Each local name's variable, or a term that is as cheap. */
  readonly places = new Map<Name, Term>();
  readonly joins = new Map<Name, { readonly exit: Exit; readonly params: readonly Variable[] }>();
  /** From the variables of the enclosing routine to their copies. */
  readonly captured = new Map<Variable, Variable>();
  statements: Statement[] = [];
  variables = 0;
  speculates: boolean;
  /** During speculation, where to go instead of evaluating something. */
  fallback: Exit | undefined;
  /** If this routine is a top-level function. */
  self:
    | {
        readonly name: Name;
        readonly params: readonly Variable[];
        readonly ahead?: "first" | "next";
      }
    | undefined;
  private labels = 0;
  private evaluated = new Set<Variable>();
  private readonly capturedEvaluated = new Set<Variable>();

  constructor(
    readonly unit: Unit,
    private readonly outer?: Builder,
  ) {
    this.speculates = unit.speculates;
  }

  emit(statement: Statement): void {
    this.statements.push(statement);
  }

  newVariable(name?: Name): Variable {
    if (name !== undefined) this.places.set(name, this.variables);
    return this.variables++;
  }

  placeOf(name: Name): Term {
    const own = this.places.get(name);
    if (own !== undefined) return own;
    if (this.outer === undefined) throw new Error(`The variable ${name} is not bound`);
    const place = this.outer.placeOf(name);
    if (typeof place !== "number") return place;
    const copy = this.captured.get(place) ?? this.newVariable();
    this.captured.set(place, copy);
    this.places.set(name, copy);
    if (this.outer.isEvaluated(place)) this.capturedEvaluated.add(copy);
    return copy;
  }

  isEvaluated(term: Term): boolean {
    if (typeof term === "number")
      return this.evaluated.has(term) || this.capturedEvaluated.has(term);
    return (
      typeof term === "string" || term[0] === "con" || term[0] === "closure" || term[0] === "op"
    );
  }

  markEvaluated(variable: Variable): Variable {
    this.evaluated.add(variable);
    return variable;
  }

  assign(variable: Variable, term: Term): Variable {
    this.emit(["let", variable, term]);
    if (this.isEvaluated(term)) this.evaluated.add(variable);
    return variable;
  }

  /** A term that can be repeated. */
  atom(term: Term): Term {
    if (typeof term !== "object" || term[0] === "global" || term[0] === "text") return term;
    return term[0] === "con" && term.length === 2 ? term : this.assign(this.newVariable(), term);
  }

  /** The statements that `build` emits. What it learns is forgotten after it. */
  branch(build: () => void): Statement[] {
    const { statements, evaluated } = this;
    this.statements = [];
    this.evaluated = new Set(evaluated);
    build();
    const built = this.statements;
    this.statements = statements;
    this.evaluated = evaluated;
    return built;
  }

  when(condition: Condition, build: () => void): void {
    this.emit(["if", condition, this.branch(build)]);
  }

  /** Emits a block, and tells whether anything jumps to its end. */
  block(build: (exit: Exit) => void): boolean {
    const exit: Exit = { label: this.labels++, jumps: 0, evaluated: this.evaluated };
    const body = this.branch(() => build(exit));
    const last = body.at(-1);
    const fallsThrough = exit.jumps === 1 && last?.[0] === "jump" && last[1] === exit.label;
    if (fallsThrough) body.pop();
    if (fallsThrough || exit.jumps === 0) for (const statement of body) this.emit(statement);
    else this.emit(["block", exit.label, body]);
    this.evaluated = exit.evaluated;
    return exit.jumps > 0;
  }

  jump(exit: Exit): void {
    const earlier = exit.evaluated;
    exit.evaluated = new Set(
      exit.jumps++ === 0
        ? this.evaluated
        : [...this.evaluated].filter((known) => earlier.has(known)),
    );
    this.emit(["jump", exit.label]);
  }
}
