import { loadEmbedded } from "./engines/embedded/load.ts";
import { run } from "./host/steps.ts";
import { startSpare } from "./workers/pool.ts";

/**
 * Starts a worker and compiles Graphviz, for a program that is still loading and
 * will soon draw. What fails here fails again then, and is reported there.
 */
export function startEarly(): void {
  startSpare();
  run(loadEmbedded("", {}, undefined)).catch(() => {});
}
