import { unicodeEncoding } from "../../ast/decode.ts";
import { FileError, placeAt } from "../errors.ts";
import { findJsonFault } from "../../common/find_json_fault.ts";
import { parseDocuments } from "../../common/yaml.ts";

/** Reads JSON or YAML. The extension decides, or else the first character. */
export function parseDocument(file: string, bytes: Uint8Array): unknown {
  const text = decodeText(file, bytes);
  if (text.trim() === "") throw new FileError("The file is empty", { file });
  if (/^\s*```/.test(text)) {
    const place = placeAt(file, text, text.indexOf("`"));
    throw new FileError("Take away the Markdown fence around the text", place);
  }
  try {
    return JSON.parse(text);
  } catch {
    // YAML would take much broken JSON, and a `//` comment for part of a key.
    const isJson = /\.json$/i.test(file) ||
      (!/\.ya?ml$/i.test(file) && /^\s*[{[]/.test(text));
    if (!isJson) return parseYaml(file, text);
    const { reason, offset } = findJsonFault(text);
    throw new FileError(`Not JSON: ${reason}`, placeAt(file, text, offset));
  }
}

function decodeText(file: string, bytes: Uint8Array): string {
  const encoding = unicodeEncoding(bytes) ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    throw new FileError(
      `This is not ${encoding.toUpperCase()}: save the file as UTF-8`,
      placeAt(file, text, text.indexOf("\ufffd")),
    );
  }
}

function parseYaml(file: string, source: string): unknown {
  // YAML allows a carriage return alone to end a line, and the parser does not.
  const text = source.replace(/\r(?!\n)/g, "\n");
  const fail = (reason: string, offset: number): never => {
    throw new FileError(reason, placeAt(file, text, offset));
  };
  const options = {
    merge: true,
    prettyErrors: false,
    logLevel: "error",
  } as const;
  const documents = parseDocuments(text, options);
  for (const { errors: [error] } of documents) {
    if (!error) continue;
    const pasted = text.slice(...error.pos).indexOf(":\u00a0");
    if (pasted < 0) fail(`Not YAML: ${error.message}`, error.pos[0]);
    fail("Not YAML: this is a no-break space", error.pos[0] + pasted + 1);
  }
  // A closing `---` starts a document with nothing in it.
  const [first, second] = documents.filter(({ contents }) =>
    contents && contents.range[1] > contents.range[0]
  );
  if (second) fail("A second YAML document: give one a file", second.range[0]);
  // The default of 100 refuses real documents. With no limit, merges of merges
  // take time without end.
  return first?.toJS({ maxAliasCount: 1_000_000 }) ?? null;
}
