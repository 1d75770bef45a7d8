// The page's end of a worker.
import type { FromWorker, Piece, Requests, ToWorker } from "./protocol.ts";

/** How long a worker has to answer a stop, before it is ended by force. */
const GRACE_MS = 1000;

interface Waiting {
  resolve(value: never): void;
  reject(error: Error): void;
}

export class Client {
  onOutput: (pieces: readonly Piece[]) => void = () => undefined;
  private worker: Worker | undefined;
  private readonly waiting = new Map<number, Waiting>();
  private lastId = 0;

  ask<Name extends keyof Requests>(
    name: Name,
    ...args: Parameters<Requests[Name]>
  ): ReturnType<Requests[Name]> {
    const id = ++this.lastId;
    this.post({ tag: "request", id, name, args });
    return new Promise((resolve, reject) =>
      this.waiting.set(id, { resolve, reject }),
    ) as ReturnType<Requests[Name]>;
  }

  stop(): void {
    const running = [...this.waiting.keys()];
    this.post({ tag: "stop" });
    setTimeout(() => {
      if (running.some((id) => this.waiting.has(id)))
        this.end("Stopped. What was defined at the prompt is gone.");
    }, GRACE_MS);
  }

  private post(message: ToWorker): void {
    if (!this.worker) {
      this.worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
      this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.receive(data);
      this.worker.onerror = () =>
        this.end("hasklet could not be loaded. Check the connection and try again.");
    }
    this.worker.postMessage(message);
  }

  private receive(message: FromWorker): void {
    if (message.tag === "output") return this.onOutput(message.pieces);
    const waiting = this.waiting.get(message.id);
    this.waiting.delete(message.id);
    if (message.tag === "answer") waiting?.resolve(message.value as never);
    else waiting?.reject(new Error(message.message));
  }

  /** The next request starts a new worker. */
  private end(reason: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const { reject } of this.waiting.values()) reject(new Error(reason));
    this.waiting.clear();
  }
}
