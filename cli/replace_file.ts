import { mkdir } from "node:fs/promises";
import { dirname } from "node:path";
import { writeFile } from "../adapter/host/write_file.ts";
import { FileError, messageOf } from "./errors.ts";
import { statOf } from "./inputs.ts";

/** Gives a file new content, whole or not at all. Missing folders are made. */
export async function replaceFile(
  path: string,
  bytes: Uint8Array,
): Promise<void> {
  try {
    if (!statOf(path)) await mkdir(dirname(path), { recursive: true });
    await writeFile(path, bytes);
  } catch (error) {
    throw new FileError(`Cannot write it: ${messageOf(error)}`, { file: path });
  }
}
