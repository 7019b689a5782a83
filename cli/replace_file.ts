import { constants } from "node:fs";
import * as fs from "node:fs/promises";
import { dirname, join } from "node:path";
import { FileError, messageOf } from "./errors.ts";
import { statOf } from "./inputs.ts";

/**
 * Gives a file new content, whole or not at all. Its mode stays, and so does a
 * symbolic link to it. Missing folders are made.
 */
export async function replaceFile(
  path: string,
  bytes: Uint8Array,
): Promise<void> {
  try {
    const old = statOf(path);
    if (!old) await fs.mkdir(dirname(path), { recursive: true });
    // A device or a pipe cannot be renamed over.
    else if (!old.isFile()) return await fs.writeFile(path, bytes);
    // A rename would get round the file's being read-only.
    else await fs.access(path, constants.W_OK);
    await swap(old ? await fs.realpath(path) : path, bytes, old);
  } catch (error) {
    throw new FileError(`Cannot write it: ${messageOf(error)}`, { file: path });
  }
}

async function swap(
  path: string,
  bytes: Uint8Array,
  old: { mode: number; uid: number; gid: number } | undefined,
): Promise<void> {
  const draft = join(dirname(path), `.dotloom-${crypto.randomUUID()}.tmp`);
  try {
    await fs.writeFile(draft, bytes, { flag: "wx", mode: old?.mode });
    if (old) {
      // Not every user and file system allows these.
      await fs.chown(draft, old.uid, old.gid).catch(() => {});
      await fs.chmod(draft, old.mode & 0o777).catch(() => {});
    }
    await fs.rename(draft, path);
  } finally {
    await fs.rm(draft, { force: true });
  }
}
