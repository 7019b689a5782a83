import { unlessAborted } from "../host/deadline.ts";
import { run, type Steps, wait } from "../host/steps.ts";
import { runInWorker } from "./pool.ts";

/**
 * A function from plain data to plain data, under the name that it has in
 * adapter/tasks.ts, by which a worker finds it.
 */
export type Task<Input, Result> = Record<string, (input: Input) => Result>;

/** What comes of a task that gives a value, a promise or steps. */
type Outcome<Result> = Result extends Steps<infer Value> ? Value
  : Awaited<Result>;

/** Text up to this size is read in less time than a worker takes to start. */
const SHORT_TEXT = 32 * 1024;

/** Runs a task: in a worker if `signal` may have to stop it, or else here. */
export function* step<Input, Result>(
  task: Task<Input, Result>,
  input: Input,
  signal: AbortSignal | undefined,
): Steps<Outcome<Result>> {
  const [[name, work]] = Object.entries(task);
  const result: unknown = signal
    ? unlessAborted(runInWorker({ task: name, input }, signal), signal)
    : work(input);
  const isSteps = Object(result)[Symbol.toStringTag] === "Generator";
  return (yield* (isSteps
    ? result as Steps<unknown>
    : wait(result))) as Outcome<Result>;
}

/** The same as a promise. */
export function perform<Input, Result>(
  task: Task<Input, Result>,
  input: Input,
  signal: AbortSignal | undefined,
): Promise<Outcome<Result>> {
  return run(step(task, input, signal));
}

/** The signal for a task whose time follows the `size` of its text. */
export function ifLong(
  size: number,
  signal: AbortSignal | undefined,
): AbortSignal | undefined {
  return size > SHORT_TEXT ? signal : undefined;
}
