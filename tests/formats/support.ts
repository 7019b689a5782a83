import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readGraph } from "../../formats/mod.ts";
import { DotSyntaxError } from "../../mod.ts";
import { Clusters } from "../../model/resolve/region.ts";
import { Resolved } from "../../query/graph/resolve.ts";

/** Reads a file's bytes. A warning fails, unless the options hear it. */
export const read = (text, options = {}) =>
  readGraph(Buffer.from(text), { onWarning: assert.fail, ...options });

/** The graph, and its warnings as `line: message`. */
export function readWarned(text, options = {}) {
  const warnings = [];
  const onWarning = (message, { line }) => warnings.push(`${line}: ${message}`);
  return { graph: read(text, { ...options, onWarning }), warnings };
}

/** Each row is a text, its error's line or `line:column`, its message, and options. */
export function assertRefused(rows) {
  for (const [text, place, message, options] of rows) {
    assert.throws(() => read(text, options), (error) => {
      assert.ok(error instanceof DotSyntaxError, error.stack);
      assert.match(error.reason, message);
      const { line, column } = error;
      assert.equal(
        typeof place === "number" ? line : `${line}:${column}`,
        place,
        text,
      );
      return true;
    }, String(text));
  }
}

/** A graph as plain data: attributes by id, and the clusters around each node. */
export function meaningOf(graph) {
  const resolved = new Resolved(graph);
  const clusters = new Clusters(resolved.root);
  const { ids, tails, heads } = resolved;
  const plain = (settings) => Object.fromEntries(settings);
  return {
    nodes: new Map(
      ids.map((id, at) => [id, plain(resolved.nodeAttributes(at))]),
    ),
    edges: [...tails].map((tail, at) => ({
      tail: ids[tail],
      head: ids[heads[at]],
      ...plain(resolved.edgeAttributes(at)),
    })),
    clusters: new Map(
      clusters.all.map((it) => [it.id, plain(it.stated.Graph)]),
    ),
    around: new Map(
      ids.map((
        id,
        at,
      ) => [id, clusters.wayTo(clusters.of(at)[0]).map(({ id }) => id)]),
    ),
  };
}
