import { enterQueue, onAbort, unlessAborted } from "../host/deadline.ts";
import { RenderError } from "../render_error.ts";
import { cores, deno } from "../host/runtime.ts";
import type { Request } from "./tasks.ts";
import { startThread, type Thread } from "./thread.ts";

/** How long a worker waits for more work before it gives its memory back. */
const IDLE_MS = 5000;

const idle: { thread: Thread; timer: ReturnType<typeof setTimeout> }[] = [];
const waiting = new Set<() => void>();
let busy = 0;

/** Runs a task in a worker, which is ended if `signal` aborts meanwhile. */
export async function runInWorker(
  request: Request,
  signal: AbortSignal,
): Promise<unknown> {
  // More workers than cores, so that a few long layouts hold up no short one.
  if (busy < Math.max(8, 2 * cores())) busy++;
  else await waitInQueue(signal);
  try {
    signal.throwIfAborted();
    const thread = takeIdle() ?? await startThread();
    if (signal.aborted) {
      // Kept, or a timeout shorter than a worker's start could never be met.
      rest(thread);
      throw signal.reason;
    }
    try {
      const reply = await unlessAborted(thread.ask(request), signal);
      if (reply.error !== undefined) throw new RenderError(reply.error);
      rest(thread);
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

function takeIdle(): Thread | undefined {
  const entry = idle.pop();
  clearTimeout(entry?.timer);
  return entry?.thread;
}

function rest(thread: Thread): void {
  // The oldest entry is the first, and its timer is the first to fire.
  const timer = setTimeout(() => idle.shift()?.thread.end(), IDLE_MS);
  unref(timer);
  idle.push({ thread, timer });
}

function unref(timer: number | { unref(): unknown }): void {
  if (typeof timer === "object") timer.unref();
  else deno()?.unrefTimer(timer);
}
