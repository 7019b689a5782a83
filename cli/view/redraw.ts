import { setTimeout as sleep } from "node:timers/promises";
import { POLL_MS, stampOf } from "../render/stamp.ts";

/**
 * Calls `draw` now, and whenever the input changes or a file that `draw` has
 * noted. A drawing that is out of date is told to stop.
 */
export async function redrawOnChange(
  input: string,
  draw: (signal: AbortSignal, note: (path: string) => void) => Promise<void>,
): Promise<never> {
  for (;;) {
    const stamps = new Map<string, string>();
    const note = (path: string) => void stamps.set(path, stampOf(path));
    const stale = new AbortController();
    note(input);
    const drawing = draw(stale.signal, note);
    do await sleep(POLL_MS); while (
      [...stamps].every(([path, stamp]) => stampOf(path) === stamp)
    );
    stale.abort();
    await drawing;
  }
}
