// Loads Node's own modules late. Most runs need few of them, and each costs milliseconds.
import { createRequire } from "node:module";
import { lazy } from "../../support/lazy.ts";

/** Gives a function that loads the module at its first call. */
export const lazyBuiltin = <Module>(name: `node:${string}`): (() => Module) =>
  lazy(() => createRequire(process.execPath)(name) as Module);
