import { Buffer } from "node:buffer";
import { readFile } from "node:fs/promises";
import { FileError, inFile } from "../errors.ts";
import { isBinary, type Output } from "../outputs.ts";

/** Throws unless the file holds the picture that was just drawn from `source`. */
export async function checkPicture(
  { path, format }: Output,
  bytes: Uint8Array,
  source: string,
): Promise<void> {
  const stored = await readFile(path).catch((error) => {
    if (error.code !== "ENOENT") throw inFile(error, path);
  });
  const [old, fresh] = [stored ?? [], bytes].map((content) => {
    const text = Buffer.from(content).toString("latin1");
    // An installed Graphviz dates a PDF, and Git may change the ends of lines.
    if (format.startsWith("pdf")) {
      return text.replace(/\/CreationDate \(.*?\)/, "");
    }
    return isBinary(format) ? text : text.replaceAll("\r\n", "\n");
  });
  if (stored && old === fresh) return;
  throw new FileError(
    `The picture of ${source} is ${stored ? "out of date" : "missing"}: ` +
      "run the command without --check",
    { file: path },
  );
}
