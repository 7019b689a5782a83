import { builtin, deno } from "./runtime.ts";

/** The text of a file, if there is one that may be read without asking. */
export function readIfThere(path: string): string | undefined {
  try {
    const may = deno()?.permissions.querySync({ name: "read", path }).state;
    if (may && may !== "granted") return undefined;
    const { readFileSync, statSync } = builtin("process").getBuiltinModule(
      "node:fs",
    );
    return statSync(path).isFile() ? readFileSync(path, "utf8") : undefined;
  } catch {
    return undefined;
  }
}
