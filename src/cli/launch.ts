#!/usr/bin/env node
// The executable. It starts the bundle from V8's code cache, which saves most of the time that Node
// would spend compiling it.
import { CACHE_FILE, loadBundle } from "./code-cache.ts";

/** The build defines it. */
declare const BUNDLE_HASH: string;

// The package's cache suits only the Node that built it. Under another, the first run makes one for
// the user.
const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
const cacheHome = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && `${HOME}/.cache`);
const userCache =
  cacheHome && `${cacheHome}/hasklet/${BUNDLE_HASH}-${process.version}-${process.arch}.cache`;

const folder = `${import.meta.dirname}/cli`;
const bundle = loadBundle(folder, [...(userCache ? [userCache] : []), `${folder}/${CACHE_FILE}`]);
const startedPlainly = process.execArgv.length === 0 && !process.env.NODE_OPTIONS;
void bundle.exports.main(process.argv.slice(2)).then(() => {
  // A command that ended at once, such as --help, has compiled too little to be worth keeping.
  if (!bundle.wasCached && userCache && startedPlainly && bundle.exports.hasReadLibrary())
    bundle.saveCache(userCache);
  // With nothing left to wait for, taking the heap apart in good order would only cost time.
  if (process.getActiveResourcesInfo().length === 0) process.exit();
});
