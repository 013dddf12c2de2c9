import { Worker } from "node:worker_threads";
import { InputError, LimitError } from "../../errors.js";
import type { Progress, Stage } from "../../plan/plan.js";
import type { JobInput, JobName, JobResult } from "./jobs.js";

const MOST_WORKERS = 3;
const MOST_MEGABYTES = 4096;
/** In Electron all the heaps of a process share 4 GB, and the whole extension host dies past that. The rest is for others. */
const ALL_MEGABYTES = process.versions.electron ? 3072 : Infinity;
/** A cancelled job gets this long to end by itself, since a new worker starts with cold code. */
const GRACE_MS = 1500;
const IDLE_MS = 10 * 60_000;

export interface Order {
  readonly name: JobName;
  readonly input: unknown;
}

export type Reply =
  | { readonly type: "stage"; readonly stage: Stage }
  | { readonly type: "result"; readonly result: unknown }
  | { readonly type: "refusal"; readonly message: string; readonly place: InputError["place"] }
  | { readonly type: "fault"; readonly error: unknown };

export interface RunOptions {
  readonly signal?: AbortSignal;
  readonly progress?: Progress;
}

interface Task extends RunOptions {
  readonly order: Order;
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => void;
}

interface Slot {
  readonly worker: Worker;
  task?: Task;
  /** Ends the worker, when it has been idle or on a cancelled job for long enough. */
  timer?: NodeJS.Timeout;
}

/** Runs jobs on worker threads, which it starts on demand and replaces when they die. */
export class WorkerPool {
  /** The most recently freed is last: it has the warmest code and the latest plan. */
  private readonly slots = new Set<Slot>();
  private readonly waiting = new Set<Task>();

  /** Set once a drawing has needed more than its share of memory. One worker then has it all. */
  private isAlone = false;

  constructor(
    private readonly script: string,
    private readonly allMegabytes = ALL_MEGABYTES,
  ) {}

  /** Rejects with the signal's reason as soon as it is aborted. */
  run<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    options: RunOptions = {},
  ): Promise<JobResult<Name>> {
    const { signal } = options;
    let abort: () => void;
    return new Promise<unknown>((resolve, reject) => {
      signal?.throwIfAborted();
      const task = { ...options, order: { name, input }, resolve, reject };
      abort = () => this.cancel(task);
      signal?.addEventListener("abort", abort);
      this.waiting.add(task);
      this.dispatch();
    }).finally(() => signal?.removeEventListener("abort", abort)) as Promise<JobResult<Name>>;
  }

  dispose(): void {
    this.waiting.clear();
    this.slots.forEach((slot) => this.retire(slot));
  }

  private get megabytes(): number {
    return Math.min(MOST_MEGABYTES, Math.floor(this.allMegabytes / (this.isAlone ? 1 : MOST_WORKERS)));
  }

  private dispatch(): void {
    for (const task of this.waiting) {
      const slot = [...this.slots].findLast((slot) => !slot.task) ?? this.startWorker();
      if (!slot) return;
      this.waiting.delete(task);
      clearTimeout(slot.timer);
      slot.task = task;
      slot.worker.postMessage(task.order);
    }
  }

  private startWorker(): Slot | undefined {
    if (this.slots.size >= (this.isAlone ? 1 : MOST_WORKERS)) {
      const stale = [...this.slots].find(({ task }) => task?.signal?.aborted);
      if (!stale) return undefined;
      this.retire(stale);
    }
    const resourceLimits = { maxOldGenerationSizeMb: this.megabytes };
    const slot: Slot = { worker: new Worker(this.script, { execArgv: [], resourceLimits }) };
    slot.worker
      .on("message", (reply: Reply) => this.receive(slot, reply))
      .on("error", (error: Error & { code?: string }) =>
        error.code === "ERR_WORKER_OUT_OF_MEMORY" ? this.outOfMemory(slot) : this.bury(slot, error),
      )
      .on("exit", (code) => this.bury(slot, new Error(`The worker stopped with exit code ${code}.`)));
    this.slots.add(slot);
    return slot;
  }

  private receive(slot: Slot, reply: Reply): void {
    const { task } = slot;
    if (!task || !this.slots.has(slot)) return;
    if (reply.type === "stage") {
      if (!task.signal?.aborted) task.progress?.(reply.stage);
      return;
    }
    if (reply.type === "result") task.resolve(reply.result);
    else task.reject(reply.type === "refusal" ? new InputError(reply.message, reply.place) : reply.error);
    slot.task = undefined;
    this.slots.delete(slot);
    this.slots.add(slot);
    this.retireAfter(slot, IDLE_MS, () => (this.isAlone = false));
    this.dispatch();
  }

  private cancel(task: Task): void {
    this.waiting.delete(task);
    task.reject(task.signal!.reason);
    for (const slot of this.slots) if (slot.task === task) this.retireAfter(slot, GRACE_MS);
    this.dispatch();
  }

  private outOfMemory(slot: Slot): void {
    if (!this.slots.has(slot)) return;
    if (this.isAlone || this.megabytes === MOST_MEGABYTES)
      return this.bury(
        slot,
        new LimitError(`The drawing needs more than the limit of ${this.megabytes} MB of memory.`),
      );
    this.isAlone = true;
    for (const other of [...this.slots]) {
      if (other.task && !other.task.signal?.aborted) this.waiting.add(other.task);
      other.task = undefined;
      this.retire(other);
    }
    this.dispatch();
  }

  private bury(slot: Slot, error: Error): void {
    slot.task?.reject(error);
    this.retire(slot);
    this.dispatch();
  }

  private retireAfter(slot: Slot, ms: number, then?: () => void): void {
    clearTimeout(slot.timer);
    slot.timer = setTimeout(() => {
      this.retire(slot);
      then?.();
    }, ms);
  }

  private retire(slot: Slot): void {
    clearTimeout(slot.timer);
    if (this.slots.delete(slot)) void slot.worker.terminate();
  }
}
