import { createRequire } from "node:module";
import { lazy } from "../../support/lazy.ts";

/**
 * One of Node's modules, loaded at its first use. Most runs need few of them, and each costs
 * milliseconds.
 */
export const lazyBuiltin = <Module>(name: `node:${string}`): (() => Module) =>
  lazy(() => createRequire(process.execPath)(name) as Module);
