// Work that waits only where it must. It is written as a generator, with `yield*`
// in the place of `await`, so once all is loaded it can run within one call.
import { onFirstUse } from "./on_first_use.ts";

/** Work that gives a `Result`, and yields each promise that it has to wait for. */
export type Steps<Result> = Generator<Promise<unknown>, Result, unknown>;

/** The value of a promise, or a value that is at hand. */
export function* wait<Value>(value: Value | Promise<Value>): Steps<Value> {
  // Not `instanceof`: Jest and Zone.js each have a `Promise` of their own.
  const isPromise = typeof Object(value).then === "function";
  return (isPromise ? yield value as Promise<Value> : value) as Value;
}

/** Runs `load` on the first call, and does not wait on later ones. */
export function loadOnce<Value>(
  load: () => Promise<Value>,
): () => Steps<Value> {
  const loading = onFirstUse(load);
  let value: Value | undefined;
  return function* (): Steps<Value> {
    return value ??= yield* wait(loading());
  };
}

/** Does the work, and waits where it asks to. */
export async function run<Result>(steps: Steps<Result>): Promise<Result> {
  let next = steps.next();
  while (!next.done) {
    next = await next.value.then(
      (value) => steps.next(value),
      (error) => steps.throw(error),
    );
  }
  return next.value;
}

/** Does work that has nothing to wait for. If it has, it meets `refusal`. */
export function runNow<Result>(
  steps: Steps<Result>,
  refusal: () => Error,
): Result {
  let next = steps.next();
  while (!next.done) {
    next.value.catch(() => {});
    next = steps.throw(refusal());
  }
  return next.value;
}
