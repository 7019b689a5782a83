import { fstatSync, realpathSync, statSync } from "node:fs";
import { extname, resolve } from "node:path";
import process from "node:process";
import { UsageError } from "./errors.ts";
import { nameOf, STANDARD } from "./inputs.ts";
import { replaceFile } from "./replace_file.ts";
import type { Terminal } from "./terminal.ts";

/** A file to write, or standard output. */
export interface Output {
  path: string;
  format: string;
}

/** Keeps the outputs of one run off its inputs, and off each other. */
export class Claims {
  readonly #inputs = new Map<string | undefined, string>();
  readonly #owners = new Map<string, string>();

  /** Notes a file that the run reads. */
  protect(path: string): void {
    const identity = identityOf(path, 0);
    if (identity) this.#inputs.set(identity, nameOf(path));
  }

  /** Throws unless the picture of `owner`, which shows `images`, may go there. */
  claim({ path, format }: Output, owner: string, images: string[] = []): void {
    const identity = identityOf(path, 1);
    const input = this.#inputs.get(identity) ??
      images.find((image) => identity && identityOf(image, 0) === identity);
    if (input !== undefined) {
      throw new UsageError(
        `The output would overwrite its input, ${input}: choose another with -o`,
      );
    }
    if (path === STANDARD && !isBinary(format)) return;
    if (path === STANDARD && process.stdout.isTTY) {
      throw new UsageError(
        `A terminal cannot show ${format}: name a file with -o, or redirect ` +
          "the output",
      );
    }
    const key = path === STANDARD ? path : keyOf(path);
    const rival = this.#owners.get(key) ?? owner;
    if (rival !== owner) {
      const place = path === STANDARD
        ? `standard output, which holds one ${format}: use -O, or -o`
        : path;
      throw new UsageError(
        `Both ${rival} and ${owner} would be written to ${place}`,
      );
    }
    this.#owners.set(key, owner);
  }
}

/** Writes a picture to its file or to standard output. */
export function writeOutput(
  path: string,
  bytes: Uint8Array,
  terminal: Terminal,
): Promise<void> {
  return path === STANDARD ? terminal.print(bytes) : replaceFile(path, bytes);
}

/** The format that a path's extension names, if it has one. */
export function formatOf(path: string): string | undefined {
  return extname(path).slice(1).toLowerCase() || undefined;
}

/** Whether a format is other than text. */
export function isBinary(format: string): boolean {
  return /^(png|svgz|pdf|jpe?g?|jp2|gif|webp|w?bmp|tiff?|icns|ico|gd2?|exr|psd|sgi|tga|pi?ct|vmlz)(:|$)/i
    .test(format);
}

/** Windows and macOS take names that differ only in case for one. */
function keyOf(path: string): string {
  const ignoresCase = /^(win32|darwin)$/.test(process.platform);
  return ignoresCase ? resolve(path).toLowerCase() : resolve(path);
}

/** The same for every name and link of a regular file. */
function identityOf(path: string, descriptor: number): string | undefined {
  try {
    const stats = path === STANDARD
      ? fstatSync(descriptor, { bigint: true })
      : statSync(path, { bigint: true });
    if (!stats.isFile()) return undefined;
    // Some file systems do not number their files.
    return stats.ino ? `${stats.dev}:${stats.ino}` : realpathSync(path);
  } catch {
    return undefined;
  }
}
