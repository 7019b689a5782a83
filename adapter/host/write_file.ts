// The one way in which a file is written: whole, or not at all. The bytes go
// to a draft beside the file, which is then renamed. Where a rename would lose
// something or is not allowed, they go into the file itself, in an order in
// which a failure can be undone.
import type { Stats } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { builtin, codeOf, deno } from "./runtime.ts";

/** Gives a file new content. Its mode, its owner and all links to it stay. */
export async function writeFile(
  path: string,
  bytes: Uint8Array,
): Promise<void> {
  const fs = builtin("fs/promises");
  // These stand for what is open already, even where that is a file.
  if (/^\/(dev\/(std\w+$|fd\/)|proc\/)/.test(path)) {
    return fs.writeFile(path, bytes);
  }
  if (!isGranted(path)) return overwrite(path, bytes, false);
  const old = await fs.stat(path).catch(() => undefined);
  if (old && !old.isFile()) return fs.writeFile(path, bytes);
  const target = await follow(path).catch(() => undefined);
  if (target && await swapIn(target, bytes, old)) return;
  await overwrite(old ? path : target ?? path, bytes, true);
}

/** Where symbolic links lead, also to a file that is yet to be made. */
async function follow(path: string): Promise<string | undefined> {
  const { readlink, realpath } = builtin("fs/promises");
  const { basename, dirname, isAbsolute, join, sep } = builtin("path");
  for (let hops = 0; hops < 40; hops++) {
    if (path.endsWith(sep) || !isGranted(dirname(path))) return undefined;
    const folder = await realpath(dirname(path));
    path = join(folder, basename(path));
    if (!isGranted(path)) return undefined;
    const link = await readlink(path).catch(() => undefined);
    if (link === undefined) return path;
    // `join` would take `..` to undo a folder, which may itself be a link.
    path = isAbsolute(link) ? link : folder + sep + link;
  }
}

/** Returns false, with nothing changed, if a rename will not do. */
async function swapIn(
  file: string,
  bytes: Uint8Array,
  old: Stats | undefined,
): Promise<boolean> {
  const { access, constants, open, rename, rm } = builtin("fs/promises");
  const { dirname, join } = builtin("path");
  const draft = join(dirname(file), `.${crypto.randomUUID()}.tmp`);
  if (!isGranted(draft)) return false;
  // A rename would part hard links, and get round a file's being read-only.
  if (old && (old.nlink > 1 || !await works(access(file, constants.W_OK)))) {
    return false;
  }
  const handle = await open(draft, "wx", old && old.mode & 0o777)
    .catch(() => undefined);
  if (!handle) return false;
  try {
    try {
      if (old && !await takeOver(handle, old)) return false;
      await handle.writeFile(bytes);
    } finally {
      await handle.close();
    }
    return await works(rename(draft, file));
  } finally {
    await rm(draft, { force: true });
  }
}

/** Gives the draft the file's mode and owner, and says whether it has the owner. */
async function takeOver(draft: FileHandle, old: Stats): Promise<boolean> {
  // Not every file system has modes.
  await works(draft.chmod(old.mode & 0o777));
  const { uid, gid } = await draft.stat();
  return uid === old.uid && gid === old.gid ||
    works(draft.chown(old.uid, old.gid));
}

/** Writes into the file itself. It claims the room before it changes a byte. */
async function overwrite(
  path: string,
  bytes: Uint8Array,
  mayRead: boolean,
): Promise<void> {
  const { constants, open, readFile, unlink } = builtin("fs/promises");
  let isNew = false;
  const handle = await open(path, constants.O_WRONLY).catch((error) => {
    if (codeOf(error) !== "ENOENT") throw error;
    isNew = true;
    return open(path, "w");
  });
  try {
    const stats = await handle.stat();
    if (!stats.isFile()) return await handle.writeFile(bytes);
    const old = mayRead && await readFile(path).catch(() => undefined);
    const kept = Math.min(stats.size, bytes.length);
    try {
      // A limit on a file's size refuses the last byte, and a full disk the end.
      await writeAt(handle, bytes, Math.max(0, bytes.length - 1), bytes.length);
      await writeAt(handle, bytes, kept, bytes.length);
      await writeAt(handle, bytes, 0, kept);
      await handle.truncate(bytes.length);
    } catch (error) {
      await works(handle.truncate(stats.size));
      if (old) await works(writeAt(handle, old, 0, Math.min(kept, old.length)));
      if (isNew) await works(unlink(path));
      throw error;
    }
  } finally {
    await handle.close();
  }
}

async function writeAt(
  handle: FileHandle,
  bytes: Uint8Array,
  start: number,
  end: number,
): Promise<void> {
  while (start < end) {
    start += (await handle.write(bytes, start, end - start, start))
      .bytesWritten;
  }
}

function works(attempt: Promise<unknown>): Promise<boolean> {
  return attempt.then(() => true, () => false);
}

/** Asks without prompting. Deno's `rename` needs both permissions. */
function isGranted(path: string): boolean {
  const permissions = deno()?.permissions;
  return !permissions ||
    (["read", "write"] as const).every((name) =>
      permissions.querySync({ name, path }).state === "granted"
    );
}
