import { show } from "../common/describe.ts";
import { checkOptions, isPath } from "./check_options.ts";
import { builtin, deno, toPath } from "./host/runtime.ts";
import type { Format, RenderOptions, Source } from "./options.ts";
import { toBytes } from "./to_bytes.ts";

/**
 * Draws a graph to a file, in the format that its extension names unless
 * `format` is given. The file is replaced only when the drawing succeeds.
 *
 * ```ts
 * import { readFileSync } from "node:fs";
 * import { toFile } from "@dotloom/graphviz/adapter";
 *
 * await toFile("digraph { draft -> print }", "steps.png");
 * console.log(readFileSync("steps.png").toString("ascii", 1, 4)); // PNG
 * ```
 */
export async function toFile(
  source: Source,
  path: string | URL,
  options: RenderOptions = {},
): Promise<void> {
  if (!isPath(path)) {
    throw new TypeError(`toFile needs a path to write to, not ${show(path)}`);
  }
  checkOptions(options);
  const file = toPath(path);
  const extension = builtin("path").extname(file).slice(1).toLowerCase();
  const format = options.format ?? (extension || "svg") as Format;
  const bytes = await toBytes(source, { ...options, format });
  if (!await swapIn(file, bytes)) {
    await builtin("fs/promises").writeFile(file, bytes);
  }
}

/**
 * Writes beside the file and renames, so that neither a reader nor a full disk
 * leaves half a picture. Returns false where only the file itself can be
 * written: a device, a link, a closed folder, or a Deno grant of that one file.
 */
async function swapIn(file: string, bytes: Uint8Array): Promise<boolean> {
  const { lstat, open, rename, rm } = builtin("fs/promises");
  const { dirname, join } = builtin("path");
  const draft = join(dirname(file), `.${crypto.randomUUID()}.tmp`);
  if (!isGranted(file) || !isGranted(draft)) return false;
  const old = await lstat(file).catch(() => undefined);
  if (old && (!old.isFile() || old.nlink > 1)) return false;
  // A rename would get round the file's being read-only.
  if (old && !(old.mode & 0o200)) return false;
  const handle = await open(draft, "wx").catch((error) => {
    if (error.code === "ENOSPC") throw error;
  });
  if (!handle) return false;
  try {
    try {
      if (old) {
        // Not every user and file system allows these.
        await Promise.allSettled([
          handle.chmod(old.mode & 0o777),
          handle.chown(old.uid, old.gid),
        ]);
      }
      await handle.writeFile(bytes);
    } finally {
      await handle.close();
    }
    return await rename(draft, file).then(() => true, () => false);
  } finally {
    await rm(draft, { force: true });
  }
}

/** Asks without prompting. Deno's `rename` needs both permissions. */
function isGranted(path: string): boolean {
  const permissions = deno()?.permissions;
  return !permissions ||
    (["read", "write"] as const).every((name) =>
      permissions.querySync({ name, path }).state === "granted"
    );
}
