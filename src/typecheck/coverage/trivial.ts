import type { Expr } from "../typed.ts";

/** Whether a guard is `otherwise` or `True`. */
export function isTriviallyTrue(expr: Expr): boolean {
  return expr.tag === "var" ? expr.name === "GHC.Base:otherwise" : expr.tag === "con" && expr.con.name === "GHC.Types:True";
}
