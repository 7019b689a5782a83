// The one way in which a file is written: whole, or not at all. The bytes go
// to a draft beside the file, which is then renamed. Where a rename would lose
// something or is not allowed, they go into the file itself, in an order in
// which a failure can be undone.
import type { Stats } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { holdingSignals } from "./hold_signals.ts";
import { builtin, codeOf, isGranted, isWindows } from "./runtime.ts";

/** Gives a file new content. Its mode, its owner and all links to it stay. */
export async function writeFile(
  path: string,
  bytes: Uint8Array,
): Promise<void> {
  const fs = builtin("fs/promises");
  // These stand for what is open already, even where that is a file.
  const device = isWindows()
    ? /^(nul|con)$|^\\\\\.\\/i
    : /^\/(dev\/(std\w+$|fd\/)|proc\/)/;
  if (device.test(path)) return fs.writeFile(path, bytes);
  if (!mayRename(path)) return overwrite(path, bytes, false);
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
    const isFolder = path.endsWith(sep) || path.endsWith("/");
    if (isFolder || !mayRename(dirname(path))) return undefined;
    const folder = await realpath(dirname(path));
    path = join(folder, basename(path));
    if (!mayRename(path)) return undefined;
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
  const { dirname, join } = builtin("path");
  const draft = join(dirname(file), `.${crypto.randomUUID()}.tmp`);
  if (!mayRename(draft)) return false;
  // A rename would part hard links, and get round a file's being read-only.
  if (old && (old.nlink > 1 || !await isWritable(file))) {
    return false;
  }
  return holdingSignals(
    () => viaDraft(draft, file, bytes, old),
    () => builtin("fs").rmSync(draft, { force: true }),
  );
}

async function viaDraft(
  draft: string,
  file: string,
  bytes: Uint8Array,
  old: Stats | undefined,
): Promise<boolean> {
  const { open, rename, rm } = builtin("fs/promises");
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
    await holdingSignals(async () => {
      try {
        // A limit on a file's size refuses the last byte, and a full disk the end.
        await writeAt(
          handle,
          bytes,
          Math.max(0, bytes.length - 1),
          bytes.length,
        );
        await writeAt(handle, bytes, kept, bytes.length);
        await writeAt(handle, bytes, 0, kept);
        await handle.truncate(bytes.length);
      } catch (error) {
        await works(handle.truncate(stats.size));
        if (old) {
          await works(writeAt(handle, old, 0, Math.min(kept, old.length)));
        }
        if (isNew) await works(unlink(path));
        throw error;
      }
    });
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

/** By trying, since Deno's `access` asks for the permission to know the user. */
function isWritable(file: string): Promise<boolean> {
  const { constants, open } = builtin("fs/promises");
  return works(open(file, constants.O_WRONLY).then((it) => it.close()));
}

function works(attempt: Promise<unknown>): Promise<boolean> {
  return attempt.then(() => true, () => false);
}

/** Asks without prompting. Deno's `rename` needs both permissions. */
function mayRename(path: string): boolean {
  return isGranted({ name: "read", path }) &&
    isGranted({ name: "write", path });
}
