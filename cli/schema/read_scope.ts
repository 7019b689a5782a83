import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { checkSize, type Limits } from "../../ast/limits.ts";
import { fromJsonSchema, type TypeScope } from "../../schema/mod.ts";
import { inFile } from "../errors.ts";
import { nameOf, readInput, STANDARD, statOf } from "../inputs.ts";
import type { Terminal } from "../terminal.ts";
import { parseDocument } from "./parse_document.ts";

/**
 * Reads the types of a document, and those that it uses from other files.
 * `onFile` hears of each of those before it is read, even if it is missing.
 */
export async function readScope(
  input: string,
  onFile: (path: string) => void,
  terminal: Terminal,
  limits: Limits,
): Promise<TypeScope> {
  const file = nameOf(input);
  const document = parseDocument(file, await readInput(input, limits));
  let fault: Error | undefined;
  const scope = fromJsonSchema(document, {
    baseUri: pathToFileURL(input === STANDARD ? "Root" : input),
    resolve(uri): unknown {
      // On Windows, a `file:` URL with a host would reach over the network.
      if (!uri.startsWith("file:///")) return undefined;
      const path = relative(".", fileURLToPath(uri));
      onFile(path);
      const stats = statOf(path);
      if (!stats?.isFile()) return undefined;
      try {
        checkSize(stats.size, limits);
        return parseDocument(path, readFileSync(path));
      } catch (error) {
        fault ??= inFile(error, path);
      }
    },
  });
  if (fault) throw fault;
  for (const { from, ref, reason } of scope.unresolved) {
    const holder = from === "#" ? "The document" : from;
    terminal.warn(`${holder} refers to ${ref}, but ${reason}`, { file });
  }
  for (const message of scope.warnings ?? []) terminal.warn(message, { file });
  if (scope.types.size === 0) throw new Error("The document defines no types");
  return scope;
}
