// A digest of all that the library makes of a sample of the corpus.
import { createHash } from "node:crypto";
import { toLayout, toSvg } from "../../adapter/mod.ts";
import { toMermaid } from "../../formats/mod.ts";
import { check, fromDot, toDot } from "../../mod.ts";
import { format } from "../../model/ast.ts";
import { corpus } from "./needs.ts";

const quiet = { engine: "embedded", suppressWarnings: true };
const ofText = {
  format,
  check,
  toDot: (bytes) => toDot(fromDot(bytes)),
  toMermaid: (bytes) => toMermaid(fromDot(bytes), { onWarning() {} }),
};
const ofPictures = {
  toLayout: (bytes) => toLayout(bytes, quiet),
  layered: (bytes) => toSvg(bytes, { ...quiet, layout: "layered" }),
};

export async function digests() {
  const lines = [];
  const files = corpus().filter(({ bytes }) => bytes.length < 6000);
  for (const [at, { name, bytes }] of files.entries()) {
    const makers = { ...ofText, ...at % 8 === 0 && ofPictures };
    for (const [what, make] of Object.entries(makers)) {
      const digest = await Promise.resolve(bytes).then(make).then(
        (made) => createHash("sha1").update(JSON.stringify(made)).digest("hex"),
        (error) => `throws ${error}`,
      );
      lines.push(`${name} ${what} ${digest}`);
    }
  }
  return lines;
}
