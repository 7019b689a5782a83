// On Deno and Bun, `terminate` does not stop WebAssembly that is running, so an
// abandoned layout would hold a core for as long as it takes. Our Graphviz calls
// `poll` as it works, which throws once a shared flag is set.

let flag: Int32Array | undefined;

/** Makes this thread's Graphviz throw soon after `stop[0]` turns non-zero. */
export function interruptOn(stop: Int32Array): void {
  flag = stop;
}

/** Throws if this thread's work has been abandoned. */
export function poll(): void {
  if (flag && Atomics.load(flag, 0)) throw new Error("Interrupted");
}
