// How unlikely each feature of a reading is. The search takes the reading with the least sum.

export const COST = {
  /** The reading would not compile. */
  error: 20,
  /** A bracket, `if` or `let` is left unfinished, as only an author's mistake would leave it. */
  unfinished: 14,
  /** A name is used where its binding cannot be seen. */
  outOfReach: 8,

  // Bindings and signatures.
  unusedBinding: 5,
  notYetUsed: 2,
  usedButOuter: 1,
  lateSignature: 3,
  /** Documentation is written for what a module exports. */
  localDoc: 6,
  unsignedAtTop: 2,
  definedLater: 1,
  splitFunction: 16,
  againstBlankLines: 4,
  againstClass: 7,
  emptyBlock: 19,

  // Statements.
  loneStatement: 5,
  unusedResult: 3,
  afterReturn: 6,
  leavesBranch: 1,
  staysInLoop: 0.5,

  // Case alternatives.
  loneAlternative: 4,
  deadAlternative: 9,
  otherType: 12,

  // Lines that continue an item.
  argumentLine: 5,
  nakedExpression: 4,
  outerOperand: 4,
  outerBlock: 1,
};

/** Readings that cost this much more than the best are dropped. */
export const MARGIN = 26;

/** A reading within this of the best is plausible enough to be a rival. */
export const RIVAL_MARGIN = 10;
