// Lazy and strict modules that cannot share their definitions must not drift apart.
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";

const COMMENT_LINE = /^--.*\n/gm;
const LAZY_PATTERN = /(?<=\\) ~|~/g;

const codeOf = (module: string): string => {
  const file = new URL(`../../src/prelude/${module.replaceAll(".", "/")}.hs`, import.meta.url);
  return readFileSync(file, "utf8").replace(COMMENT_LINE, "");
};

it.each(["Data.IntMap", "Control.Monad.Trans.State", "Control.Monad.Trans.Writer"])(
  "%s.Strict differs from its twin only in module names and lazy patterns",
  (stem) => {
    const madeStrict = codeOf(`${stem}.Lazy`).replaceAll(".Lazy", ".Strict");
    expect(codeOf(`${stem}.Strict`)).toBe(madeStrict.replace(LAZY_PATTERN, ""));
  },
);
