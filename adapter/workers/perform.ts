import { unlessAborted } from "../host/deadline.ts";
import { runInWorker } from "./pool.ts";

/**
 * A function from plain data to plain data, under the name that it has in
 * adapter/tasks.ts, by which a worker finds it.
 */
export type Task<Input, Result> = Record<string, (input: Input) => Result>;

/** Text up to this size is read in less time than a worker takes to start. */
const SHORT_TEXT = 32 * 1024;

/** Runs a task: in a worker if `signal` may have to stop it, or else here. */
export async function perform<Input, Result>(
  task: Task<Input, Result>,
  input: Input,
  signal: AbortSignal | undefined,
): Promise<Awaited<Result>> {
  const [[name, run]] = Object.entries(task);
  if (!signal) return await run(input);
  const work = runInWorker({ task: name, input }, signal);
  return await unlessAborted(work, signal) as Awaited<Result>;
}

/** As `perform`, for a task whose time follows the `size` of its text. */
export function performOnText<Input, Result>(
  task: Task<Input, Result>,
  input: Input,
  size: number,
  signal: AbortSignal | undefined,
): Promise<Awaited<Result>> {
  return perform(task, input, size > SHORT_TEXT ? signal : undefined);
}
