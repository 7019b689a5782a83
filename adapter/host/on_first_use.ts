/**
 * Runs `load` on the first call, and keeps its result. A failure is not kept: a
 * bundle's chunk that failed to arrive may arrive the next time.
 */
export function onFirstUse<Value>(
  load: () => Promise<Value>,
): () => Promise<Value> {
  let loading: Promise<Value> | undefined;
  return () =>
    loading ??= load().catch((error) => {
      loading = undefined;
      throw error;
    });
}
