// What passes between a worker and the thread that started it.
import type { RenderErrorKind } from "../render_error.ts";

/** What a worker is sent. `stop` turns non-zero to interrupt it. */
export interface Request {
  /** Left out for a worker that has only one. */
  task?: string;
  input: unknown;
  stop?: Int32Array;
}

/** What a worker answers, and what it says once when it is ready. */
export interface Reply {
  result?: unknown;
  error?: string;
  kind?: RenderErrorKind;
}
