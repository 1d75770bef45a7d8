// The names of the optimiser's passes, as `-fno-pass` takes them.

/**
 * Each can be switched off, and none changes what a program does. Those from `inline` to `fold` are
 * rules of `simplify`.
 */
export const PASSES = [
  "localise",
  "simplify",
  "inline",
  "specialise",
  "raise",
  "staticArguments",
  "append",
  "fuse",
  "caseOfCase",
  "fold",
  "float",
  "lift",
  "sink",
  "strictness",
  "speculate",
] as const;

export type Pass = (typeof PASSES)[number];
