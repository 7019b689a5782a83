// The bound on the memory that one drawing takes.
import { RenderError } from "../render_error.ts";

/** The default of the option `maxMemory`. */
export const MAX_MEMORY = 512 * 2 ** 20;

/** What to tell someone whose graph is past the bound. */
export function pastMemory(maxMemory: number): string {
  return `This graph needs more than ${
    Math.round(maxMemory / 2 ** 20)
  } MB of ` +
    'memory. Try another layout, or raise the "maxMemory" option';
}

/** Refuses work that is known to take more than `maxMemory`, before it starts. */
export function checkMemory(bytes: number, maxMemory: number): void {
  if (bytes > maxMemory) {
    throw new RenderError(pastMemory(maxMemory), { kind: "limit" });
  }
}

/** What to tell someone whose graph has ended a worker. */
export const HEAP_IS_FULL =
  "This graph needs more memory than the JavaScript heap has";
