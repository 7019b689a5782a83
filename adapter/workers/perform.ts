import { unlessAborted } from "../host/deadline.ts";
import { runInWorker } from "./pool.ts";
import { runTask, type Tasks } from "./tasks.ts";

/** Runs a task: in a worker if `signal` may have to stop it, or else here. */
export function perform<Task extends keyof Tasks>(
  task: Task,
  input: Parameters<Tasks[Task]>[0],
  signal: AbortSignal | undefined,
): ReturnType<Tasks[Task]> {
  const request = { task, input };
  const result = signal ? runInWorker(request, signal) : runTask(request);
  return unlessAborted(result, signal) as ReturnType<Tasks[Task]>;
}
