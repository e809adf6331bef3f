import { errorOf, type Report } from '../common/diagnostic.js';
import { loadEngine } from './engine.js';
import type { Reply, Request, RunRequest } from './protocol.js';
import { crashError } from './sandbox-errors.js';
import { startThread, type Thread } from './start-thread.js';

type Answer = Exclude<Reply, { type: 'log' | 'stopped' }>;

/** A worker whose Lua grew beyond this is not used again, so that its memory is freed at once. */
const REUSABLE_HEAP_BYTES = 48 * 1024 * 1024;
/** Nothing of a plugin is kept, but the engine enlarges a busy worker's heap, and only its end gives that back. */
const MAX_REOPENINGS = 30;

/** One worker with one Lua state, which answers one request at a time. */
export class LuaWorker {
  onLog: Report | undefined;
  /** Resolves once the Lua state can take a request. */
  opened: Promise<unknown>;
  private thread: Thread | undefined;
  private wasm: object = {};
  private waiting: { resolve(answer: Answer): void; reject(error: unknown): void } | undefined;
  private endedBy: unknown;
  private heapBytes = 0;
  private reopenings = 0;
  private isHeld = false;

  constructor(readonly url: string | undefined) {
    this.opened = this.start();
    this.opened.catch((error: unknown) => this.end(error));
  }

  get isEnded(): boolean {
    return this.endedBy !== undefined;
  }

  get isReusable(): boolean {
    const isWorn = this.heapBytes > REUSABLE_HEAP_BYTES || this.reopenings >= MAX_REOPENINGS;
    return !this.isEnded && !this.waiting && this.heapBytes > 0 && !isWorn;
  }

  /** In Node, only a held worker keeps the process alive. */
  hold(isHeld: boolean): void {
    this.isHeld = isHeld;
    this.thread?.[isHeld ? 'ref' : 'unref']?.();
  }

  ask(request: RunRequest): Promise<Answer> {
    return this.send(request);
  }

  /** Replaces the Lua state, memory and all, by a new one. */
  reopen(): void {
    this.reopenings++;
    this.onLog = undefined;
    this.hold(false);
    this.opened = this.send({ type: 'open', wasm: this.wasm });
    this.opened.catch((error: unknown) => this.end(error));
  }

  /** The request under way and all later ones reject with the reason. */
  end(reason: unknown = new Error('The worker has ended.')): void {
    this.endedBy ??= reason;
    this.thread?.terminate();
    this.thread = undefined;
    this.waiting?.reject(reason);
    this.waiting = undefined;
  }

  private async start(): Promise<void> {
    const { id, workerSource, wasm } = await loadEngine();
    if (this.isEnded) throw this.endedBy;
    this.thread = startThread(workerSource, this.url, {
      onReply: (reply) => this.receive(reply),
      onFailure: (error) => this.end(error),
    });
    this.hold(this.isHeld);
    this.wasm = await wasm;
    const answer = await this.send({ type: 'open', wasm: this.wasm });
    if (answer.type === 'opened' && answer.engineId === id) return;
    throw crashError(`${this.url} belongs to another version of the library. Copy assistant-form-worker.js again.`);
  }

  private send(request: Request): Promise<Answer> {
    return new Promise((resolve, reject) => {
      if (!this.thread) throw this.endedBy;
      this.thread.postMessage(request);
      this.waiting = { resolve, reject };
    });
  }

  private receive(reply: Reply): void {
    if (this.isEnded) return;
    if (reply.type === 'log') return this.onLog?.(reply.diagnostic);
    if (reply.type === 'stopped') return this.end(errorOf(reply.diagnostic));
    if ('heapBytes' in reply) this.heapBytes = reply.heapBytes;
    this.waiting?.resolve(reply);
    this.waiting = undefined;
  }
}
