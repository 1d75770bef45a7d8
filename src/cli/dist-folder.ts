// Where the build's products are. This file and the bundle that holds it are both two folders below
// the package, so the same path serves in either.
export const DIST_FOLDER = `${import.meta.dirname}/../../dist`;
