/**
 * What was thrown, as an error. The same fault again is the same object, or a
 * page that keeps it in its state would render for ever.
 */
export function nextError(last: Error | undefined, thrown: unknown): Error {
  const error = thrown instanceof Error
    ? thrown
    : new Error(String(thrown), { cause: thrown });
  return last?.message === error.message ? last : error;
}
