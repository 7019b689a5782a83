import { unlessAborted } from "../host/deadline.ts";
import { runInWorker } from "./pool.ts";
import { runTask, type Tasks } from "./tasks.ts";

type Input<Task extends keyof Tasks> = Parameters<Tasks[Task]>[0];
type Result<Task extends keyof Tasks> = Promise<
  Awaited<ReturnType<Tasks[Task]>>
>;

/** Text up to this size is read in less time than a worker takes to start. */
const SHORT_TEXT = 32 * 1024;

/** Runs a task: in a worker if `signal` may have to stop it, or else here. */
export function perform<Task extends keyof Tasks>(
  task: Task,
  input: Input<Task>,
  signal: AbortSignal | undefined,
): Result<Task> {
  const request = { task, input };
  const result = signal ? runInWorker(request, signal) : runTask(request);
  return unlessAborted(result, signal) as Result<Task>;
}

/** As `perform`, for a task whose time follows the `size` of its text. */
export function performOnText<Task extends keyof Tasks>(
  task: Task,
  input: Input<Task>,
  size: number,
  signal: AbortSignal | undefined,
): Result<Task> {
  return perform(task, input, size > SHORT_TEXT ? signal : undefined);
}
