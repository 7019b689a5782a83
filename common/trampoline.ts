/** A recursive function that yields its recursive calls instead of making them. */
export type Task<Result = never> = Generator<Result | Task<Result>, void, void>;

/**
 * Runs `task` on a stack of its own, so that no depth of nesting overflows the
 * engine's. Yields the strings that the task and its calls yield.
 */
export function* results<Result extends string>(
  task: Task<Result>,
): Generator<Result, void, void> {
  const stack = [task];
  while (stack.length > 0) {
    const { done, value } = stack[stack.length - 1].next();
    if (done) stack.pop();
    else if (typeof value === "string") yield value;
    else stack.push(value);
  }
}

/** Runs a task that yields no results to its end. */
export function run(task: Task): void {
  results(task).next();
}
