// The library API's entry point under Node, which reads the libraries from the package's folder.
import { createApi } from "../api/index.ts";
import { nodeEngine } from "./node/engine.ts";
import { builtLibrary } from "./node/workspace.ts";

export const { check, run, repair, createSession } = createApi({
  library: builtLibrary,
  engine: nodeEngine,
});
