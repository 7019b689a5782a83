/**
 * Calls `work`, which must not wait, while `process.env` is empty. For each token,
 * the `yaml` package reads `LOG_TOKENS` and `LOG_STREAM`: Deno would ask for
 * permission, and if one is set, the tokens would be printed into our output.
 */
export function withoutEnvironment<Result>(work: () => Result): Result {
  const { process } = globalThis as { process?: { env: unknown } };
  const env = process?.env;
  if (!process || !Reflect.set(process, "env", {})) return work();
  try {
    return work();
  } finally {
    process.env = env;
  }
}
