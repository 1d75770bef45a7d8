/**
 * What the build made. This file and the bundle that holds it are both two folders below the
 * package, so it serves in either.
 */
export const DIST_FOLDER = `${import.meta.dirname}/../../dist`;
