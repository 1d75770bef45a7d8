// Code that can only raise an exception. Nothing need follow it, and it is not worth inlining.
import { isLocal } from "../../syntax/name.ts";
import type { Expr } from "../core.ts";
import { tailsOf } from "../walk.ts";
import type { Program } from "./summary.ts";

export function isFailure(program: Program, expr: Expr): boolean {
  const head = expr.tag === "app" ? expr.fn : expr;
  const count = expr.tag === "app" ? expr.args.length : 0;
  if (head.tag === "primitive") return head.name === "raise";
  if (head.tag !== "var" || isLocal(head.name)) return false;
  const { fails, arity } = program.summary(head.name);
  return fails === true && count >= arity;
}

export function alwaysFails(program: Program, value: Expr): boolean {
  return tailsOf(value.tag === "lambda" ? value.body : value).every((tail) =>
    isFailure(program, tail),
  );
}
