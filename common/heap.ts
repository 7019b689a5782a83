interface Host {
  process?: { getBuiltinModule?(name: string): unknown };
  performance?: { memory?: { jsHeapSizeLimit: number } };
}

interface V8 {
  getHeapStatistics(): { heap_size_limit: number };
}

/** What Node and Deno take on a large machine. */
const USUAL_HEAP = 4144 * 2 ** 20;

/** The bytes that this thread's JavaScript heap may grow to. */
export function heapLimit(): number {
  const { process, performance } = globalThis as Host;
  // Bun's heap has no bound, and the figure that it gives follows its use.
  if ("Bun" in globalThis) return USUAL_HEAP;
  try {
    const v8 = process?.getBuiltinModule?.("node:v8") as V8 | undefined;
    return v8?.getHeapStatistics().heap_size_limit ||
      performance?.memory?.jsHeapSizeLimit || USUAL_HEAP;
  } catch {
    // Some hosts have only a stub of the module.
    return USUAL_HEAP;
  }
}
