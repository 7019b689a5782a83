import { statOf } from "../inputs.ts";

// Polling sees what `fs.watch` loses: a file that an editor replaces by a
// rename, the target of a link, and a network or container mount.
export const POLL_MS = 150;

/** Changes when a file is written, replaced or removed. */
export function stampOf(path: string): string {
  const { ino, size, mtimeMs } = statOf(path) ?? {};
  return `${ino} ${size} ${mtimeMs}`;
}
