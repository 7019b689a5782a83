import { Buffer } from "node:buffer";
import { createReadStream, readdirSync, type Stats, statSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import process from "node:process";
import { checkSize, type Limits } from "../ast/limits.ts";
import { FileError, inFile, UsageError } from "./errors.ts";

/** The path that stands for standard input or output. */
export const STANDARD = "-";

/**
 * The files that the arguments name, each once. None means standard input.
 * A folder without any is an error, unless they `mayComeLater`.
 */
export function listInputs(paths: string[], mayComeLater = false): string[] {
  if (paths.length === 0 && process.stdin.isTTY) {
    throw new UsageError('No input: name a file, or "-" for standard input');
  }
  if (paths.length === 0) return [STANDARD];
  const files = paths.flatMap(matchesOf).flatMap((path) => {
    if (!isFolder(path)) return [path];
    const found = dotFilesIn(path);
    if (found.length > 0 || mayComeLater) return found;
    throw new FileError("This folder has no .gv or .dot file", { file: path });
  });
  const key = (file: string) => file === STANDARD ? file : resolve(file);
  return [...new Map(files.map((file) => [key(file), file])).values()];
}

/** The bytes of a file or of standard input. Past `limits`, it stops reading. */
export async function readInput(
  path: string,
  limits: Limits = { maxInputSize: Infinity },
): Promise<Uint8Array> {
  const stats = path === STANDARD ? undefined : await stat(path);
  if (stats?.isFile() || stats?.isDirectory()) {
    if (stats.isFile()) checkSize(stats.size, limits);
    return readFile(path);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stats ? createReadStream(path) : process.stdin) {
    checkSize(size += chunk.length, limits, false);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** What messages call an input. */
export function nameOf(path: string): string {
  return path === STANDARD ? "<stdin>" : path;
}

export function isFolder(path: string): boolean {
  return path !== STANDARD && !!statOf(path)?.isDirectory();
}

/** Whether a path is a folder, or is spelled as one that is yet to be made. */
export function namesFolder(path: string): boolean {
  return /[/\\]$/.test(path) || isFolder(path);
}

export function hasDotExtension(path: string): boolean {
  return /\.(gv|dot)$/i.test(path);
}

/** Why a path has no status is reported where it is read or written. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** The shells of Windows leave `*` and `?` to the program. No match is no file. */
function matchesOf(path: string): string[] {
  const [folder, name] = [dirname(path), basename(path)];
  if (!/[*?]/.test(path) || folder === path || statOf(path)) return [path];
  const source = name.replace(/[$()+.[\\\]^{|}]/g, "\\$&")
    .replaceAll("?", ".").replace(/\*+/g, ".*");
  const flags = process.platform === "win32" ? "i" : "";
  const pattern = new RegExp(`^(?!\\.)${source}$`, flags);
  const found = matchesOf(folder).filter(isFolder).flatMap((folder) =>
    readdirSync(folder).filter((entry) => pattern.test(entry)).sort()
      .map((entry) => join(folder, entry))
  );
  return found.length > 0 ? found : [path];
}

function dotFilesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        if (entry.isDirectory()) return dotFilesIn(path);
        return hasDotExtension(path) ? [path] : [];
      }).sort();
  } catch (error) {
    throw inFile(error, folder);
  }
}
