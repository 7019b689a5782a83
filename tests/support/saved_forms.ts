// One graph, as editors and shells save it.
import { Buffer } from "node:buffer";

export const clean = `// café
digraph {
  a [label="Zoë, na\\
ïve
second"];
  b [label=<one
two>]; # hash
  a -> b
}
`;

const crlf = clean.replaceAll("\n", "\r\n");

export const savedForms = {
  "UTF-8": Buffer.from(clean),
  "UTF-8 with a mark": Buffer.from(`\ufeff${clean}`),
  "text with a mark": `\ufeff${clean}`,
  "UTF-16 from PowerShell": Buffer.from(`\ufeff${crlf}`, "utf16le"),
  "UTF-16, big-endian": Buffer.from(`\ufeff${clean}`, "utf16le").swap16(),
  "UTF-16 without a mark": Buffer.from(clean, "utf16le"),
  "Latin-1": Buffer.from(clean, "latin1"),
  "CRLF": Buffer.from(crlf),
  "no final newline": Buffer.from(clean.trimEnd()),
};
