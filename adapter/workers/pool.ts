import { enterQueue, onAbort, unlessAborted } from "../host/deadline.ts";
import { RenderError } from "../render_error.ts";
import { cores, deno } from "../host/runtime.ts";
import type { Request } from "./messages.ts";
import { type Program, startThread, TASKS, type Thread } from "./thread.ts";

/** How long a worker waits for more work before it gives its memory back. */
const IDLE_MS = 5000;

interface Idle {
  thread: Thread;
  program: Program;
  timer: ReturnType<typeof setTimeout>;
}

const idle: Idle[] = [];
const waiting = new Set<() => void>();
let busy = 0;

/** Runs a task in a worker, which is ended if `signal` aborts meanwhile. */
export async function runInWorker(
  request: Request,
  signal: AbortSignal,
  program: Program = TASKS,
): Promise<unknown> {
  // More workers than cores, so that a few long layouts hold up no short one.
  if (busy < Math.max(8, 2 * cores())) busy++;
  else await waitInQueue(signal);
  try {
    signal.throwIfAborted();
    const thread = takeIdle(program) ??
      await startThread(program);
    if (signal.aborted) {
      // Kept, or a timeout shorter than a worker's start could never be met.
      rest(thread, program);
      throw signal.reason;
    }
    try {
      const reply = await unlessAborted(thread.ask(request), signal);
      if (reply.error !== undefined) {
        throw new RenderError(reply.error, { kind: reply.kind });
      }
      rest(thread, program);
      return reply.result;
    } catch (error) {
      thread.end();
      throw error;
    }
  } finally {
    const [next] = waiting;
    if (next) next();
    else busy--;
  }
}

/** Waits until a worker is handed over. An abort gives up the place at once. */
function waitInQueue(signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  const leave = enterQueue(signal, busy);
  return new Promise((resolve, reject) => {
    const unlisten = onAbort(signal, () => {
      waiting.delete(next);
      reject(signal.reason);
    });
    function next(): void {
      waiting.delete(next);
      unlisten();
      leave();
      resolve();
    }
    waiting.add(next);
  });
}

function takeIdle(program: Program): Thread | undefined {
  const at = idle.findLastIndex((entry) => entry.program === program);
  if (at < 0) return undefined;
  const [{ thread, timer }] = idle.splice(at, 1);
  clearTimeout(timer);
  return thread;
}

function rest(thread: Thread, program: Program): void {
  // The oldest entry is the first, and its timer is the first to fire.
  const timer = setTimeout(() => idle.shift()?.thread.end(), IDLE_MS);
  unref(timer);
  idle.push({ thread, program, timer });
}

function unref(timer: number | { unref(): unknown }): void {
  if (typeof timer === "object") timer.unref();
  else deno()?.unrefTimer(timer);
}
