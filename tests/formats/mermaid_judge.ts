// Mermaid's own parser, and what Graphviz's labels come to.
import assert from "node:assert/strict";
import { flowchart } from "@mermaid-js/diagram-flowchart";
import { decodeHTMLStrict } from "entities/decode";

/** Mermaid's model of a flowchart. A text that it refuses fails. */
export function mermaidModel(text) {
  const { model, diagnostics } = flowchart.parse(text, { config: {} });
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  assert.deepEqual(errors.map(({ message }) => message), [], text);
  return model;
}

/** What Mermaid shows for a label without Markdown or tags other than `<br>`. */
export const shown = (label) =>
  decodeHTMLStrict(label.replace(/ *<br *\/?> */g, "\n"));

/** What Graphviz shows for a plain label. */
export const drawn = (label) =>
  decodeHTMLStrict(
    label.replace(/\\([^])/g, (_, it) => it === "n" ? "\n" : it),
  );

/** The subgraphs around a node, from the outermost. */
export function around({ subgraphs }, id) {
  const parent = subgraphs.find(({ nodes }) => nodes.includes(id));
  return parent ? [...around({ subgraphs }, parent.id), parent] : [];
}
