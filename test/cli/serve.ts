import { spawn } from "node:child_process";
import { once } from "node:events";
import { EXECUTABLE } from "../testing/run.ts";

export async function serve(): Promise<{ url: string; close(): void }> {
  const server = spawn(process.execPath, [EXECUTABLE, "playground", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [greeting] = await once(server.stdout, "data");
  return { url: /http\S+/.exec(String(greeting))![0], close: () => server.kill() };
}
