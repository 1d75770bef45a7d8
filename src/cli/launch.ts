#!/usr/bin/env node
// The executable. It starts the bundle from V8's code cache, which saves most of the time that Node would spend compiling it.
import { loadBundle } from "./code-cache.ts";

const { main } = loadBundle(`${import.meta.dirname}/cli`).exports;
void main(process.argv.slice(2));
