import { realpathSync } from "node:fs";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { main } from "./main.ts";

/** Runs the command if the module of `meta` is the program that was started. */
export function runIfMain(meta: { url: string; main?: boolean }): void {
  if (!(meta.main ?? isScript(meta.url))) return;
  // A closed pipe is dealt with where the write fails.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", () => {});
  }
  main(process.argv.slice(2)).then((status) => process.exitCode = status);
}

/** Node 20 has no `import.meta.main`, and npm starts a `bin` through a link. */
function isScript(url: string): boolean {
  try {
    return realpathSync(process.argv[1]) === realpathSync(fileURLToPath(url));
  } catch {
    return false;
  }
}
