// Ctrl-C ends a process at once, whatever it has half done on the disk.
import { builtin, deno } from "./runtime.ts";

/** With their numbers, which are the same on every system. */
const SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 } as const;

type Signal = keyof typeof SIGNALS;

/** What to do for each piece of work under way, if it cannot be waited for. */
const undoings = /* @__PURE__ */ new Set<() => void>();

let held: Signal | undefined;
let stopListening: (() => void) | undefined;

/**
 * Does short `work`, and lets a signal end the process only after it. A second
 * signal ends it at once. If the program exits, or has its own plans for the
 * signal, `undo` is called.
 */
export async function holdingSignals<Result>(
  work: () => Promise<Result>,
  undo = (): void => {},
): Promise<Result> {
  // The process is about to end.
  if (held) await new Promise(() => {});
  undoings.add(undo);
  stopListening ??= listen();
  try {
    return await work();
  } finally {
    // A signal that has come and is not yet told would go with its listener.
    await new Promise((resolve) => builtin("timers").setImmediate(resolve));
    undoings.delete(undo);
    if (undoings.size === 0) release();
  }
}

function listen(): () => void {
  const process = builtin("process");
  const undoAll = () => undoings.forEach((undo) => undo());
  const listeners = new Map<string, () => void>([["exit", undoAll]]);
  for (const signal of Object.keys(SIGNALS) as Signal[]) {
    listeners.set(signal, () => {
      if (process.listenerCount(signal) > 0) undoAll();
      else held ??= signal;
    });
  }
  for (const [event, listener] of listeners) {
    try {
      // First, and gone by their turn, for listeners that count the others.
      process.prependOnceListener(event as Signal, listener);
    } catch {
      // Windows lacks some signals.
    }
  }
  return () => listeners.forEach((it, event) => process.off(event, it));
}

function release(): void {
  stopListening?.();
  stopListening = undefined;
  if (!held) return;
  const process = builtin("process");
  // Deno may need a permission to signal a process, and Windows cannot.
  if (deno() || process.platform === "win32") process.exit(128 + SIGNALS[held]);
  process.kill(process.pid, held);
}
